package org.spraycool.validation.fit;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.spraycool.base.Celsius;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.BoilingCurve.Point;
import org.spraycool.study.logs.Polyline;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;
import org.spraycool.wall.interval.FilmConstants;

/**
 * One Gauss–Newton step for the share of nucleate boiling, on the measured boiling curves. Errors are absolute ones in
 * surface temperature, K.
 *
 * @param crossValidatedError the mean, with each point predicted by the share that was fitted on the others
 */
public record CurveFit(FilmConstants constants, double error, double worstError, double crossValidatedError) {
    private static final double STEP = 0.2;

    static CurveFit of(Bench bench, List<MeasuredChf> table, FilmConstants start) {
        RealVector error = errors(bench, table, start);
        RealVector slope =
                errors(bench, table, moved(start, STEP)).subtract(error).mapDivide(STEP);
        double product = slope.dotProduct(error);
        double square = slope.dotProduct(slope);
        int count = error.getDimension();
        double crossValidated = 0;
        for (int point = 0; point < count; point++) {
            double own = slope.getEntry(point);
            double step = -(product - own * error.getEntry(point)) / (square - own * own);
            crossValidated += Math.abs(error.getEntry(point) + own * step) / count;
        }
        return new CurveFit(
                moved(start, -product / square), error.getL1Norm() / count, error.getLInfNorm(), crossValidated);
    }

    private static FilmConstants moved(FilmConstants from, double logStep) {
        return FilmConstants.parse(from.describe() + " s=" + from.nucleateShare() * Math.exp(logStep));
    }

    private static RealVector errors(Bench bench, List<MeasuredChf> table, FilmConstants constants) {
        RealVector errors = new ArrayRealVector();
        for (MeasuredChf rig :
                table.stream().filter(rig -> !rig.curve().isEmpty()).toList()) {
            List<Point> points = bench.simulation()
                    .curve(rig.with(constants), 2 * BoilingCurve.DEFAULT_POINTS)
                    .points();
            for (ManifestRow row : rig.curve()) {
                // A point above the predicted CHF is set against the top of the curve.
                double flux = Math.min(
                        1e4 * row.number("heat_flux_w_cm2"),
                        points.get(points.size() - 1).heatFlux());
                double predicted = Polyline.at(points, Point::heatFlux, Point::surfaceTemperature, flux);
                errors = errors.append(predicted - Celsius.toKelvin(row.number("surface_temperature_c")));
            }
        }
        return errors;
    }
}
