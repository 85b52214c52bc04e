package org.spraycool.study.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;

class DesignSearchTest {
    private static Optimum search(
            ToDoubleFunction<double[]> cost, ToDoubleFunction<double[]> excess, int most, Variable... variables) {
        return new DesignSearch(
                        List.of(variables),
                        x -> new Trial(
                                x, cost.applyAsDouble(x), Math.max(0, excess.applyAsDouble(x)), Performance.NONE, ""),
                        most,
                        Progress.NONE)
                .run();
    }

    private static Variable between(double low, double high) {
        return new Variable("x", low, high, low);
    }

    @Test
    void findsAKinkABoundAndAFlatVariable() {
        Optimum found =
                search(x -> Math.abs(x[0] - 0.37) - x[1], x -> 0, 450, between(0, 1), between(0, 2), between(0, 1));
        assertThat(found.converged()).isTrue();
        assertThat(found.best().values()[0]).isCloseTo(0.37, within(0.003));
        assertThat(found.slices().get(0).bound()).isEqualTo(Optimum.Bound.NONE);
        assertThat(found.slices().get(1).bound()).isEqualTo(Optimum.Bound.HIGH);
        assertThat(found.slices()).extracting(Optimum.Slice::isFlat).containsExactly(false, false, true);
    }

    @Test
    void aDesignWithNoChfDoesNotKeepAMarginToIt() {
        Case oil = CaseDocument.parse("oil", """
                fluid: {name: PAO-2, inlet_temperature: 25 degC}
                nozzles: [{cone_angle: 50 deg, flow_rate: 3 mL/s, pressure_drop: 3 bar, placement: inscribe}]
                droplets: {parcels: 1000}
                heater:
                  surface: face
                  parts: [{name: face, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-2 mm, 0 mm]}, power: 1 W}]
                  grid: {cell: 2 mm}
                """).toCase();
        Goal.Limit margin = new Goal.Limit("chf-margin", Performance.Metric.CHF_MARGIN, 1.5, "");
        Goal goal = new Goal(Goal.Objective.PUMPING_POWER, List.of(margin), Goal.Basis.LOW);

        Trial trial = goal.judge(new double[0], new Simulation(Workers.of(1), Progress.NONE).run(oil));

        assertThat(trial.cost()).isCloseTo(Math.log(3e-6 * 3e5), within(1e-9));
        assertThat(trial.isFeasible()).isFalse();
    }

    @Test
    void leavesALocalMinimumAtTheStart() {
        Optimum found = search(x -> Math.min(x[0], 10 * Math.abs(x[0] - 0.8) - 1), x -> 0, 150, between(0, 1));
        assertThat(found.best().values()[0]).isCloseTo(0.8, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"1", "0.01"})
    void followsACurvedLimitHoweverWeak(double weight) {
        // The can of unit volume with the least metal has r³ = 1/(2π), h = 2r and an area of 6π r².
        Optimum found = search(
                x -> Math.log(2 * Math.PI * x[0] * (x[0] + x[1])),
                x -> -weight * Math.log(Math.PI * x[0] * x[0] * x[1]),
                600,
                between(0.1, 5),
                between(0.1, 5));
        double radius = Math.cbrt(0.5 / Math.PI);
        assertThat(found.best().isFeasible()).isTrue();
        assertThat(Math.exp(found.best().cost())).isCloseTo(6 * Math.PI * radius * radius, withinPercentage(0.3));
    }

    @Test
    void findsAFeasibleRegionThatTheScanMisses() {
        Optimum found =
                search(x -> x[0], x -> Math.hypot(x[0] - 0.71, x[1] - 0.33) - 0.01, 300, between(0, 1), between(0, 1));
        assertThat(found.best().isFeasible()).isTrue();
        assertThat(found.best().cost()).isCloseTo(0.7, within(0.003));
    }

    @Test
    void givesTheNearestDesignIfNoneIsFeasible() {
        Optimum found = search(x -> x[0], x -> 2 - x[0], 150, between(0, 1));
        assertThat(found.best().isFeasible()).isFalse();
        assertThat(found.best().values()).containsExactly(1);
    }

    @Test
    void keepsToItsEvaluationsAndSaysSo() {
        Optimum found = search(
                x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2),
                x -> 0,
                80,
                between(-2, 2),
                between(-2, 3));
        assertThat(found.trials()).hasSize(80);
        assertThat(found.converged()).isFalse();
    }

    @Test
    void saysThatItRanOutOnlyWhenNoEvaluationIsLeft() {
        List<Optimum> searches = IntStream.range(40, 80)
                .mapToObj(most -> search(x -> Math.abs(x[0] - 0.37), x -> 0, most, between(0, 1)))
                .toList();
        for (int i = 0; i < searches.size(); i++) {
            assertThat(searches.get(i).converged() || searches.get(i).trials().size() == 40 + i)
                    .isTrue();
        }
        assertThat(searches.get(39).converged()).isTrue();
    }
}
