package org.spraycool.simulation.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;

/**
 * The critical heat flux. All fluxes are means over the test surface, in W/m².
 *
 * @param flux the best estimate: the top of the coupled boiling curve
 * @param low the 5% point of the prediction
 * @param high the 95% point
 * @param calibrated whether these rest on a calibration
 * @param ellipseModel Visaria and Mudawar's model, with the exact geometry; it needs one full cone with an elliptical footprint
 * @param published each published variant that can be evaluated
 * @param power the heater's power at CHF, W; absent if no power drives the case
 * @param surfaceTemperature the mean at CHF, K
 * @param onset how and where burnout starts; absent without a heater block
 * @param efficiency the heat at CHF over what would evaporate the nozzles' whole flow
 * @param loadRatio the case's load over the load at CHF; above 1 it burns out. In a transient, the worst
 */
public record ChfResult(
        double flux,
        double low,
        double high,
        boolean calibrated,
        OptionalDouble ellipseModel,
        List<Published> published,
        OptionalDouble power,
        double surfaceTemperature,
        Optional<DryOut> onset,
        OptionalDouble efficiency,
        OptionalDouble loadRatio) {

    /** Where burnout starts. */
    public Optional<Vector3> dryOut() {
        return onset.map(DryOut::at);
    }

    /** Warns of a load that is this share of the best estimate, if that lies within the interval. */
    public Optional<ResultWarning> withinInterval(double share) {
        String finding = Text.format(
                "The load reaches %.0f%% of the best estimate of CHF, which is within its 90%% interval of %.0f to %.0f W/cm²: a real rig may burn out at this load.",
                100 * share, low / 1e4, high / 1e4);
        return share * flux > low
                ? Optional.of(new ResultWarning(WarningKind.WITHIN_CHF_RANGE, finding))
                : Optional.empty();
    }

    /** What ends the boiling curve of a heater. */
    public enum Limit {
        /** The surface's heat reaches a maximum, beyond which no steady state is near. */
        FOLD,
        /** A point becomes too hot for the liquid to wet, while the rest could still carry more. */
        DRY_PATCH,
        /** All the liquid that lands evaporates. */
        LIQUID_USED_UP
    }

    /** How burnout starts, and the point of the surface that dries out first. */
    public record DryOut(Limit limit, Vector3 at) {}

    /**
     * The CHF by one published model, with no calibration, and whether the case is within that model's range.
     *
     * @param departure how it is evaluated otherwise than its authors did; empty if it is not
     */
    public record Published(String model, double flux, boolean inRange, String departure) {}
}
