package org.spraycool.simulation.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.solver.ConductionSolver;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.SteadyConduction;
import org.spraycool.heater.solver.Tolerance;

/**
 * Conduction in the substrate under a held array. The flux is singular at the edge of a held patch, which makes any one
 * grid's error first order, so the substrate is solved on two and extrapolated to cells of no size.
 */
public final class SubstrateSolver {
    /** An h, in W/(m² K), large enough to act as a fixed temperature on a heater's face. */
    private static final double FIXED_TEMPERATURE_H = 1e13;

    private static final Tolerance TOLERANCE = new Tolerance(0, 1e-9);

    private final SensorArray array;
    private final double coolant;
    private final Level coarse;
    private final Level fine;

    /**
     * Heats in watts, and values for each heater.
     *
     * @param conduction from the heater into the substrate
     * @param temperature the mean of the heater's face
     */
    record Flows(
            double[] conduction, double[] temperature, double toMargin, double toBack, List<ResultWarning> warnings) {}

    public SubstrateSolver(SubstratePlan plan, double coolant, Workers workers) {
        array = plan.array();
        this.coolant = coolant;
        coarse = new Level(plan.heater(), workers);
        fine = new Level(plan.heater().refined(2), workers);
    }

    /** @param cooling the h of the liquid where no heater is held, by x and y from the array's centre */
    Flows solve(double held, DoubleBinaryOperator cooling) {
        Flows rough = coarse.solve(held, cooling);
        Flows close = fine.solve(held, cooling);
        return new Flows(
                MapArithmetic.toward(rough.conduction(), close.conduction(), 2),
                MapArithmetic.toward(rough.temperature(), close.temperature(), 2),
                2 * close.toMargin() - rough.toMargin(),
                2 * close.toBack() - rough.toBack(),
                close.warnings());
    }

    /** One grid, with its last field. */
    private final class Level {
        private final HeaterModel model;
        private final ConductionSolver solver;
        private final PlaneGrid grid;

        /** The heater on each cell of the top, or -1. */
        private final int[] heaterOf;

        private final double[] field;
        private double[] earlier;
        private double heldNow = Double.NaN;
        private double heldEarlier = Double.NaN;

        Level(Heater heater, Workers workers) {
            model = HeaterModel.build(HeaterPlan.of(heater, true));
            solver = new ConductionSolver(model, workers);
            field = model.newField(coolant);
            earlier = field;
            grid = model.surfaceGrid();
            heaterOf = new int[grid.size()];
            Arrays.setAll(heaterOf, cell -> array.heaterAt(grid.centreX(cell), grid.centreY(cell)));
        }

        Flows solve(double held, DoubleBinaryOperator cooling) {
            double[] h = new double[grid.size()];
            double[] offset = new double[grid.size()];
            for (int cell = 0; cell < h.length; cell++) {
                boolean live = heaterOf[cell] >= 0 && array.isLive(heaterOf[cell]);
                h[cell] = live ? FIXED_TEMPERATURE_H : cooling.applyAsDouble(grid.centreX(cell), grid.centreY(cell));
                offset[cell] = -h[cell] * (live ? held : coolant);
            }
            guess(held);
            SteadyConduction.converge(model, solver, h, offset, field, TOLERANCE);
            return flows(solver.state(1, offset, field));
        }

        /** Along a curve the field is all but linear in the held temperature. */
        private void guess(double held) {
            if (held == heldNow) {
                return;
            }
            double[] last = field.clone();
            double reach = (held - heldEarlier) / (heldNow - heldEarlier);
            if (reach > 0 && model.isLinear()) {
                System.arraycopy(MapArithmetic.toward(earlier, last, reach), 0, field, 0, field.length);
            }
            earlier = last;
            heldEarlier = heldNow;
            heldNow = held;
        }

        private Flows flows(HeaterState state) {
            double[] area = state.surfaceAreas();
            double[] flux = state.surfaceFluxes();
            double[] face = state.surfaceTemperatures();
            double[] conduction = new double[array.rows() * array.columns()];
            double[] temperature = new double[conduction.length];
            double toMargin = 0;
            for (int cell = 0; cell < area.length; cell++) {
                int heater = heaterOf[cell];
                if (heater >= 0) {
                    conduction[heater] -= flux[cell] * area[cell];
                    temperature[heater] += face[cell] * area[cell] / (array.pitch() * array.pitch());
                } else {
                    toMargin += flux[cell] * area[cell];
                }
            }
            // The model's own warnings advise on a grid that the user cannot set.
            List<ResultWarning> warnings = state.warnings().stream()
                    .filter(warning -> !model.warnings().contains(warning))
                    .toList();
            return new Flows(conduction, temperature, toMargin, state.lost(), warnings);
        }
    }
}
