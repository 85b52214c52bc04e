package org.spraycool.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.wall.correlation.Constant;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.film.FilmPaths;

class RankingTest {
    private static final Coolant WATER = CaseDocument.parse("water", "fluid: {name: water, inlet_temperature: 20 degC}")
            .toCase()
            .coolant()
            .orElseThrow();

    /** A model that gives C times the level everywhere, and holds up to this wall temperature. */
    private static Candidate model(String name, double hottest, double level) {
        ValidRange range = ValidRange.upTo("wall", hottest, "K");
        return new Candidate(
                new ModelDescriptor(name, "", "", ""),
                List.of(new Constant("C", 1, true)),
                LocalSpray::volumeFlux,
                (local, constants, warnings) -> local.map((spray, wall) -> constants[0] * level),
                (spray, wall) -> range.check(name, wall).stream().toList(),
                0);
    }

    /** Plateaus of one flux, whose walls are at 300 K, 310 K and so on. */
    private static Stream<Observation> run(String label, int plateaus, double flux, Candidate... models) {
        PlaneGrid cell = PlaneGrid.uniform(0, 1, 1, 0, 1, 1);
        double[] one = {1};
        Deposition deposit = new Deposition(cell, one, one, one, one, one, one, 290);
        return IntStream.range(0, plateaus).mapToObj(plateau -> {
            double[] wall = {300 + 10 * plateau};
            LocalConditions local = new LocalConditions(
                    Optional.empty(),
                    cell,
                    List.of(new LocalSpray(1, 1, 1)),
                    wall,
                    () -> new FilmPaths(deposit),
                    new LocalMap(cell, wall),
                    one);
            return new Observation(
                    label,
                    new Measurand(MapQuantity.HEAT_FLUX, Measurand.HReference.INLET),
                    new double[] {flux},
                    WATER,
                    local,
                    one,
                    Observation.predict(List.of(models), local, one),
                    Optional.empty(),
                    List.of());
        });
    }

    private static Ranking ranking(Stream<Observation> plateaus, String... refits) {
        return Ranking.of(Pool.of(plateaus.toList(), 0), List.of(refits));
    }

    @Test
    void onlyTheFirstModelsRangeIsWarnedOfWithItsCount() {
        Ranking ranking = ranking(run("", 2, 1, model("a", 305, 1), model("b", 200, 2)));
        assertThat(ranking.warnings())
                .extracting(ResultWarning::finding)
                .containsExactly(
                        "a is used outside its range (wall up to 305 K): this case has 1 of 2 points outside it.");
        assertThat(ranking.entries().get(1).outside()).hasSize(2);
    }

    @Test
    void aRunOfLargeValuesDoesNotOutweighTheOthers() {
        Ranking ranking = ranking(Stream.concat(
                run("water", 1, 100, model("a", 400, 101), model("b", 400, 105)),
                run("dielectric", 1, 1, model("a", 400, 1.5), model("b", 400, 1.05))));
        assertThat(ranking.best().name()).isEqualTo("b");
        assertThat(ranking.pool().weightedError(ranking.best().values())).isCloseTo(0.05, within(1e-12));
    }

    /** The second model lags by 0.1 on three runs and leads by 0.1 on one: a mean of 0.05, with a standard error of 0.05. */
    @Test
    void theManyPlateausOfFewRunsDoNotBreakATie() {
        Ranking ranking = ranking(Stream.of("p", "q", "r", "s")
                .flatMap(label ->
                        run(label, 30, 1, model("a", 1e3, 1.1), model("b", 1e3, label.equals("s") ? 1 : 1.2))));
        assertThat(ranking.entries().get(1).tiedWithBest()).isTrue();
    }

    /** Points that agree within each run tell no more than the runs' four levels, whose mean has Student's interval. */
    @Test
    void anIntervalAndTheCrossValidationGoByWholeRuns() {
        Stream<Observation> runs =
                Stream.of(0.99, 1.01, 0.98, 1.02).flatMap(level -> run("at " + level, 50, level, model("a", 1e3, 1)));
        Refit refit = ranking(runs, "a").refits().get(0);
        Refit.Estimate level = refit.constants().get(0);
        assertThat(Math.log(level.high() / level.value())).isCloseTo(3.182 * Math.sqrt(1e-3 / 3 / 4), within(5e-4));
        assertThat(refit.leftOut()[199][0]).isCloseTo((0.99 + 1.01 + 0.98) / 3, within(5e-4));
    }
}
