package org.spraycool.simulation.coupling;

import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.wall.film.CellBalance;

/**
 * Moves each cell to where its boiling curve meets the heater's local response, before its liquid runs on: one nonlinear
 * Gauss–Seidel sweep along the film. Without it, an iterate that is a little too hot on a foil boils away liquid that the
 * cells downstream need, and the iteration never settles on which cells are dry. At the solution it moves nothing.
 *
 * @param resistance how much a cell warms for each W/m² that it alone sheds less; 0 to leave it where it is
 * @param h about the slope of each cell's curve
 * @param peak the temperature beyond which a curve falls, and the balance need not have one root
 */
record LocalBalance(CoupledState heater, double[] resistance, double[] h, double peak) implements CellBalance {
    /** Enough to find by halving the narrow step of a curve on insulation, where it passes its liquid's temperature. */
    private static final int MOST_STEPS = 60;

    /** The root search stops at this fraction of its initial residual. */
    private static final double REDUCTION = 1e-3;

    /** From the response to a chequerboard of fluxes, in which each cell works against its neighbours twice as hard. */
    static double resistance(Conduction conduction, PlaneGrid grid, double[] area, double[] h, double temperature) {
        double[] offset = new double[h.length];
        for (int cell = 0; cell < area.length; cell++) {
            offset[cell] = (cell % grid.columns() + cell / grid.columns()) % 2 == 0 ? 1 : -1;
        }
        double[] field = conduction.uniform(0);
        double[] warming = new double[h.length];
        conduction.prepare(h, conduction.uniform(temperature));
        conduction.improveResponse(0, offset, field);
        conduction.surfaceTemperatures(field, offset, warming);
        double[] resistance =
                MapArithmetic.of(area.length, cell -> -2 * warming[cell] / (offset[cell] + h[cell] * warming[cell]));
        // The pattern is uneven at an edge or a rim, so one value serves all cells.
        return Math.max(0, MapArithmetic.mean(resistance, area));
    }

    @Override
    public double temperature(int cell, DoubleUnaryOperator flux) {
        double start = heater.surface()[cell];
        if (!(start < peak && resistance[cell] > 0)) {
            return start;
        }
        double conductance = 1 / resistance[cell];
        double supplied = heater.flux()[cell];
        double near = start;
        double nearError = flux.applyAsDouble(start) - supplied;
        double enough = REDUCTION * Math.abs(nearError) / (1 + h[cell] / conductance) + 1e-12 * Math.abs(supplied);
        double far = Math.min(peak, start - nearError / conductance);
        double farError = Double.NaN;
        double at = Math.min(peak, start - nearError / (conductance + h[cell]));
        for (int step = 0; step < MOST_STEPS && at != near; step++) {
            double error = flux.applyAsDouble(at) - supplied + conductance * (at - start);
            if (Math.abs(error) <= enough) {
                break;
            }
            double secant = at - error * (at - near) / (error - nearError);
            if (error * nearError > 0) {
                near = at;
                nearError = error;
            } else {
                // The Illinois rule: halve the residual at an end of the bracket that is retained.
                nearError *= Double.isNaN(farError) ? 1 : 0.5;
                far = at;
                farError = error;
            }
            at = (secant - near) * (secant - far) < 0 ? secant : 0.5 * (near + far);
        }
        return at;
    }
}
