package org.spraycool.study.calibrate;

import java.util.List;
import org.spraycool.base.ResultWarning;
import org.spraycool.study.calibrate.MeasuredPoint.PointType;
import org.spraycool.wall.interval.Calibration;

/**
 * A calibration, and how well it meets its points.
 *
 * @param own the case as it stands, with the calibration
 */
public record Calibrated(
        Calibration calibration, ModelCurve own, List<Residual> residuals, List<ResultWarning> warnings) {

    /**
     * One point beside its predictions: temperatures in kelvin for a point of the curve, and otherwise CHF in W/m².
     *
     * @param low the ends of the 90% interval, with the calibration
     * @param leftOut as the other points predict it; NaN for a flux without burnout
     */
    public record Residual(
            MeasuredPoint point,
            MeasuredRun run,
            double uncalibrated,
            double calibrated,
            double low,
            double high,
            double leftOut) {

        public boolean isTemperature() {
            return point.type() == PointType.CURVE;
        }

        public double measured() {
            return isTemperature() ? point.temperature() : point.flux();
        }

        /** Whether the measurement lies beyond the interval, stretched by a factor about the prediction. */
        public boolean isOutside(double stretch) {
            double met = calibrated + (measured() - calibrated) / stretch;
            return point.type() != PointType.NO_BURNOUT && (met < low || met > high);
        }

        /** Of a prediction: in kelvin for a temperature, and as a share for a CHF. NaN if nothing burnt out. */
        public double error(double predicted) {
            return switch (point.type()) {
                case CURVE -> predicted - measured();
                case CHF -> predicted / measured() - 1;
                case NO_BURNOUT -> Double.NaN;
            };
        }
    }

    public List<Residual> of(PointType type) {
        return residuals.stream()
                .filter(residual -> residual.point().type() == type)
                .toList();
    }
}
