package org.spraycool.study.invert.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;

/**
 * The flux that minimises the misfit to the readings plus the penalty of each station's {@link FluxPrior}, with its
 * variance: a Kalman filter forward, and its adjoint backward (the Bryson–Frazier smoother). Its cost is linear in the rows.
 */
final class Smoother {
    /**
     * A real flux is not straight from row to row, so this share of what a step's bend does to its own reading counts as
     * noise. Without it, the flux of a slow log would swing up and down to match a sudden change.
     */
    private static final double BETWEEN_ROWS = 0.2;

    /** Each of the system's {@link StateSpace#outputs} at each row. The stations' fluxes come first. */
    final double[][] values;

    final double[][] variances;

    /** Each probe's readings less the model's, K; NaN where there is none. */
    final double[][] residuals;

    /** For each probe, the sum of its squared standardised residuals, and the degrees of freedom that they have. */
    final double[] misfit;

    final double[] freedom;

    /** For each station and step, the square of its bend over its length, and the share of the bend that the readings fix. */
    final double[][] bendSquares;

    final double[][] bendFreedoms;

    final StateSpace system;
    private final PreparedLog log;
    private final double[] start;

    /** One reading as the filter took it: how far it was from its forecast, that difference's variance, and its own. */
    private record Update(int probe, double[] weights, double[] gain, double surprise, double variance, double noise) {}

    /** What the filter leaves of a row: its readings, the last first, and the state's covariance with each output. */
    private record Filtered(Deque<Update> updates, double[][] withOutputs) {}

    /**
     * @param covariance that of the first state
     * @param noise each probe's standard deviation, K; an infinite one leaves the probe out
     */
    Smoother(StateSpace system, double[] first, double[][] covariance, double[][] readings, double[] noise) {
        this.system = system;
        log = system.log;
        values = new double[system.outputs(0).length][log.rows()];
        variances = new double[values.length][log.rows()];
        residuals = Dense.rows(log.probes(), probe -> MapArithmetic.filled(log.rows(), Double.NaN));
        misfit = new double[log.probes()];
        freedom = new double[log.probes()];
        bendSquares = new double[system.stations][log.rows()];
        bendFreedoms = new double[system.stations][log.rows()];
        double[] adjoint = smooth(
                filter(first.clone(), Dense.rows(first.length, row -> covariance[row].clone()), readings, noise));
        start = MathArrays.ebeAdd(first, Dense.combine(covariance, adjoint));
    }

    private List<Filtered> filter(double[] state, double[][] covariance, double[][] readings, double[] noise) {
        List<Filtered> rows = new ArrayList<>();
        double[][] step = {};
        for (int row = 0; row < log.rows(); row++) {
            if (row > 0) {
                // A bend is a change of the slope at the start of a step.
                for (int station = 0; station < system.stations; station++) {
                    covariance[system.slope + station][system.slope + station] +=
                            system.priors.get(station).bendVariance(row);
                }
                step = row > 1 && system.stepsAlike(row, row - 1) ? step : system.transition(row);
                state = Dense.times(step, state);
                covariance = Dense.onBothSides(step, covariance);
            }
            Deque<Update> updates = new ArrayDeque<>(log.probes());
            for (int probe = 0; probe < log.probes(); probe++) {
                if (Double.isFinite(readings[probe][row] + noise[probe])) {
                    double[] weights = system.reading(probe, row);
                    double own =
                            noise[probe] * noise[probe] + log.rounding[probe][row] + betweenRows(step, weights, row);
                    double[] shared = Dense.combine(covariance, weights);
                    double variance = Math.max(0, MapArithmetic.dot(weights, shared)) + own;
                    double surprise = readings[probe][row] - MapArithmetic.dot(weights, state);
                    MapArithmetic.add(state, surprise / variance, shared);
                    Dense.addOuter(-1 / variance, shared, shared, covariance);
                    updates.push(new Update(
                            probe, weights, MathArrays.scale(1 / variance, shared), surprise, variance, own));
                }
            }
            double[][] outputs = system.outputs(row);
            double[][] withOutputs = Dense.times(outputs, covariance);
            for (int output = 0; output < outputs.length; output++) {
                values[output][row] = MapArithmetic.dot(outputs[output], state);
                variances[output][row] = MapArithmetic.dot(outputs[output], withOutputs[output]);
            }
            rows.add(new Filtered(updates, withOutputs));
        }
        return rows;
    }

