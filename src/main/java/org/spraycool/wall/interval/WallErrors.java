package org.spraycool.wall.interval;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.spraycool.fluid.Coolant;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.film.Deposition;
import org.spraycool.wall.interval.Calibration.Reading;
import org.spraycool.wall.interval.FactorProcess.Normal;

/**
 * What is known of the wall model's errors at one set of conditions: the factors that a calibration asks for there, and
 * how uncertain they remain. Without a calibration the factors are 1, and the uncertainty is that between rigs.
 *
 * @param deviations of the factors' logarithms; that of CHF includes the scatter of one measurement
 * @param chfLow the 5% point of CHF, over its estimate
 * @param curveCovariance of the logarithms of the convection and the boiling factor
 * @param curveScatter of the logarithm of the wall's excess temperature, about the best curve
 * @param nearCurve whether a surface temperature was measured near these conditions
 */
public record WallErrors(
        WallConditions conditions,
        WallFactors factors,
        WallFactors deviations,
        double chfLow,
        double curveCovariance,
        double curveScatter,

        boolean nearCurve) {
    /** Below this correlation with a measurement, most of what it tells is lost. */
    static final double NEAR = 0.5;

    private static final double STEP = 0.2;

    /** The ends of a 90% interval, over its estimate. */
    public record Ratios(double low, double high) {}

    /** Empty if nothing lands. */
    public static Optional<WallErrors> of(WallSettings settings, Coolant coolant, Deposition deposit) {
        return SprayConditions.of(deposit, coolant, settings).map(at -> of(settings, at));
    }

    public static WallErrors of(WallSettings settings, WallConditions at) {
        List<Calibration.Run> runs =
                settings.calibration().map(Calibration::runs).orElse(List.of());
        return of(new FactorProcess(runs), runs, at);
    }

    /** {@code process} must have been made from {@code runs}. */
    public static WallErrors of(FactorProcess process, List<Calibration.Run> runs, WallConditions at) {
        Normal chf = process.chf(at);
        double deviation =
                Math.hypot(chf.deviation(), leastDeviation(runs, Calibration.Run::chf, RigScatter.REPEATABILITY));
        double estimate = chf.mean();
        double unmeasured = 1 - Calibration.nearness(at, runs, run -> !run.chf().isEmpty());
        double low = estimate - RigScatter.Z_90 * deviation - unmeasured * at.chfShortfall();

        for (Calibration.Run run : runs) {

            if (run.leastChf().isPresent()) {
                // A flux without burnout is a lower bound. It is treated as its worst case, a CHF just above it, and
                // may only raise the estimate and the low end.
                Normal there = process.chf(run.conditions());
                double shared = Math.max(0, process.chfCovariance(at, run.conditions()));
                double slope = shared / (there.deviation() * there.deviation());
                double left = Math.sqrt(Math.max(0, chf.deviation() * chf.deviation() - slope * shared));
                double worst = chf.mean() + slope * (Math.log(run.leastChf().getAsDouble()) - there.mean());
                estimate = Math.max(estimate, worst + slope * RigScatter.REPEATABILITY);
                low = Math.max(low, worst - RigScatter.Z_90 * Math.hypot(left, RigScatter.REPEATABILITY / 4));
            }
        }
        Normal convection = process.convection(at);
        Normal boiling = process.boiling(at);
        return new WallErrors(
                at,
                new WallFactors(Math.exp(estimate), Math.exp(convection.mean()), Math.exp(boiling.mean())),
                new WallFactors(deviation, convection.deviation(), boiling.deviation()),
                Math.exp(low - estimate),
                process.curveCovariance(at),
                leastDeviation(runs, Calibration.Run::curve, RigScatter.CURVE_SHAPE),
                Calibration.nearness(at, runs, run -> !run.curve().isEmpty()) > NEAR);
    }

    /** A new measurement is assumed to scatter as little as the rig's most precise one. */
    private static double leastDeviation(
            List<Calibration.Run> runs, Function<Calibration.Run, List<Reading>> readings, double otherwise) {
        return runs.stream()
                .flatMap(run -> readings.apply(run).stream())
                .mapToDouble(Reading::deviation)
                .min()
                .orElse(otherwise);
    }

    /** The settings with their factors times these. */
    public WallSettings applyTo(WallSettings settings) {
        return settings.withFactors(settings.factors().times(factors));
    }

    public Ratios chf() {
        return new Ratios(chfLow, Math.exp(RigScatter.Z_90 * deviations.chf()));
    }

    /**
     * The interval of the wall's excess over the liquid's temperature.
     *
     * @param excessRatio how that excess changes when convection and boiling are multiplied
     */
    public Ratios excess(DoubleBinaryOperator excessRatio) {
        // How fast the logarithm of the excess falls with that of each factor.
        double up = Math.exp(STEP);
        double byH = Math.log(excessRatio.applyAsDouble(1 / up, 1) / excessRatio.applyAsDouble(up, 1)) / (2 * STEP);
        double byBoiling =
                Math.log(excessRatio.applyAsDouble(1, 1 / up) / excessRatio.applyAsDouble(1, up)) / (2 * STEP);
        double towardsH = Math.pow(deviations.convection(), 2) * byH + curveCovariance * byBoiling;
        double towardsBoiling = curveCovariance * byH + Math.pow(deviations.boiling(), 2) * byBoiling;
        double variance = byH * towardsH + byBoiling * towardsBoiling;
        // The curve bends, so each end is found on it, with the likeliest factors that lead that far.
        double reach = variance > 0 ? RigScatter.Z_90 / Math.sqrt(variance) : 0;
        double colder =
                Math.log(excessRatio.applyAsDouble(Math.exp(reach * towardsH), Math.exp(reach * towardsBoiling)));
        double hotter =
                Math.log(excessRatio.applyAsDouble(Math.exp(-reach * towardsH), Math.exp(-reach * towardsBoiling)));
        double scatter = RigScatter.Z_90 * curveScatter;
        return new Ratios(Math.exp(-Math.hypot(colder, scatter)), Math.exp(Math.hypot(hotter, scatter)));
    }
}
