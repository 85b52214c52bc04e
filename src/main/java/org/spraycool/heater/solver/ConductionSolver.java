package org.spraycool.heater.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.WettedWall;
import org.spraycool.heater.multigrid.Links;
import org.spraycool.heater.multigrid.NetworkSolver;
import org.spraycool.heater.power.Heating;

/**
 * One thread's workspace for solving a {@link HeaterModel}. The flux that leaves face i of its wall is
 * {@code h[i] * faceTemperature + offset[i]} in W/m², and each node stores {@code storageRate} times the heat that takes
 * it from its history to its temperature. If the model is not coupled to a wall, {@code h} and {@code offset} are never read.
 */
public final class ConductionSolver {
    /** The operator keeps a node's heat capacity until the true one differs from it by this share. */
    private static final double STALE_CAPACITY = 0.05;

    private final HeaterModel model;
    private final Network network;
    private final Boundary boundary;
    private final Workers workers;
    private final Links links;
    final NetworkSolver equations;
    private final double @Nullable [] linearised;
    private double @Nullable [] capacities;

    /** If a specific heat varies: each node's heat since its history, and its capacity, at the present iterate. */
    private double[] gained = {};

    private double[] trueCapacities = {};
    private Heating heating;
    private double storageRate;
    private boolean prepared;
    private boolean knownSteady;
    private int iterations;

    public ConductionSolver(HeaterModel model, Workers workers) {
        this.model = model;
        this.workers = workers;
        network = model.network();
        heating = model.heating();
        boundary = new Boundary(network, model.surface().wallCoupled());
        links = network.newLinks(null, workers);
        linearised = model.hasConstantConductivity() ? null : new double[model.cells()];
        equations = new NetworkSolver(links, network.isotropicWidths(), workers);
    }

    /** Takes the powers that the traces give just before a time, in seconds. Until then it has their means. */
    public void setTime(double time) {
        heating = heating.before(time);
    }

    /**
     * Builds the operator. Throws {@link InvalidCaseException} if a steady case has a part that cannot lose heat, or a
     * transient one a part without a heat capacity.
     *
     * @param h the wall's coefficient in each surface cell, not negative
     * @param storageRate in 1/s; 0 for a steady state
     * @param field where conductivities, radiation and natural convection are linearised
     */
    public void prepare(double[] h, double storageRate, double[] field) {
        this.storageRate = storageRate;
        double[] sink = equations.sink();
        if (storageRate > 0) {
            if (!model.storage().isConstant()) {
                HeatStorage storage = model.storage();
                Arrays.setAll(heatCapacities(), node -> storage.capacity(node, field[node]));
            }
            FieldOperations.scale(heatCapacities(), storageRate, sink);
        } else {
            if (!knownSteady) {
                model.plan().requireSteady();
                knownSteady = true;
            }
            Arrays.fill(sink, 0);
        }
        if (linearised != null) {
            System.arraycopy(field, 0, linearised, 0, linearised.length);
            network.fill(links, linearised, workers);
        }
        boundary.linearise(h, field, sink);
        equations.refresh(!prepared || linearised != null);
        prepared = true;
    }

    /**
     * Improves a field under the prepared operator and returns the number of iterations. Heat in and out balance at any
     * tolerance. Throws {@link NotConvergedException} rather than return a field that misses the tolerance.
     *
     * <p>If a specific heat varies, a time step is not linear. This then takes one Newton step from the field that is
     * passed in, for the caller to repeat.
     *
     * @param loadScale multiplies all powers and imposed fluxes
     * @param history needed if the storage rate is not 0; it may be the field itself
     */
    public int solve(
            double loadScale, double[] offset, double @Nullable [] history, double[] field, Tolerance tolerance) {
        double[] load = partsLoad(loadScale);
        double datum = boundary.addLoads(loadScale, offset, true, load);
        return improve(
                field, storageRate == 0 ? datum : addStorage(Objects.requireNonNull(history), field, load), tolerance);
    }

    /** Linearises the stored heat about the field. Returns the history's mean, from which the load is best measured. */
    private double addStorage(double[] history, double[] field, double[] load) {
        boolean constant = model.storage().isConstant();
        if (!constant) {
            if (gained.length == 0) {
                gained = new double[field.length];
                trueCapacities = new double[field.length];
            }
            model.storage().linearise(history, field, gained, trueCapacities);
            refreshStaleCapacities();
        }
        double[] capacity = heatCapacities();
        double content = 0;
        double total = 0;
        for (int cell = 0; cell < load.length; cell++) {
            double held = constant ? capacity[cell] * history[cell] : capacity[cell] * field[cell] - gained[cell];
            load[cell] += storageRate * held;
            content += capacity[cell] * history[cell];
            total += capacity[cell];
        }
        return content / total;
    }

