package org.spraycool.spray.impact;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.flight.ParcelBatch;

/**
 * One replicate's sums over the drops that land in each cell of a grid. A cell's eight sums lie side by side, and one
 * more cell at the end takes what lands off the grid.
 */
final class GridTally {
    static final int FLOW = 0;

    /** The others are sums of the flow times -vz, vx, vy, 1/d, 1/d³, the speed, and the speed squared times d. */
    static final int NORMAL = 1;

    static final int ALONG_X = 2;
    static final int ALONG_Y = 3;
    static final int SURFACE = 4;
    static final int NUMBER = 5;
    static final int SPEED = 6;
    static final int INERTIA = 7;
    static final int SUMS = 8;

    final PlaneGrid grid;
    final double[] sums;

    private final int columns;
    private final int offGrid;
    private final Outline bounds;
    private final AxisLocator alongX;
    private final AxisLocator alongY;
    private final CellCoverage coverage;
    private final int[] places = new int[ParcelBatch.CAPACITY];
    private final Polygon patch = new Polygon();
    private final Polygon offcut = new Polygon();

    GridTally(PlaneGrid grid) {
        this.grid = grid;
        columns = grid.columns();
        offGrid = grid.size();
        sums = new double[Math.multiplyExact(SUMS, offGrid + 1)];
        alongX = new AxisLocator(grid.xEdges());
        alongY = new AxisLocator(grid.yEdges());
        bounds = grid.bounds();
        coverage = new CellCoverage(grid, alongX, alongY);
    }

    /** The sums over all the cells, and off the grid. */
    double[] total() {
        double[] total = new double[SUMS];
        for (int at = 0; at < sums.length; at++) {
            total[at % SUMS] += sums[at];
        }
        return total;
    }

    /** Counts the parcels that have the given fate as points, each with the given flow at launch. */
    void addPoints(ParcelBatch batch, Fate fate, double launched) {
        byte code = fate.code();
        // With the cells found first, the processor need not wait for each address before it goes on to the next
        // parcel.
        Arrays.fill(places, 0);
        alongX.locate(batch.count, batch.x, SUMS, places);
        alongY.locate(batch.count, batch.y, SUMS * columns, places);
        for (int i = 0; i < batch.count; i++) {
            if (batch.fate[i] == code) {
                int at = places[i] < 0 ? SUMS * offGrid : places[i];
                double flow = launched - launched * batch.evaporated[i];
                double vx = batch.vx[i];
                double vy = batch.vy[i];
                double vz = batch.vz[i];
                double square = vx * vx + vy * vy + vz * vz;
                double diameter = batch.diameter[i];
                double inverse = 1 / diameter;
                sums[at + INERTIA] += flow * square * diameter;
                sums[at + FLOW] += flow;
                sums[at + NORMAL] -= flow * vz;
                sums[at + ALONG_X] += flow * vx;
                sums[at + ALONG_Y] += flow * vy;
                sums[at + SURFACE] += flow * inverse;
                sums[at + NUMBER] += flow * inverse * inverse * inverse;
                sums[at + SPEED] += flow * Math.sqrt(square);
            }
        }
    }

    /**
     * Shares a patch's flow among the cells by their solid angles, on a face at the given height.
     *
     * @param carried the sums for each unit of that flow, but with the velocity less the speed along the nozzle's line
     * @param shadows take their share of each cell's flow; null for none
     * @param open stands in for them off the grid: 0 if the patch is in a shadow, and else 1
     * @return the flow that was not in a shadow
     */
    double spread(Polygon inPlane, double height, double[] carried, @Nullable Shadows shadows, double open) {
        patch.project(inPlane, height);
        if (!patch.meets(bounds)) {
            return addWhole(offGrid, patch, carried, open);
        }
        double landed = 0;
        while (patch.cutOff(bounds, offcut)) {
            landed += addWhole(offGrid, offcut, carried, open);
        }
        double total = patch.count == 0 ? 0 : coverage.measure(patch);
        if (total > 0) {
            double scale = patch.flow / total;
            for (int k = 0; k < coverage.count; k++) {
                int cell = coverage.cell[k];
                double flow = scale * coverage.solidAngle[k] * (shadows == null ? 1 : shadows.openShare(cell, open));
                add(cell, flow, carried, coverage.sightX[k], coverage.sightY[k], coverage.sightZ[k]);
                landed += flow;
            }
        } else if (patch.count > 0) {
            int cell = alongX.cellOf(patch.x[0]) + columns * alongY.cellOf(patch.y[0]);
            landed += addWhole(cell, patch, carried, shadows == null ? 1 : shadows.openShare(cell, open));
        }
        return landed;
    }

    private double addWhole(int cell, Polygon whole, double[] carried, double share) {
        Vector3d sight = whole.meanSightLine();
        add(cell, share * whole.flow, carried, sight.x, sight.y, sight.z);
        return share * whole.flow;
    }

    private void add(int cell, double flow, double[] carried, double sightX, double sightY, double sightZ) {
        int at = SUMS * cell;
        double speed = carried[SPEED];
        double normal = carried[NORMAL] - speed * sightZ;
        sums[at + INERTIA] += flow * carried[INERTIA];
        sums[at + FLOW] += flow * carried[FLOW];
        sums[at + NORMAL] += normal > 0 ? flow * normal : 0;
        sums[at + ALONG_X] += flow * (carried[ALONG_X] + speed * sightX);
        sums[at + ALONG_Y] += flow * (carried[ALONG_Y] + speed * sightY);
        sums[at + SURFACE] += flow * carried[SURFACE];
        sums[at + NUMBER] += flow * carried[NUMBER];
        sums[at + SPEED] += flow * speed;
    }
}
