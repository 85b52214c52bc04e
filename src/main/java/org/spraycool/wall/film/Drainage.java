package org.spraycool.wall.film;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spraycool.base.PlaneGrid;

/** The film as a network: which cells feed which, and an order in which every cell comes after those that feed it. */
final class Drainage {

    /** For each side of each cell: the cell beyond it or -1, and the flow out through it. */
    private final int[] beyond;

    private final double[] outflow;

    /** For each cell: the share of its liquid that leaves the wall, and the cells that get the rest, with their shares. */
    private final double[] drained;

    private final int[] firstFed;
    private final int[] fed;
    private final double[] shares;
    private final double[] total;

    /** The cells from upstream to downstream. The array is read-only. */
    final int[] order;

    private final int[] unsortedFeeders;

    /** A stack of the unsorted cells whose feeders are all sorted. */
    private final int[] ready;

    private int readyCount;

    /** The network of the flows through the faces, when each cell also sheds a flow off the wall. */
    Drainage(PlaneGrid grid, FaceFlows flows, double[] shed) {
        beyond = new int[4 * grid.size()];
        outflow = new double[4 * grid.size()];
        total = shed.clone();
        order = new int[grid.size()];
        unsortedFeeders = new int[grid.size()];
        ready = new int[grid.size()];
        for (int cell = 0; cell < grid.size(); cell++) {
            for (CellSide side : CellSide.ALL) {
                int slot = side.slot(cell);
                beyond[slot] = side.neighbour(grid, cell);
                outflow[slot] = Math.max(0, flows.outflow(cell, side));
                if (outflow[slot] > 0 && beyond[slot] >= 0) {
                    unsortedFeeders[beyond[slot]]++;
                }
            }
        }
        sort();
        for (int slot = 0; slot < outflow.length; slot++) {
            total[slot / 4] += outflow[slot];
        }
        drained = new double[grid.size()];
        firstFed = new int[grid.size() + 1];
        fed = new int[2 * grid.size()];
        shares = new double[fed.length];
        for (int cell = 0; cell < grid.size(); cell++) {
            share(cell, shed[cell]);
        }
    }

    private void share(int cell, double shed) {
        int next = firstFed[cell];
        double leaving = shed;
        for (int slot = 4 * cell; slot < 4 * cell + 4; slot++) {
            if (beyond[slot] < 0) {
                leaving += outflow[slot];
            } else if (outflow[slot] > 0) {
                fed[next] = beyond[slot];
                shares[next++] = outflow[slot] / total[cell];
            }
        }
        drained[cell] = total[cell] > 0 ? leaving / total[cell] : 1;
        firstFed[cell + 1] = next;
    }

    /** Shares an amount that leaves a cell among the cells that it feeds, and returns the part that leaves the wall. */
    double pass(int cell, double amount, double[] inflow) {
        for (int link = firstFed[cell]; link < firstFed[cell + 1]; link++) {
            inflow[fed[link]] += shares[link] * amount;
        }
        return drained[cell] * amount;
    }

    /** Carries a flow from each cell downstream, adds it to the faces that it crosses, and returns where it ends. */
    double[] carry(double[] source, FaceFlows onto) {
        double[] held = source.clone();
        for (int cell : order) {
            if (total[cell] > 0) {
                for (CellSide side : CellSide.ALL) {
                    onto.addOutflow(cell, side, held[cell] * (outflow[side.slot(cell)] / total[cell]));
                }
                pass(cell, held[cell], held);
                held[cell] = 0;
            }
        }
        return held;
    }

    /** Follows each row as far as it can, so that a march along the order finds its cells in the processor's cache. */
    private void sort() {
        for (int cell = 0; cell < order.length; cell++) {
            if (unsortedFeeders[cell] == 0) {
                ready[readyCount++] = cell;
            }
        }
        int stuck = 0;
        for (int done = 0; done < order.length; done++) {
            while (readyCount == 0) {
                while (unsortedFeeders[stuck] == 0) {
                    stuck++;
                }
                cancelLoopAbove(stuck);
            }
            order[done] = ready[--readyCount];
            for (int slot = 4 * order[done] + 3; slot >= 4 * order[done]; slot--) {
                if (outflow[slot] > 0) {
                    release(slot);
                }
            }
        }
    }

    private void release(int slot) {
        if (beyond[slot] >= 0 && --unsortedFeeders[beyond[slot]] == 0) {
            ready[readyCount++] = beyond[slot];
        }
    }

    /** Offset nozzles can stir the film. Flow round a closed loop takes no liquid anywhere, so it is subtracted. */
    private void cancelLoopAbove(int start) {
        Map<Integer, Integer> placeOfCell = new HashMap<>();
        List<Integer> path = new ArrayList<>();
        int cell = start;
        while (placeOfCell.putIfAbsent(cell, path.size()) == null) {
            int slot = unsortedFeed(cell);
            path.add(slot);
            cell = slot / 4;
        }
        List<Integer> loop = path.subList(placeOfCell.getOrDefault(cell, 0), path.size());
        double least = loop.stream().mapToDouble(slot -> outflow[slot]).min().orElseThrow();
        for (int slot : loop) {
            outflow[slot] -= least;
            if (outflow[slot] == 0) {
                release(slot);
            }
        }
    }

    private int unsortedFeed(int cell) {
        for (CellSide side : CellSide.ALL) {
            int feeder = beyond[side.slot(cell)];
            if (feeder >= 0
                    && unsortedFeeders[feeder] > 0
                    && outflow[side.opposite().slot(feeder)] > 0) {
                return side.opposite().slot(feeder);
            }
        }
        throw new IllegalStateException("cell " + cell + " waits for a feeder that it does not have");
    }
}
