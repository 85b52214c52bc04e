package org.spraycool.study.calibrate;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.correlation.pool.PoolBoiling;
import org.spraycool.wall.interval.PoolConditions;
import org.spraycool.wall.interval.WallErrors;

/**
 * A case's predicted boiling curve.
 *
 * @param liquid the temperature at which the wall gives off no heat
 * @param shape a function of the flux in which the curve is nearly linear between its points; 0 at no flux
 */
public record ModelCurve(BoilingCurve curve, double liquid, DoubleUnaryOperator shape) {
    static ModelCurve of(Simulation simulation, Case given, int points) {
        BoilingCurve curve = simulation.curve(given, points);
        WallModel model = Calibrator.modelOf(given);
        Coolant coolant = given.coolant().orElseThrow();
        double liquid = given.wall().liquidTemperature(model, coolant);
        Optional<WallErrors> errors = curve.last().wallErrors();
        if (errors.map(WallErrors::conditions).orElse(null) instanceof PoolConditions pool) {
            // A pool's superheat goes as a cube root of the flux, which straight lines would miss at low fluxes.
            PoolBoiling boiling = pool.boiling(
                    coolant, errors.orElseThrow().applyTo(given.wall()).boilingFactor());
            return new ModelCurve(curve, liquid, flux -> flux > 0 ? boiling.wallTemperature(flux) - liquid : 0);
        }
        return new ModelCurve(curve, liquid, DoubleUnaryOperator.identity());
    }

    public Optional<ChfResult> chf() {
        return curve.last().chf();
    }

    /** Empty if nothing lands. */
    public Optional<WallErrors> errors() {
        return curve.last().wallErrors();
    }

    /** How far the surface is above the liquid at a flux. Beyond CHF it is that at CHF; without one, the curve runs on. */
    double excess(double flux) {

        double fluxBelow = 0;
        double below = 0;
        for (BoilingCurve.Point point : curve.points()) {
            double above = point.surfaceTemperature() - liquid;
            if (point.heatFlux() > fluxBelow && above > 0) {
                if (flux <= point.heatFlux()) {
                    double from = shape.applyAsDouble(fluxBelow);
                    double share = (shape.applyAsDouble(flux) - from) / (shape.applyAsDouble(point.heatFlux()) - from);
                    return below + (above - below) * share;
                }
                fluxBelow = point.heatFlux();
                below = above;
            }
        }
        return chf().isPresent() ? below : below * flux / fluxBelow;
    }
}
