package org.spraycool.simulation.coupling;

import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.solver.ConductionSolver;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.Tolerance;

/** Conduction on the whole grid: steady, or one implicit time step. A field holds each node's temperature. */
public final class GridConduction implements Conduction {
    private static final Tolerance INEXACT = new Tolerance(0.02, 1e-13);
    private static final Tolerance RESPONSE = new Tolerance(0, 2e-3);

    final HeaterModel model;
    private final ConductionSolver solver;
    private final boolean linear;
    private final boolean hasSurface;
    private double storageRate;
    private double @Nullable [] history;

    public GridConduction(HeaterModel model, Workers workers) {
        this.model = model;
        solver = new ConductionSolver(model, workers);
        linear = model.isLinear();
        hasSurface = MapArithmetic.total(model.surfaceAreas()) > 0;
    }

    public ConductionSolver solver() {
        return solver;
    }

    /** Makes each node store heat at {@code rate} times its change from {@code past}. A new rate needs a new prepare. */
    public void setStep(double rate, double[] past) {
        storageRate = rate;
        history = past;
    }

    @Override
    public double[] uniform(double temperature) {
        return model.newField(temperature);
    }

    @Override
    public boolean isLinear() {
        return linear;
    }

    @Override
    public void prepare(double[] h, double[] field) {
        solver.prepare(h, storageRate, field);
    }

    @Override
    public void improve(double loadScale, double[] offset, double[] field) {
        solver.solve(loadScale, offset, history, field, INEXACT);
    }

    @Override
    public void improveResponse(double loadScale, double[] offset, double[] change) {
        solver.response(loadScale, offset, change, RESPONSE);
    }

    @Override
    public void surfaceTemperatures(double[] field, double[] offset, double[] out) {
        if (hasSurface) {
            solver.surfaceTemperatures(field, offset, out);
        }
    }

    @Override
    public double moved(double[] before, double[] after) {
        return MapArithmetic.largestDifference(before, after);
    }

    @Override
    public HeaterState describe(double loadScale, double[] offset, double[] field) {
        return solver.state(loadScale, offset, history, field);
    }
}
