package org.spraycool.wall.interval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;

/**
 * What a user's measurements say about the errors of a wall model on their rig.
 *
 * @param model the {@link org.spraycool.wall.WallModel#version} that they were set against
 * @param otherRelease the release that made it, unless that is this one
 * @param constants that the default model had then, which also gives the CHF of a model that has none
 */
public record Calibration(String model, Optional<String> otherRelease, FilmConstants constants, List<Run> runs) {
    /** The highest correlation of some conditions with those of any run that counts. */
    static double nearness(WallConditions at, List<Run> runs, Predicate<Run> counts) {
        return runs.stream()
                .filter(counts)
                .mapToDouble(run -> at.correlation(run.conditions()))
                .max()
                .orElse(0);
    }

    /**
     * The constants that go with the factors at some conditions. A factor times the model that it was fitted to gives
     * the measurement, so that model holds at the measured conditions, and gives way to the present one away from them.
     */
    public FilmConstants carriedOver(FilmConstants present, WallConditions at) {
        return present.toward(constants, nearness(at, runs, run -> true));
    }

    /** Warns if it was made for another model than the one of this version, or far from the case's conditions. */
    public List<ResultWarning> warnings(String version, WallConditions at) {
        List<ResultWarning> warnings = new ArrayList<>();
        if (otherRelease.isPresent() || !constants.equals(FilmConstants.FITTED)) {
            String made =
                    otherRelease.map(release -> "by release " + release).orElse("with another fit of the wall model");
            warnings.add(new ResultWarning(
                    WarningKind.CALIBRATION_STALE,
                    "The calibration was made " + made
                            + ", and is carried over: the wall model of that time holds with its"
                            + " factors at the measured conditions, and the present one takes over away from them.",
                    "Run 'calibrate' again, to fit the present model to the measurements."));
        } else if (!model.equals(version)) {
            warnings.add(new ResultWarning(
                    WarningKind.CALIBRATION_STALE,
                    "The calibration was made for the wall model '" + model + "', and this case uses '" + version
                            + "', so its factors may be wrong.",
                    "Run 'calibrate' again."));
        }
        if (nearness(at, runs, run -> true) <= WallErrors.NEAR) {
            warnings.add(new ResultWarning(
                    WarningKind.CALIBRATION_FAR,
                    "This case is far from the conditions of the calibration, so its intervals are nearly as wide as without one.",
                    "Measure a point nearer to it."));
        }
        return warnings;
    }

    /** The model's name, without its constants. */
    public String modelName() {
        return model.split(" ", 2)[0];
    }

    /**
     * The measurements at one set of conditions. Factors are those with which the model meets a measurement.
     *
     * @param chf one for each burnout
     * @param leastChf if nothing burnt out, the CHF factor that the highest flux without a burnout needs
     * @param curve one for each point of the boiling curve
     * @param curveFluxes the least and the greatest flux of those points in a pool, W/m²; empty under a spray
     */
    public record Run(
            WallConditions conditions,
            List<Reading> chf,
            OptionalDouble leastChf,
            List<Reading> curve,
            List<Double> curveFluxes) {
        /** A measured span of flux counts for this factor beyond each end. */
        private static final double REACH = 1.25;

        /** Whether a pool's curve was measured near these conditions and this flux. */
        public boolean spans(WallConditions at, double flux) {
            return !curveFluxes.isEmpty()
                    && at.correlation(conditions) > WallErrors.NEAR
                    && flux > Collections.min(curveFluxes) / REACH
                    && flux < Collections.max(curveFluxes) * REACH;
        }
    }

    /**
     * A measured sum of the factors' logarithms, each with its weight. A burnout weighs the CHF factor alone. A point of
     * the curve weighs the other two, by how much each lowers the logarithm of the wall's excess over the liquid.
     *
     * @param deviation the standard deviation of the value
     */
    public record Reading(double chf, double convection, double boiling, double value, double deviation) {
        public static Reading ofChf(double factor, double deviation) {
            return new Reading(1, 0, 0, Math.log(factor), deviation);
        }

        public static Reading ofCurve(double convection, double boiling, double value, double deviation) {
            return new Reading(0, convection, boiling, value, deviation);
        }

        public Reading withDeviation(double changed) {
            return new Reading(chf, convection, boiling, value, changed);
        }
    }
}