    private void refreshStaleCapacities() {
        double[] capacity = heatCapacities();
        boolean stale = false;
        for (int cell = 0; cell < capacity.length && !stale; cell++) {
            stale = Math.abs(trueCapacities[cell] - capacity[cell]) > STALE_CAPACITY * capacity[cell];
        }
        if (stale) {
            double[] sink = equations.sink();
            for (int cell = 0; cell < capacity.length; cell++) {
                sink[cell] += storageRate * (trueCapacities[cell] - capacity[cell]);
                capacity[cell] = trueCapacities[cell];
            }
            equations.refresh(false);
        }
    }

    /**
     * Finds the field's response to a change of the load scale and the wall's offsets, under the prepared operator, and
     * returns the number of iterations. It starts from what {@code out} holds: zeros, or an earlier response.
     */
    public int response(double loadScale, double[] offset, double[] out, Tolerance tolerance) {
        boundary.addLoads(loadScale, offset, false, partsLoad(loadScale));
        return improve(out, 0, tolerance);
    }

    /**
     * The heat, in watts, that enters each node of a field at 0 K under the prepared steady operator. The array is the
     * solver's own, and its next call overwrites it.
     */
    public double[] load(double loadScale, double[] offset) {
        double[] load = partsLoad(loadScale);
        boundary.addLoads(loadScale, offset, true, load);
        return load;
    }

    /** The residual from which the last solve started, in the measure of {@link Tolerance#relative}. */
    public double startingResidual() {
        return equations.startingResidual();
    }

    private double[] partsLoad(double loadScale) {
        double[] load = equations.load();
        heating.nodes().scale(loadScale, load);
        return load;
    }

    private int improve(double[] field, double datum, Tolerance tolerance) {
        int taken = equations.solve(field, datum, tolerance.reduction(), tolerance.relative());
        iterations += taken;
        return taken;
    }

    /**
     * Writes each surface cell's face temperature, which for a coupled wall is linear in the field and the offset
     * together. Cells off the surface get the mean, so that arithmetic on them is harmless.
     */
    public void surfaceTemperatures(double[] field, double[] offset, double[] out) {
        WettedWall faces = model.wall();
        faces.average(patch -> boundary.faceTemperature(patch, boundary.flux(patch, 1, offset, field), field), out);
        double[] areas = faces.areas();
        double mean = MapArithmetic.mean(out, areas);
        for (int cell = 0; cell < areas.length; cell++) {
            out[cell] = areas[cell] > 0 ? out[cell] : mean;
        }
    }

    /**
     * Each node's heat capacity in the operator, in J/K; 0 outside the solid. The array is the solver's own: do not write
     * to it.
     */
    public double[] heatCapacities() {
        if (capacities == null) {
            HeatStorage storage = model.storage();
            capacities = MapArithmetic.of(model.cells(), node -> storage.capacity(node, Celsius.ROOM_TEMPERATURE));
        }
        return capacities;
    }

    /** Everything that is reported of a steady field, under the prepared operator. The field is copied. */
    public HeaterState state(double loadScale, double[] offset, double[] field) {
        return state(loadScale, offset, null, field);
    }

    /** The same after a time step: given the step's history, the imbalance allows for the heat that is being stored. */
    public HeaterState state(double loadScale, double[] offset, double @Nullable [] history, double[] field) {
        double stored = history != null && storageRate > 0
                ? storageRate * model.storage().heat(history, field)
                : 0;
        Flows flows = flows(loadScale, offset, field.clone(), linearised == null ? null : linearised.clone());
        return new HeaterState(model, heating, flows, boundary, loadScale, stored, iterations);
    }

    /** The steady state at the case's own load, which takes over the field and ends this solver's use. */
    HeaterState lastState(double[] offset, double[] field) {
        return new HeaterState(model, heating, flows(1, offset, field, linearised), boundary, 1, 0, iterations);
    }

    private Flows flows(double loadScale, double[] offset, double[] field, double @Nullable [] about) {
        double[] fluxes =
                MapArithmetic.of(network.patches().length, patch -> boundary.flux(patch, loadScale, offset, field));
        return new Flows(network, field, about, fluxes);
    }
}
