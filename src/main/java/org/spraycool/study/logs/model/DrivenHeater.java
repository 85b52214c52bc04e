package org.spraycool.study.logs.model;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Workers;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.solver.ConductionSolver;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.ReducedBasis;
import org.spraycool.heater.solver.SteadyConduction;
import org.spraycool.heater.solver.Tolerance;
import org.spraycool.simulation.Case;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;

/**
 * A heater at any power, with its test surface losing {@code h (T - sink)} for one h and any sink temperature. If
 * nothing depends on temperature, three solutions give every state by superposition. One thread at a time may use it.
 */
public final class DrivenHeater {
    private static final double POWER_STEP = 0.1;
    private static final double SINK_STEP = 5;

    /** Fixed temperatures on a good conductor make a load far larger than the heat that really flows. */
    private static final Tolerance WITH_FIXED_TEMPERATURES = new Tolerance(0, 1e-11);

    /** At the heater's own power and the given sink. */
    public final LinearHeater linearised;

    private final HeaterModel model;
    private final WallCooling cooling;
    private final Workers workers;
    private final Memory memory;
    private @Nullable StoredHeat stored;

    /** What one heater leaves for the next, so that a series of like heaters is solved sooner. */
    public static final class Memory {
        private static final int MOST_MODES = 22;

        private ReducedBasis basis = new ReducedBasis(0);
        private @Nullable HeaterModel model;

        /** The earlier solutions as a basis for a new operator, with room for its three solves. */
        private ReducedBasis basis(int cells) {
            if (basis.cells() != cells || basis.size() + 3 > MOST_MODES) {
                basis = new ReducedBasis(cells);
            }
            basis.forgetOperator();
            return basis;
        }

        private HeaterModel model(Heater heater, WallCooling cooling) {
            if (model == null || !model.heater().equals(heater) || model.plan().wetting() != cooling.wetting()) {
                HeaterPlan plan = cooling.plan(heater);
                plan.requireSteady();
                PartLayout earlier = model == null ? null : model.network().layout();
                model = null; // The old grid may be large.
                model = earlier == null ? HeaterModel.build(plan) : HeaterModel.build(plan, earlier);
            }
            return model;
        }
    }

    /** Solves the heater about its own power and the given sink. */
    public DrivenHeater(Heater heater, WallCooling cooling, double sink, Workers workers, Memory memory) {
        this.cooling = cooling;

        this.workers = workers;
        this.memory = memory;
        model = memory.model(heater, cooling);
        BiFunction<Double, Double, HeaterState> solver = model.isLinear() ? linearSolver(sink) : this::solve;
        HeaterState solved = solver.apply(1.0, sink);
        ModelReadings own = ModelReadings.of(solved);
        ModelReadings warmer = cooling.h().isPresent() ? ModelReadings.of(solver.apply(1.0, sink + SINK_STEP)) : own;
        ModelReadings stronger = model.power() > 0 ? ModelReadings.of(solver.apply(1 + POWER_STEP, sink)) : own;
        ModelReadings perKelvin = warmer.plus(-1, own).times(1 / SINK_STEP);
        ModelReadings perWatt = stronger.plus(-1, own).times(model.power() > 0 ? 1 / (POWER_STEP * model.power()) : 0);
        linearised = new LinearHeater(own, model.power(), sink, perWatt, perKelvin, solved.warnings());
    }

    /** Sets the operator up once, and starts each solution from those before it. */
    private BiFunction<Double, Double, HeaterState> linearSolver(double sink) {
        ReducedBasis basis = memory.basis(model.cells());
        ConductionSolver solver = new ConductionSolver(model, workers);
        solver.prepare(cooling.coefficients(model), 0, model.newField(sink));
        boolean held =
                model.heater().faces().stream().anyMatch(face -> face.condition() instanceof Condition.Temperature);
        return (load, sinkTemperature) -> {
            double[] offsets = cooling.offsets(model, sinkTemperature);
            double[] field = basis.solveOnGrid(solver, load, offsets, held ? WITH_FIXED_TEMPERATURES : Tolerance.FINAL);
            return solver.state(load, offsets, field);
        };
    }

    /** The heater with all of its powers and fluxes scaled together to a total, in watts. */
    public static Heater powered(Heater heater, double power) {
        double own = HeaterPlan.powerOf(heater);
        InvalidCaseException.require(
                own > 0 || power == own,
                "heater.parts",
                "the case does not say where the power goes in",
                "Give the heated parts a 'power', or a face a 'flux'. Any size will do: it is scaled to the log.");
        return power == own ? heater : heater.scaled(power / own);
    }

    public boolean isLinear() {
        return model.isLinear();
    }

    /** At another state, with the same slopes. */
    public LinearHeater at(double power, double sink) {
        if (isLinear()) {
            return linearised.moved(power - linearised.power(), sink - linearised.sink());
        }
        HeaterState solved = solve(model.power() > 0 ? Math.max(0, power) / model.power() : 1, sink);
        return linearised.with(solved, sink, List.of());
    }

    /** What the heat that is being stored changes on a plateau of a run of this case. */
    public ModelReadings lag(Plateau plateau, Case given) {
        if (!plateau.history().timed) {
            return ModelReadings.none(model.heater().probes().size());
        }
        if (stored == null) {
            stored = new StoredHeat(model.heater(), cooling, linearised, workers);
        }
        double liquid = SteadyStates.coolantOf(given);
        return stored.lag(plateau, Double.isNaN(liquid) ? linearised.sink() : liquid);
    }

    private HeaterState solve(double load, double sinkTemperature) {
        HeaterModel built = load == 1 ? model : memory.model(model.heater().scaled(load), cooling);
        return SteadyConduction.solve(
                built, cooling.coefficients(built), cooling.offsets(built, sinkTemperature), sinkTemperature, workers);
    }
}
