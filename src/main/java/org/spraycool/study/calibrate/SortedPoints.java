package org.spraycool.study.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spraycool.base.Celsius;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.study.calibrate.MeasuredPoint.PointType;

/**
 * The points of one run by what they can tell: its burnouts, the rising part of its boiling curve, and without a burnout
 * the highest flux that it carried.
 */
final class SortedPoints {
    /** A point that is this many times as far above the liquid as the model's CHF is in transition or film boiling. */
    private static final double FAR_BEYOND_CHF = 3;

    /** A point is past the peak if it is this many kelvin hotter, at a lower flux. */
    private static final double PAST_PEAK = 5;

    /** The peak is a CHF if the flux past it falls to this share. */
    private static final double FALLEN = 0.8;

    /** The peak of a quench differs from the CHF of a steady surface. */
    private static final double PEAK_DEVIATION = 0.1;

    /** Points with less than this share of the highest flux, or this many kelvin above the liquid, are mostly noise. */
    private static final double LEAST_SHARE = 0.02;

    private static final double LEAST_EXCESS = 1;

    /** A steady flux this many times the measured CHF is more than the scatter between repeats explains. */
    private static final double ABOVE_CHF = 1.15;

    /** No rig differs from the model by this factor in CHF or in temperature rise, and a wrong unit is a factor of ten. */
    static final double IMPLAUSIBLE = 5;

    private final ModelCurve model;
    private final List<ResultWarning> warnings;
    private final List<MeasuredPoint> carried;
    final List<MeasuredPoint> burnouts;
    final List<MeasuredPoint> curve;
    final Optional<MeasuredPoint> highest;

    /** Longer curves are averaged down to {@code most} points. */
    SortedPoints(MeasuredRun run, ModelCurve model, int most, List<ResultWarning> warnings) {
        this.model = model;
        this.warnings = warnings;
        burnouts = new ArrayList<>(run.of(PointType.CHF));
        carried = new ArrayList<>(run.of(PointType.NO_BURNOUT));
        List<MeasuredPoint> all = run.of(PointType.CURVE);
        List<MeasuredPoint> rising = all.isEmpty() ? all : rising(all);
        if (rising.size() < all.size()) {
            String format =
                    "Of %d points of the curve in %s, %d are left out: they are past its peak, carry almost no heat, or are not above the liquid.";
            warn(WarningKind.POINTS_UNUSED, format, all.size(), all.get(0).file(), all.size() - rising.size());
        }
        Optional<MeasuredPoint> top = highest(carried);
        Optional<MeasuredPoint> chf = highest(burnouts);
        if (top.isPresent()
                && chf.isPresent()
                && top.get().flux() > ABOVE_CHF * chf.get().flux()) {
            String format = "Line %d of %s has a flux without a burnout that is above the CHF on %s. CHF follows the"
                    + " burnout. Correct one of them, or add a column for the condition in which they differ.";
            warn(
                    WarningKind.POINTS_CONFLICT,
                    format,
                    top.get().line(),
                    top.get().file(),
                    chf.get().place());
        }
        curve = rising.size() <= most ? rising : averaged(rising, most);
        highest = top.filter(any -> chf.isEmpty() && model.chf().isPresent())
                .map(point -> point.as(PointType.NO_BURNOUT, 0));
    }

    /** Those short of the peak, by rising flux. The peak becomes a flux that was carried, or a burnout. */
    private List<MeasuredPoint> rising(List<MeasuredPoint> all) {
        double liquid = model.liquid();
        double hottest = model.chf()
                .map(chf -> liquid + FAR_BEYOND_CHF * Math.max(20, chf.surfaceTemperature() - liquid))
                .orElse(Double.POSITIVE_INFINITY);
        MeasuredPoint peak = highest(all.stream()
                        .filter(point -> point.temperature() < hottest)
                        .toList())
                .orElseThrow(() -> misfit(all.get(0), "is far beyond nucleate boiling, which ends below", hottest));
        if (!(peak.temperature() > liquid + LEAST_EXCESS)) {
            throw misfit(peak, "is not above the liquid, which reaches the wall at", liquid);
        }
        carried.add(peak);
        double past = model.chf().isPresent() ? peak.temperature() + PAST_PEAK : Double.POSITIVE_INFINITY;
        boolean falls =
                all.stream().anyMatch(point -> point.temperature() > past && point.flux() < FALLEN * peak.flux());
        if (falls && burnouts.isEmpty() && all.stream().anyMatch(point -> point.temperature() < peak.temperature())) {
            burnouts.add(peak.as(PointType.CHF, PEAK_DEVIATION));
            String format =
                    "The curve in %s falls past %.1f W/cm² (line %d), so that is taken as its CHF. The peak of a"
                            + " quench can differ from a steady burnout; add a measured one if you have it.";
            warn(WarningKind.PEAK_AS_CHF, format, peak.file(), peak.flux() / 1e4, peak.line());
        }
        double limit = Math.min(hottest, falls ? peak.temperature() : past);
        List<MeasuredPoint> usable = all.stream()
                .filter(point -> point.temperature() < limit && point.temperature() > liquid + LEAST_EXCESS)
                .filter(point -> point.flux() > LEAST_SHARE * peak.flux())
                .sorted(Comparator.comparingDouble(MeasuredPoint::flux))
                .toList();
        if (!usable.isEmpty()) {
            MeasuredPoint middle = usable.get(usable.size() / 2);
            double predicted = model.excess(middle.flux());
            if (Math.abs(Math.log((middle.temperature() - liquid) / predicted)) > Math.log(IMPLAUSIBLE)) {
                throw misfit(middle, "is too far from the model's", liquid + predicted);
            }
        }
        return usable;
    }

    private List<MeasuredPoint> averaged(List<MeasuredPoint> points, int most) {
        List<MeasuredPoint> byTemperature = points.stream()
                .sorted(Comparator.comparingDouble(MeasuredPoint::temperature))
                .toList();
        String format =
                "The %d points of a curve in %s are averaged into %d, each listed at the line of its middle point.";
        warn(WarningKind.POINTS_AVERAGED, format, points.size(), points.get(0).file(), most);
        return IntStream.range(0, most)
                .mapToObj(group ->
                        byTemperature.subList(group * points.size() / most, (group + 1) * points.size() / most))
                .map(MeasuredPoint::mean)
                .toList();
    }

    private static Optional<MeasuredPoint> highest(List<MeasuredPoint> points) {
        return points.stream().max(Comparator.comparingDouble(MeasuredPoint::flux));
    }

    private void warn(WarningKind kind, String format, Object... arguments) {
        warnings.add(new ResultWarning(kind, Text.format(format, arguments)));
    }

    private static MeasuredPoint.Unusable misfit(MeasuredPoint point, String how, double temperature) {
        return new MeasuredPoint.Unusable(
                point,
                Text.format(
                        "a surface_temperature of %.1f °C at a heat_flux of %s W/cm² %s %.1f °C",
                        Celsius.fromKelvin(point.temperature()),
                        Text.significant(point.flux() / 1e4, 4),
                        how,
                        Celsius.fromKelvin(temperature)),
                "Check the units of both columns, and the case's fluid, inlet temperature and droplets.gas.");
    }
}
