package org.spraycool.study.logs.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Workers;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.solver.ConductionSolver;
import org.spraycool.heater.solver.ReducedBasis;
import org.spraycool.heater.solver.Tolerance;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.TimeBins;

/**
 * What the heat that a rig is still storing does to its readings. The heater is followed through the whole log on a few
 * modes: its responses to the power and to the cooling, steady and at several rates. The logged power drives it, and a
 * source at the shallowest probe makes it follow that probe, so no wall model is needed. A plateau then differs from a
 * steady state by the response to a sink of C dT/dt.
 */
final class StoredHeat {
    /** In 1/s, from the block's response to the insulation's. The last is the steady state. */
    private static final List<Double> RATES = List.of(1.0 / 20, 1.0 / 80, 1.0 / 320, 1.0 / 1280, 1.0 / 5120, 0.0);

    private static final int CELLS = 20_000;
    private static final Tolerance MODES = new Tolerance(1e-6, 0);

    /** For a material that gives none, J/(m³ K): most metals are within a third of one, and plastics of the other. */
    private static final double METAL_CAPACITY = 3.2e6;

    private static final double INSULATION_CAPACITY = 1.7e6;
    private static final double LEAST_METAL_CONDUCTIVITY = 5;

    /** A probe that follows the block by less than this share says little of it. */
    private static final double LEAST_SHARE = 0.3;

    private final List<String> probes;
    private final ReducedBasis basis;
    private final LinearHeater steady;
    private final List<ModelReadings> readings = new ArrayList<>();

    /** The heat capacity and one watt of power, projected onto the modes. */
    private final double[][] capacity;

    private final double[] heating;
    private final Map<TimeBins, double[][]> followed = new HashMap<>();

    /** Properties are taken at the mean of the probes' temperatures in the steady heater. */
    StoredHeat(Heater heater, WallCooling cooling, LinearHeater steady, Workers workers) {
        this.steady = steady;
        double typical = StatUtils.mean(steady.readings().probes());
        probes = heater.probes().stream().map(Probe::name).toList();
        HeaterModel model = HeaterModel.build(cooling.plan(evenlyGridded(withCapacities(heater, typical))));
        ConductionSolver solver = new ConductionSolver(model, workers);
        double[] h = cooling.coefficients(model);
        double[] offsets = new double[h.length];
        double[] rest = model.newField(typical);
        basis = new ReducedBasis(model.cells());
        for (double rate : RATES) {
            solver.prepare(h, rate, rest);
            for (int load = 0; load <= (cooling.h().isPresent() ? 1 : 0); load++) {
                double[] response = new double[rest.length];
                solver.response(1 - load, MapArithmetic.times(h, -load), response, MODES);
                basis.add(response, 0);
            }
        }

        basis.projectOperator(solver);
        ModelReadings atRest = ModelReadings.of(solver.state(0, offsets, rest));
        capacity = new double[basis.size()][];
        for (int mode = 0; mode < basis.size(); mode++) {
            double[] field = basis.mode(mode);
            capacity[mode] = basis.project(MathArrays.ebeMultiply(field, solver.heatCapacities()));
            MapArithmetic.add(field, 1, rest);
            readings.add(ModelReadings.of(solver.state(0, offsets, field)).plus(-1, atRest));
        }
        heating = basis.project(solver.load(model.power() > 0 ? 1 / model.power() : 0, offsets));
        MapArithmetic.add(heating, -1, basis.project(solver.load(0, offsets)));
    }

    /** The heat is stored far from the test surface, where a case's own cells are largest. */
    private static Heater evenlyGridded(Heater heater) {
        Solids solids = new Solids(heater);
        double volume = solids.extent(0).length()
                * solids.extent(1).length()
                * solids.extent(2).length();
        return RunModel.coarsened(heater.withGrid(GridSettings.uniform(Math.cbrt(volume / CELLS))));
    }

    private static Heater withCapacities(Heater heater, double temperature) {
        List<Part> parts = new ArrayList<>();
        for (Part part : heater.parts()) {
            Material own = part.material();
            double usual = own.conductivity().at(Axis.Z, temperature) > LEAST_METAL_CONDUCTIVITY
                    ? METAL_CAPACITY
                    : INSULATION_CAPACITY;
            double byVolume = own.density().isPresent() && own.specificHeat().isPresent()
                    ? own.density().getAsDouble() * own.specificHeat().get().at(temperature)
                    : usual;
            parts.add(part.withMaterial(Material.of(1, byVolume / 1000, 1000).withConductivity(own.conductivity())));
        }
        return heater.withParts(parts);
    }

