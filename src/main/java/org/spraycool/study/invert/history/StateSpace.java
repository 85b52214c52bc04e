package org.spraycool.study.invert.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spraycool.base.MapArithmetic;

/**
 * The heater, its unknown flux and its probes as one linear system. The state is the modes' amplitudes, the stations'
 * fluxes, the number 1, the fluxes' slopes, each probe's lagging reading if there is a lag, and each probe's offset if they
 * have any. The flux is linear over a step, for which the modes are integrated exactly.
 */
final class StateSpace {
    final PreparedLog log;
    final Linearisation heater;
    final List<FluxPrior> priors;
    final int stations;

    /** Where each part of the state starts. */
    final int flux;

    final int slope;
    final int offset;
    final int size;
    private final int one;
    private final int lagging;

    private final ProbedHeater probed;
    private final Variant variant;

    /**
     * The case with a change to an uncertain input. A heater whose conductances are all k times the case's runs k times as
     * fast, under 1/k of the power and of the flux, so it needs no modes of its own.
     *
     * @param moved whether a probe is moved by the error of its depth
     */
    record Variant(double conductance, double capacity, double power, IntPredicate moved) {
        static final Variant EXACT = new Variant(1, 1, 1, probe -> false);
    }

    StateSpace(ProbedHeater probed, Linearisation heater, List<FluxPrior> priors, Variant variant, boolean offsets) {
        this.probed = probed;
        this.priors = priors;
        this.heater = heater;
        this.variant = variant;
        log = probed.log;
        stations = probed.stations.count();
        flux = heater.at(0).rates().length;
        one = flux + stations;
        slope = one + 1;
        lagging = slope + stations;
        offset = lagging + (probed.lag > 0 ? log.probes() : 0);
        size = offset + (offsets ? log.probes() : 0);
    }

    double load(int row) {
        return log.load[row] * variant.power() / variant.conductance();
    }

    /** The state with these amplitudes and settled probes. {@code unit} is 1, or 0 for a difference of states. */
    double[] start(double[] amplitudes, double unit) {
        double[] state = Arrays.copyOf(amplitudes, size);
        state[one] = unit;
        for (int probe = 0; probe < offset - lagging; probe++) {
            state[lagging + probe] = MapArithmetic.dot(atProbe(probe, 0), state);
        }
        return state;
    }

    /** The matrix that takes the state from the row before to this one. */
    double[][] transition(int row) {
        Modes modes = heater.at(row);
        double speed = variant.conductance() / variant.capacity();
        double step = log.step(row);
        double[][] matrix = CommonOps_DDRM.identity(size).get2DData();
        for (int mode = 0; mode < flux; mode++) {
            double gain = Modes.gain(modes.rates()[mode], speed * step);
            double ramp = Modes.rampGain(modes.rates()[mode], speed * step) / speed;
            matrix[mode][mode] = Math.max(0, 1 - modes.rates()[mode] * gain);
            matrix[mode][one] = gain * (modes.forcing()[mode] + load(row) * modes.perLoad()[mode]);
            for (int station = 0; station < stations; station++) {
                double drive = modes.perFlux()[station][mode] / variant.conductance();
                matrix[mode][flux + station] = drive * gain;
                matrix[mode][slope + station] = drive * ramp;
            }
        }
        for (int station = 0; station < stations; station++) {
            matrix[flux + station][slope + station] = step;
        }
        for (int probe = 0; probe < offset - lagging; probe++) {
            double keeps = Math.exp(-step / probed.lag);
            double fromEnd = Modes.rampGain(1 / probed.lag, step) / (probed.lag * step);
            double[] sensed = atProbe(probe, row);
            matrix[lagging + probe][lagging + probe] = keeps;
            MapArithmetic.add(matrix[lagging + probe], 1 - keeps - fromEnd, sensed);
            MapArithmetic.add(matrix[lagging + probe], fromEnd, Dense.combine(matrix, sensed));
        }
        return heater.changesAt(row) ? Dense.times(matrix, changeOfModes(row)) : matrix;
    }

    /** Whether two rows have the same transition. */
    boolean stepsAlike(int row, int other) {
        return !heater.changesAt(row)
                && !heater.changesAt(other)
                && log.load[row] == log.load[other]
                && Math.abs(log.step(row) - log.step(other)) < 1e-9 * log.step(row);
    }

    private double[][] changeOfModes(int row) {
        double[][] change = CommonOps_DDRM.identity(size).get2DData();
        double[][] among =
                Dense.times(heater.at(row - 1).shapes(), heater.at(row).amplitudes());
        Arrays.setAll(change, i -> i < flux ? Arrays.copyOf(among[i], size) : change[i]);
        return Dense.transpose(change);
    }

    /** The weights of the state in a probe's reading. */
    double[] reading(int probe, int row) {
        double[] weights = offset > lagging ? new double[size] : atProbe(probe, row);
        for (int own = lagging + probe; own < size; own += log.probes()) {
            weights[own] = 1;
        }
        return weights;
    }

    /** The weights of the state in the flux at each of the heater's places, and then in the temperature at each. */
    double[][] outputs(int row) {
        int places = probed.places.size();
        double[][] weights = new double[2 * places][size];
        for (int place = 0; place < places; place++) {
            System.arraycopy(probed.places.get(place).shares(), 0, weights[place], flux, stations);
            weights[places + place] = temperature(probed.places.get(place).point(), row);
        }
        return weights;
    }

    private double[] atProbe(int probe, int row) {
        return temperature(variant.moved().test(probe) ? log.probes() + probe : probe, row);
    }

    private double[] temperature(int point, int row) {
        double[] readout = heater.at(row).readouts()[point];
        double[] weights = new double[size];
        System.arraycopy(readout, 0, weights, 0, one);
        for (int station = flux; station < one; station++) {
            weights[station] /= variant.conductance();
        }
        weights[one] = readout[one] + load(row) * readout[one + 1];
        return weights;
    }
}