    /** The variance that a reading with these weights gains by {@link #BETWEEN_ROWS}. */
    private double betweenRows(double[][] step, double[] weights, int row) {
        double variance = 0;
        for (int station = 0; station < system.stations && row > 0; station++) {
            int slope = system.slope + station;
            double effect =
                    BETWEEN_ROWS * MapArithmetic.dot(weights, MapArithmetic.of(step.length, i -> step[i][slope]));
            variance += effect * effect * system.priors.get(station).bendVariance(row);
        }
        return variance;
    }

    /** Returns the adjoint before the first readings. {@code information} is the adjoint's covariance. */
    private double[] smooth(List<Filtered> rows) {
        double[] adjoint = new double[system.size];
        double[][] information = new double[system.size][system.size];
        double[][] back = {};
        for (int row = log.rows() - 1; row >= 0; row--) {
            boolean last = row == log.rows() - 1;
            for (int output = 0; output < values.length; output++) {
                double[] shared = rows.get(row).withOutputs()[output];
                values[output][row] += MapArithmetic.dot(shared, adjoint);
                double left = variances[output][row] - MapArithmetic.dot(shared, Dense.combine(information, shared));
                // Where later readings remove nearly all of a variance, what is left is rounding error.
                boolean lost = !last && left < 1e-5 * variances[output][row];
                variances[output][row] = Math.max(left, lost ? variances[output][row + 1] : 0);
            }
            for (Update update : rows.get(row).updates()) {
                residuals[update.probe()][row] = assimilate(update, adjoint, information);
            }
            if (row > 0) {
                back = !last && system.stepsAlike(row, row + 1) ? back : Dense.transpose(system.transition(row));
                adjoint = Dense.times(back, adjoint);
                information = Dense.onBothSides(back, information);
                for (int station = 0; station < system.stations; station++) {
                    int slope = system.slope + station;
                    double variance = system.priors.get(station).bendVariance(row);
                    bendSquares[station][row] = Math.pow(variance * adjoint[slope], 2) / log.step(row);
                    bendFreedoms[station][row] = Math.max(0, variance * information[slope][slope]);
                }
            }
        }
        return adjoint;
    }

    /** Adds one reading to the adjoint and to its covariance, and returns its residual. */
    private double assimilate(Update update, double[] adjoint, double[][] information) {
        double[] pulled = Dense.combine(information, update.gain());
        double score = update.surprise() / update.variance() - MapArithmetic.dot(update.gain(), adjoint);
        double precision = 1 / update.variance() + MapArithmetic.dot(update.gain(), pulled);
        MapArithmetic.add(adjoint, score, update.weights());
        MapArithmetic.add(pulled, -precision / 2, update.weights());
        Dense.addOuter(-1, update.weights(), pulled, information);
        Dense.addOuter(-1, pulled, update.weights(), information);
        misfit[update.probe()] += update.noise() * score * score;
        freedom[update.probe()] += update.noise() * precision;
        return update.noise() * score;
    }

    /** The heater's field at each row under the estimated flux, in the basis. */
    double[][] fields() {
        double[][] fields = new double[log.rows()][];
        double[] state = start.clone();
        for (int row = 0; row < fields.length; row++) {
            for (int station = 0; station < system.stations && row > 0; station++) {
                state[system.flux + station] = values[station][row - 1];
                state[system.slope + station] = (values[station][row] - values[station][row - 1]) / log.step(row);
            }
            state = row > 0 ? Dense.times(system.transition(row), state) : state;
            fields[row] = Dense.combine(system.heater.at(row).shapes(), state);
        }
        return fields;
    }

    /** A probe's estimated constant error, K. */
    double offset(int probe) {
        return system.size > system.offset ? start[system.offset + probe] : 0;
    }
}
