package org.spraycool.format.matrix;

import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;

/**
 * A block's first row or first column, as evidence for {@link LabelRule}. Labels run in even steps, but so does a linear
 * field; what tells them apart is that labels do not continue the readings beside them.
 *
 * @param from 1 to leave out the corner, and otherwise 0
 */
record Edge(Block block, boolean top, int from) {
    /** Readings do not run in even steps by chance over this many cells. */
    private static final int CERTAIN_LENGTH = 8;

    /** From this many cells on, even steps count even if only one line of readings follows. */
    static final int TELLING_LENGTH = 4;

    /** How far a rounded coordinate may lie from its place, in steps. */
    private static final double ROUNDING = 0.2;

    private static final double EXACT = 1e-6;

    int length() {
        return (top ? block.columns() : block.rows()) - from;
    }

    double[] numbers() {
        return MapArithmetic.of(length(), i -> at(0, i));
    }

    /** Whether the edge is labels beyond doubt. */
    boolean isLabels() {
        return length() >= CERTAIN_LENGTH
                && isEven(0, ROUNDING)
                && (standsApart() || (counts() && !isEven(1, ROUNDING)));
    }

    /** Whether the edge runs as labels do, and is not the start of a ramp in the readings. */
    boolean couldBeLabels() {
        boolean ramp = isEven(1, ROUNDING) && !standsApart() && (length() > 2 || step(1) == step(0));
        boolean leavesRoom = length() >= TELLING_LENGTH || (top ? block.rows() : block.columns()) > 2;
        return !ramp && leavesRoom && (length() > 2 ? isEven(0, standsApart() ? ROUNDING : EXACT) : counts());
    }

    /** Whether the second or third line could be labels too, as under indices and coordinates both. */
    boolean isStacked() {
        return length() >= TELLING_LENGTH
                && IntStream.of(1, 2)
                        .anyMatch(depth ->
                                isEven(depth, ROUNDING) && jump(depth) > 5 * jump(depth + 1) + Math.abs(step(depth)));
    }

    boolean isMonotonic() {
        return length() > 1 && IntStream.range(1, length()).allMatch(i -> (at(0, i) - at(0, i - 1)) * step(0) > 0);
    }

    /** Whether it counts from 0 or from 1. */
    private boolean counts() {
        return isEven(0, EXACT) && step(0) == 1 && (at(0, 0) == 0 || at(0, 0) == 1);
    }

    boolean standsApart() {
        return jump(0) > 3 * jump(1) + Math.abs(step(0)) / 2;
    }

    /** A cell of the line that is {@code depth} lines in from the edge. */
    private double at(int depth, int i) {
        return top ? block.at(depth, from + i) : block.at(from + i, depth);
    }

    private double step(int depth) {
        return (at(depth, length() - 1) - at(depth, 0)) / (length() - 1);
    }

    private boolean isEven(int depth, double tolerance) {
        return length() > 1
                && IntStream.range(0, length())
                        .allMatch(i -> Math.abs(at(depth, i) - at(depth, 0) - i * step(depth))
                                < tolerance * Math.abs(step(depth)));
    }

    /** The mean size of the difference between the lines at a depth and the next; NaN if they share no readings. */
    private double jump(int depth) {
        return IntStream.range(0, length())
                .mapToDouble(i -> Math.abs(at(depth, i) - at(depth + 1, i)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
