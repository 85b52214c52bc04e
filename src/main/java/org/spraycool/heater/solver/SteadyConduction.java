package org.spraycool.heater.solver;

import java.util.function.Supplier;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Text;
import org.spraycool.base.Workers;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.geometry.Solids;

/** The steady state of a heater with no spray, with conductivities, radiation and natural convection converged. */
public final class SteadyConduction {
    private static final int MOST_PASSES = 300;

    /** The last pass may move no temperature by more than this fraction of the largest rise, or of 1 K. */
    private static final double SETTLED = 1e-6;

    private static final Tolerance EACH_PASS = new Tolerance(1e-2, 1e-12);

    /** Fixed temperatures on a good conductor make a load far larger than the heat that really flows. */
    private static final Tolerance WITH_FIXED_TEMPERATURES = new Tolerance(0, 1e-11);

    private SteadyConduction() {}

    /** Solves a heater whose face at z = 0 is like any other. */
    public static HeaterState solve(Heater heater, Workers workers) {
        return solve(HeaterModel.build(HeaterPlan.of(heater, false)), 0, Celsius.ROOM_TEMPERATURE, workers);
    }

    /** Solves a heater whose test surface loses {@code h * (T - ambient)}. With no wall, {@code ambient} is a first guess. */
    public static HeaterState solve(HeaterModel model, double h, double ambient, Workers workers) {
        double[] coefficients = MapArithmetic.filled(model.wall().areas().length, h);
        return solve(model, coefficients, MapArithmetic.times(coefficients, -ambient), ambient, workers);
    }

    /** Solves a heater whose wall loses {@code coefficient * T + offset} on each face, from a first guess in kelvin. */
    public static HeaterState solve(
            HeaterModel model, double[] coefficients, double[] offsets, double guess, Workers workers) {
        Supplier<double[]> filling = workers.beside(() -> model.newField(guess));
        ConductionSolver solver = new ConductionSolver(model, workers);
        double[] field = filling.get();
        boolean held =
                model.heater().faces().stream().anyMatch(face -> face.condition() instanceof Condition.Temperature);
        converge(model, solver, coefficients, offsets, field, held ? WITH_FIXED_TEMPERATURES : Tolerance.FINAL);
        return solver.lastState(offsets, field);
    }

    /** Takes a field to the steady state, and leaves the solver prepared there. */
    public static void converge(
            HeaterModel model,
            ConductionSolver solver,
            double[] h,
            double[] offset,
            double[] field,
            Tolerance tolerance) {
        if (!model.isLinear()) {
            settle(model, solver, h, offset, field);
        }
        solver.prepare(h, 0, field);
        solver.solve(1, offset, null, field, tolerance);
    }

    /** Linearises and solves in turn. Aitken's relaxation damps the swings that a steep conductivity sets off. */
    private static void settle(
            HeaterModel model, ConductionSolver solver, double[] h, double[] offset, double[] field) {
        double start = field[0];
        double[] trial = new double[field.length];
        double[] step = new double[field.length];
        double relaxation = 1;
        double change = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            solver.prepare(h, 0, field);
            System.arraycopy(field, 0, trial, 0, field.length);
            solver.solve(1, offset, null, trial, EACH_PASS);
            double rise = 1;
            double along = 0;
            double squares = 0;
            change = 0;
            for (int cell = 0; cell < field.length; cell++) {
                if (model.network().nodes().owner(cell) != Solids.OUTSIDE) {
                    double next = trial[cell] - field[cell];
                    along += step[cell] * (step[cell] - next);
                    squares += (step[cell] - next) * (step[cell] - next);
                    step[cell] = next;
                    change = Math.max(change, Math.abs(next));
                    rise = Math.max(rise, Math.abs(trial[cell] - start));
                }
            }
            relaxation = pass == 0 || along <= 0 ? 1 : Math.max(0.05, Math.min(1, relaxation * along / squares));
            MapArithmetic.add(field, relaxation, step);
            if (change < SETTLED * rise) {
                return;
            }
        }
        throw new NotConvergedException(Text.format(
                "The heater's temperature-dependent properties did not settle: the last of %d passes moved a"
                        + " temperature by %.2g K.",
                MOST_PASSES, change));
    }
}
