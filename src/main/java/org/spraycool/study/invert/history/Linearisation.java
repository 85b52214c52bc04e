package org.spraycool.study.invert.history;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;

/** The heater along one course of its temperatures, with its properties frozen over stretches of the log. */
final class Linearisation {
    /** A stretch ends when some property has changed by this share, unless that makes too many stretches. */
    private static final double CHANGE = 0.004;

    /** A change of the run-off's h by 8% counts as one of {@link #CHANGE} in a property. */
    private static final double RUN_OFF_SCALE = 20;

    private final Modes[] byRow;
    private final BitSet changes;

    /** Along the given state and h of the run-off at each row, in at most so many stretches. */
    Linearisation(ReducedHeater heater, double[][] states, double[] runOffH, int most) {
        double[][] properties = Dense.rows(
                states.length,
                row -> MathArrays.concatenate(
                        heater.properties(states[row]), new double[] {Math.log1p(runOffH[row]) / RUN_OFF_SCALE}));
        changes = divide(properties, CHANGE, most);
        byRow = new Modes[states.length];
        for (int from = 1, to; from < states.length; from = to) {
            to = changes.nextSetBit(from + 1) < 0 ? states.length : changes.nextSetBit(from + 1);
            double[] mean = new double[states[0].length];
            for (int row = from; row < to; row++) {
                MapArithmetic.add(mean, 0.5 / (to - from), MathArrays.ebeAdd(states[row - 1], states[row]));
            }
            Arrays.fill(byRow, from, to, heater.modes(mean, StatUtils.mean(runOffH, from, to - from)));
        }
        byRow[0] = byRow[1];
    }

    private static BitSet divide(double[][] properties, double change, int most) {
        BitSet changes = new BitSet();
        double[] first = properties[0];
        for (int row = 2; row < properties.length; row++) {
            if (MapArithmetic.largestDifference(properties[row], first) > change) {
                changes.set(row);
                first = properties[row - 1];
            }
        }
        return changes.cardinality() < most ? changes : divide(properties, 1.2 * change, most);
    }

    /** The modes over the step that ends on a row. */
    Modes at(int row) {
        return byRow[row];
    }

    /** Whether that step has other modes than the step before. */
    boolean changesAt(int row) {
        return changes.get(row);
    }

    boolean isConstant() {
        return changes.isEmpty();
    }
}
