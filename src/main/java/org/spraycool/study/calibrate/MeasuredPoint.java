package org.spraycool.study.calibrate;

import java.util.List;

/**
 * One measurement, as means over the test surface.
 *
 * @param flux W/m²
 * @param temperature K; NaN unless it is a point of the boiling curve
 * @param fluxDeviation a standard deviation, as a share of the flux, on top of the usual scatter
 * @param temperatureDeviation the same for the temperature, K
 */
public record MeasuredPoint(
        String file,
        int line,
        PointType type,
        double flux,
        double temperature,
        double fluxDeviation,
        double temperatureDeviation) {
    /** A table's uncertainties are half-widths at 95%, of so many standard deviations. */
    public static final double COVERAGE = 2;

    /** What was measured. */
    public enum PointType {
        CHF,
        CURVE,
        /** A flux that the surface carried without burning out. */
        NO_BURNOUT
    }

    /** A flux without burnout. Its uncertainty is a half-width at 95%, or NaN. */
    public static MeasuredPoint carried(String file, int line, double flux, double uncertainty) {
        double deviation = uncertainty > 0 ? Math.min(1, uncertainty / flux / COVERAGE) : 0;
        return new MeasuredPoint(file, line, PointType.NO_BURNOUT, flux, Double.NaN, deviation, 0);
    }

    /** The same flux as a point of the curve. */
    public MeasuredPoint at(double surface, double uncertainty) {
        double deviation = uncertainty > 0 ? uncertainty / COVERAGE : 0;
        return new MeasuredPoint(file, line, PointType.CURVE, flux, surface, fluxDeviation, deviation);
    }

    /**
     * The CHF, which lies anywhere from this flux to the one that burnt out: the mean and the deviation of a uniform
     * distribution of its logarithm. It is this flux if the other is NaN.
     */
    public MeasuredPoint burntOutBy(double next) {
        double step = next > flux ? Math.log(next / flux) : 0;
        double deviation = Math.hypot(fluxDeviation, step / Math.sqrt(12));
        return new MeasuredPoint(file, line, PointType.CHF, flux * Math.exp(step / 2), Double.NaN, deviation, 0);
    }

    /** The mean of some points of a curve, at the line of the middle one. */
    static MeasuredPoint mean(List<MeasuredPoint> some) {
        MeasuredPoint middle = some.get(some.size() / 2);
        double flux = some.stream().mapToDouble(MeasuredPoint::flux).sum() / some.size();
        double surface = some.stream().mapToDouble(MeasuredPoint::temperature).sum() / some.size();
        return new MeasuredPoint(
                middle.file,
                middle.line,
                middle.type,
                flux,
                surface,
                middle.fluxDeviation,
                middle.temperatureDeviation);
    }

    String place() {
        return "line " + line + " of " + file;
    }

    MeasuredPoint as(PointType other, double deviation) {
        return new MeasuredPoint(file, line, other, flux, Double.NaN, deviation, 0);
    }

    /** A fault of this point, for the study to report at its line. */
    static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient MeasuredPoint point;
        final String suggestion;

        Unusable(MeasuredPoint point, String problem, String suggestion) {
            super(problem);
            this.point = point;
            this.suggestion = suggestion;
        }
    }
}
