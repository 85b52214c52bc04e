package org.spraycool.heater.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.NodeShares;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.SolidProperty;

/**
 * The heat that each node holds, against its temperature. A time step that balances this enthalpy, and not capacity
 * times temperature, conserves energy however the specific heat varies. It is immutable.
 */
public final class HeatStorage {
    private static final double SETTLED = 1e-10;
    private static final int MOST_ITERATIONS = 100;

    private static final SolidProperty UNIT = SolidProperty.constant(1);

    /** Each distinct specific heat. All the constant ones are counted as {@link #UNIT}, on that much more mass. */
    private final SolidProperty[] specificHeats;

    /** The mass of each at each node. */
    private final double[][] masses;

    /** Every part must have a density and a specific heat. */
    public HeatStorage(Network network) {
        int parts = network.solids().count();
        Map<SolidProperty, double[]> densities = new LinkedHashMap<>();
        for (int part = 0; part < parts; part++) {
            Material material = network.solids().part(part).material();
            SolidProperty own = material.specificHeat().orElseThrow();
            densities.computeIfAbsent(own.isConstant() ? UNIT : own, key -> new double[parts])[part] =
                    material.density().orElseThrow() * (own.isConstant() ? own.at(0) : 1);
        }
        specificHeats = densities.keySet().toArray(new SolidProperty[0]);
        masses = densities.values().stream()
                .map(density -> new NodeShares(network, density, false).byNode())
                .toArray(double[][]::new);
    }

    /** Whether no specific heat varies, so that a time step is linear. */
    public boolean isConstant() {
        return specificHeats.length == 1 && specificHeats[0].isConstant();
    }

    /** A node's heat capacity in J/K; 0 outside the solid. */
    public double capacity(int node, double temperature) {
        double capacity = 0;
        for (int kind = 0; kind < masses.length; kind++) {
            capacity += masses[kind][node] > 0 ? masses[kind][node] * specificHeats[kind].at(temperature) : 0;
        }
        return capacity;
    }

    /** The heat in joules that takes a node from one temperature to another. */
    private double heat(int node, double from, double to) {
        double heat = 0;
        for (int kind = 0; kind < masses.length; kind++) {
            heat += masses[kind][node] > 0 ? masses[kind][node] * specificHeats[kind].integral(from, to) : 0;
        }
        return heat;
    }

    /** Writes each node's heat from one field to another, and its {@link #capacity} there. */
    void linearise(double[] from, double[] to, double[] heats, double[] capacities) {
        Arrays.fill(heats, 0);
        Arrays.fill(capacities, 0);
        for (int kind = 0; kind < masses.length; kind++) {
            double[] mass = masses[kind];
            for (int node = 0; node < heats.length; node++) {
                if (mass[node] > 0) {
                    specificHeats[kind].addTo(node, heats, capacities, mass[node], from[node], to[node]);
                }
            }
        }
    }

    /** The heat in joules that takes the heater from one field to another. */
    public double heat(double[] from, double[] to) {
        double heat = 0;
        for (int node = 0; node < from.length; node++) {
            heat += heat(node, from[node], to[node]);
        }
        return heat;
    }

    /**
     * The field whose enthalpy lies a share of the way from one field's to another's, or beyond it. A method of several
     * stages or steps must form its history with this to conserve energy.
     */
    public double[] toward(double[] from, double[] to, double share) {
        return MapArithmetic.of(from.length, node -> toward(node, from[node], to[node], share));
    }

    private double toward(int node, double from, double to, double share) {
        int kinds = 0;
        SolidProperty last = UNIT;
        for (int kind = 0; kind < masses.length; kind++) {
            if (masses[kind][node] > 0) {
                kinds++;
                last = specificHeats[kind];
            }
        }
        double guess = from + share * (to - from);
        if (kinds > 1) {
            return temperatureAfter(node, from, share * heat(node, from, to), guess);
        }
        return last.isConstant() ? guess : last.toward(from, to, share);
    }

    /** Newton's method, with bisection wherever a peak in the specific heat throws it out of its bracket. */
    private double temperatureAfter(int node, double start, double heat, double guess) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double temperature = guess;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double step = (heat - heat(node, start, temperature)) / capacity(node, temperature);
            if (!(Math.abs(step) > SETTLED)) {
                break;
            }
            if (step > 0) {
                low = temperature;
            } else {
                high = temperature;
            }
            double next = temperature + step;
            temperature = next > low && next < high ? next : 0.5 * (low + high);
        }
        return temperature;
    }
}
