package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.study.calibrate.MeasuredPoint;
import org.spraycool.wall.correlation.LocalSpray;

/**
 * One steady state of the wall, a map or a plateau, beside every model's prediction of it. An array has an SI value for
 * each heater of a map, or the one mean of a plateau.
 *
 * @param run the label of the experiment, whose observations share its errors
 * @param measured or predicted by the model that stands in for a measurement; NaN where nothing is compared
 * @param divisors what turns a flux into the measurand
 * @param warnings those that are about no one model
 */
public record Observation(
        String run,
        Measurand measurand,
        double[] measured,
        Coolant coolant,
        LocalConditions local,
        double[] divisors,
        Map<String, Prediction> predictions,
        Optional<ComparedMap> map,
        List<ResultWarning> warnings) {

    /** A model's values, with the warnings that hold for all of them. */
    record Prediction(Candidate model, double[] values, Set<ResultWarning> warnings) {}

    /** Each model's local value is averaged over the test surface, which is at the plateau's temperature. */
    public static List<Observation> ofPlateaus(
            String run, Case given, Measurand measurand, Result tracked, List<MeasuredPoint> points) {
        Coolant coolant = given.coolant().orElseThrow();
        SprayResult landed = tracked.spray().orElseThrow();
        PlaneGrid grid = landed.map().grid();
        List<LocalSpray> sprays =
                LocalConditions.sprays(landed.paths().deposit(), landed.map().pressure());
        List<Candidate> models = Candidate.all(given, measurand.quantity());
        List<Observation> plateaus = new ArrayList<>();
        for (MeasuredPoint point : points) {
            LocalMap wall = new LocalMap(grid, MapArithmetic.filled(grid.size(), point.temperature()));
            LocalConditions local = new LocalConditions(
                    Optional.empty(), grid, sprays, wall.values(), landed::paths, wall, landed.area());
            double[] divisors = measurand.divisors(local, coolant);
            double[] measured = {point.flux() / divisors[0]};
            Map<String, Prediction> predictions = predict(models, local, divisors);
            plateaus.add(new Observation(
                    run,
                    measurand,
                    measured,
                    coolant,
                    local,
                    divisors,
                    predictions,
                    Optional.empty(),
                    tracked.warnings()));
        }
        return plateaus;
    }

    /** By the models' names, in their order. */
    static Map<String, Prediction> predict(List<Candidate> models, LocalConditions local, double[] divisors) {
        Map<String, Prediction> predictions = new LinkedHashMap<>();
        for (Candidate model : models) {
            Set<ResultWarning> warnings = new LinkedHashSet<>();
            double[] values = MathArrays.ebeDivide(local.means(model.predict(local, warnings)), divisors);
            predictions.put(model.name(), new Prediction(model, values, warnings));
        }
        return predictions;
    }

    Prediction prediction(String model) {
        return Objects.requireNonNull(predictions.get(model));
    }

    /** A formula's values with other constants. */
    double[] predict(String model, double[] constants) {
        LocalMap flux = prediction(model).model.law().predict(local, constants, new HashSet<>());
        return MathArrays.ebeDivide(local.means(flux), divisors);
    }

    /** Whether a model tells anything here that the others do not. The case's own is often a correlation over again. */
    boolean needs(String model) {
        Prediction own = prediction(model);
        double noise = 1e-6 * MapArithmetic.statistics(own.values).getAverage();
        boolean repeats = model.equals(Candidate.CASE_MODEL)
                && predictions.values().stream()
                        .filter(other -> !other.model.name().equals(model))
                        .anyMatch(other ->
                                PredictionErrors.of(other.values, own.values, 0).rms() <= noise);
        return (own.model.applies(local) && !repeats)
                || map.flatMap(compared -> compared.request().against()).equals(Optional.of(model));
    }
}
