package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.WallModels;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.Constant;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.LocalSpray;
import org.spraycool.wall.correlation.LocalValue;
import org.spraycool.wall.correlation.spray.AbbasiCurve;
import org.spraycool.wall.correlation.spray.SprayCorrelations;
import org.spraycool.wall.film.FilmPaths;
import org.spraycool.wall.interval.WallErrors;
import org.spraycool.wall.law.WallLaw;
import org.spraycool.wall.law.WallLaws;
import org.spraycool.wall.law.WallState;

/**
 * A model that can be set against a map.
 *
 * @param constants those that can be refitted, as given
 * @param driver what it works from: the impact pressure or the volume flux
 * @param ranges those that a point with this mean spray and wall temperature is outside
 * @param onset the wall temperature below which it says nothing that another model does not, K
 */
record Candidate(
        ModelDescriptor descriptor,
        List<Constant> constants,
        ToDoubleFunction<LocalSpray> driver,
        Law law,
        BiFunction<LocalSpray, Double, List<ResultWarning>> ranges,
        double onset) {

    static final String CASE_MODEL = "case-wall";

    private static final Candidate TRACKED_PRESSURE = new Candidate(
            new ModelDescriptor("tracked-pressure", "spray", "P = Σ ṁ u_n/A, over the tracked drops", "This program"),
            (local, constants, warnings) -> local.map((spray, wall) -> spray.pressure()));

    /** Predicts a heat flux, also for a map of h; or the CHF, or the pressure. */
    interface Law {
        /** It adds any warnings that hold for the whole wall. */
        LocalMap predict(LocalConditions local, double[] constants, Set<ResultWarning> warnings);
    }

    /** One with no constants, whose ranges are judged on the whole wall. */
    Candidate(ModelDescriptor descriptor, Law law) {
        this(descriptor, List.of(), LocalSpray::volumeFlux, law, (spray, wall) -> List.of(), Double.NEGATIVE_INFINITY);
    }

    String name() {
        return descriptor.name();
    }

    LocalMap predict(LocalConditions local, Set<ResultWarning> warnings) {
        return law.predict(
                local, constants.stream().mapToDouble(Constant::value).toArray(), warnings);
    }

    /** Whether some of the wall is hot enough for it to matter. */
    boolean applies(LocalConditions local) {
        return MapArithmetic.statistics(local.meanTemperatures()).getMax() >= onset;
    }

    /** The model that an option names. */
    static Candidate named(List<Candidate> models, String name, String option) {
        List<String> names = models.stream().map(Candidate::name).toList();
        InvalidCaseException.require(
                names.contains(name),
                "",
                option + " cannot take '" + name + "' for this quantity and case",
                names.isEmpty() ? "Leave the option out." : "It can take " + String.join(", ", names) + ".");
        return models.get(names.indexOf(name));
    }

    /** The models that predict a quantity. */
    static List<Candidate> all(Case given, MapQuantity quantity) {
        if (quantity == MapQuantity.PRESSURE) {
            return List.of(TRACKED_PRESSURE);
        }
        Coolant coolant = given.coolant().orElseThrow();
        Finish finish = given.wall().finish();
        boolean critical = quantity == MapQuantity.CHF;
        List<Candidate> all = new ArrayList<>();
        (critical ? Correlations.chf() : Correlations.singlePhase())
                .forEach(correlation -> all.add(of(correlation, coolant, finish)));
        if (!critical && coolant.saturation().isPresent()) {
            all.add(abbasiCurve(coolant, finish));
            all.add(of(SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE, coolant, finish));
        }
        given.correlations().stream()
                .filter(formula -> (formula.gives() == Correlation.Gives.CHF) == critical)
                .forEach(formula -> all.add(of(formula, coolant, finish)));

        all.add(new Candidate(WallModels.FILM, wholeWall(new WallModel.Film(), given, critical)));
        WallModel own = given.wall().model().orElseGet(WallModel.Film::new);
        boolean another = !own.equals(new WallModel.Film()) && !(own instanceof WallModel.Mapped);
        if (!critical && another) {
            String form = "The case's wall model, " + own.name() + ", as a run applies it";
            ModelDescriptor descriptor = new ModelDescriptor(CASE_MODEL, WallModels.FILM.kind(), form, "The case");
            all.add(new Candidate(descriptor, wholeWall(own, given, false)));
        }
        return all;
    }

    private static Candidate of(Correlation correlation, Coolant coolant, Finish finish) {
        Finish tested =
                correlation.equals(SprayCorrelations.THIAGARAJAN_MICROPOROUS) ? Finish.MICROPOROUS : Finish.PLAIN;
        boolean anyFinish = correlation.isSinglePhase() || correlation.isOwn();
        return new Candidate(
                correlation.descriptor(),
                correlation.constants(),
                correlation.usesPressure() ? LocalSpray::pressure : LocalSpray::volumeFlux,
                (local, constants, warnings) ->
                        local.map(correlation.withConstants(constants).flux(coolant)),
                (spray, wall) -> withFinish(
                        correlation.check(spray, coolant, wall),
                        correlation.name(),
                        anyFinish ? finish : tested,
                        finish),
                correlation.equals(SprayCorrelations.RYBICKI_MUDAWAR_NUCLEATE)
                        ? coolant.saturation().orElseThrow().temperature()
                        : Double.NEGATIVE_INFINITY);
    }

    /** Its constants are those of Abbasi's h, and then those of his CHF. */
    private static Candidate abbasiCurve(Coolant coolant, Finish finish) {
        BoilingState state = BoilingState.of(coolant);
        List<Constant> both = new ArrayList<>(SprayCorrelations.ABBASI_KIM.constants());
        int split = both.size();
        SprayCorrelations.ABBASI_CHF
                .constants()
                .forEach(each -> both.add(new Constant(each.name() + "_chf", each.value(), each.isCoefficient())));
        return new Candidate(
                AbbasiCurve.DESCRIPTOR,
                both,
                LocalSpray::pressure,
                (local, constants, warnings) -> {
                    LocalValue h = SprayCorrelations.ABBASI_KIM
                            .withConstants(Arrays.copyOf(constants, split))
                            .in(coolant);
                    LocalValue chf = SprayCorrelations.ABBASI_CHF
                            .withConstants(Arrays.copyOfRange(constants, split, constants.length))
                            .in(coolant);
                    return local.map(
                            (spray, wall) -> AbbasiCurve.flux(h.at(spray, wall), chf.at(spray, wall), state, wall));
                },
                (spray, wall) -> withFinish(
                        AbbasiCurve.check(spray, state, wall), AbbasiCurve.DESCRIPTOR.name(), Finish.PLAIN, finish),
                coolant.saturation().orElseThrow().temperature() + AbbasiCurve.ONSET_SUPERHEAT);
    }

    /** The ranges that are left, and the finish too if it is not the tested one. */
    private static List<ResultWarning> withFinish(
            List<ResultWarning> ranges, String model, Finish tested, Finish actual) {
        List<ResultWarning> all = new ArrayList<>(ranges);
        if (tested != actual) {
            all.add(ResultWarning.outOfRange(
                    model, "a " + Text.label(tested) + " surface", "a " + Text.label(actual) + " one"));
        }
        return all;
    }

    /**
     * A wall model as a run applies it: on the whole test surface, with the film that reaches it from beside it, and
     * within what the liquid can carry. The faces beside it exchange no heat with that film.
     */
    private static Candidate.Law wholeWall(WallModel model, Case given, boolean critical) {
        return (local, constants, warnings) -> {
            FilmPaths film = local.film().get();
            Optional<WallErrors> errors =
                    WallErrors.of(given.wall(), given.coolant().orElseThrow(), film.deposit());
            WallLaw law = WallLaws.bind(
                    model, given.wall(), errors, given.coolant(), film.deposit().area(), Optional.of(film));
            double[] surface = local.surface().values();
            WallState state = law.state(MapArithmetic.of(
                    film.deposit().area().length,
                    face -> face >= surface.length
                            ? film.deposit().temperature()
                            : critical ? law.peakTemperature().orElseThrow() : surface[face]));
            warnings.addAll(state.warnings());
            double[] flux = critical ? state.criticalFlux().orElseThrow() : state.flux();
            return new LocalMap(local.surface().grid(), Arrays.copyOf(flux, surface.length)).within(local.area());
        };
    }
}