    /** A plateau's readings less those of the steady state at the same power and cooling. */
    ModelReadings lag(Plateau plateau, double liquid) {
        TimeBins history = plateau.history();
        double[] time = history.time();
        int first = Math.max(0, Edges.below(time, Math.nextDown(plateau.start())));
        int last = Edges.below(time, plateau.end());
        if (last <= first) {
            return ModelReadings.none(probes.size());
        }
        double[] unpowered =
                steady.moved(-steady.power(), liquid - steady.sink()).readings().probes();
        double[][] states = followed.computeIfAbsent(history, log -> follow(log, unpowered));
        double[] sink =
                solved(0, stored(MathArrays.ebeSubtract(states[first], states[last]), 1 / (time[last] - time[first])));
        ModelReadings lag = ModelReadings.none(probes.size());
        for (int mode = 0; mode < sink.length; mode++) {
            lag = lag.plus(sink[mode], readings.get(mode));
        }
        return lag;
    }

    /** The modes' coefficients in each bin, by backward Euler from a steady state that gives the first reading. */
    private double[][] follow(TimeBins history, double[] unpowered) {
        Log.Channel shallowest = history.block.get(0);
        int probe = probes.indexOf(shallowest.probe().name());
        double[] atProbe = atProbe(probe);
        double resistance = steady.perWatt().probes()[probe];
        DoubleUnaryOperator steadyPower =
                reading -> resistance > 0 ? Math.max(0, reading - unpowered[probe]) / resistance : 0;
        double firstReading = Signals.first(shallowest.readings());
        boolean logged = !Double.isNaN(Signals.first(history.power()));
        double startPower = Math.min(
                steadyPower.applyAsDouble(firstReading),
                logged ? Signals.first(history.power()) : Double.POSITIVE_INFINITY);
        double start = startPower > 0
                ? firstReading
                : beforeTheLog(history, probe, unpowered).orElse(firstReading);

        double[][] states = new double[history.time().length][heating.length];
        double power = startPower;
        double source = 0;
        for (int bin = 1; bin < states.length; bin++) {
            double reading = shallowest.readings()[bin];
            double now = logged ? history.power()[bin] : steadyPower.applyAsDouble(reading);
            power = Double.isNaN(now) ? power : now;
            double rate = 1 / (history.time()[bin] - history.time()[bin - 1]);
            double[] load = stored(states[bin - 1], rate);
            MapArithmetic.add(load, power - startPower, heating);
            double[] state = solved(rate, load);
            double[] perSource = atProbe.clone();
            basis.solve(perSource);
            if (!Double.isNaN(reading)) {
                source = (reading - start - MapArithmetic.dot(atProbe, state)) / MapArithmetic.dot(atProbe, perSource);
            }
            MapArithmetic.add(state, source, perSource);
            states[bin] = state;
        }
        return states;
    }

    /**
     * The temperature at which the block must have rested, unpowered, to leave its insulation as the log finds it. The
     * spray or the power is often turned on a little before the logger.
     */
    private OptionalDouble beforeTheLog(TimeBins history, int probe, double[] unpowered) {
        double[] perSource = solved(0, atProbe(probe));
        double own = MapArithmetic.dot(atProbe(probe), perSource);
        return history.probes().stream()
                .filter(channel -> !history.block.contains(channel))
                .mapToDouble(channel -> {
                    int other = probes.indexOf(channel.probe().name());
                    double share = MapArithmetic.dot(atProbe(other), perSource) / own;
                    double rise = (channel.readings()[0] - unpowered[other]) / share;
                    return share > LEAST_SHARE ? unpowered[probe] + rise : Double.NaN;
                })
                .filter(Double::isFinite)
                .average();
    }

    private double[] atProbe(int probe) {
        return readings.stream().mapToDouble(mode -> mode.probes()[probe]).toArray();
    }

    private double[] stored(double[] coefficients, double rate) {
        return MapArithmetic.of(capacity.length, row -> rate * MapArithmetic.dot(capacity[row], coefficients));
    }

    /** The coefficients that balance a load, with heat stored at a rate. The basis is left factorised for that rate. */
    private double[] solved(double rate, double[] load) {
        double[] coefficients = load.clone();
        basis.factorise(row -> MapArithmetic.times(capacity[row], rate));
        basis.solve(coefficients);
        return coefficients;
    }
}
