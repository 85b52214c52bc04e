package org.spraycool.wall.film;

import java.util.Arrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/**
 * Spreads the landed liquid over the surface, before any of it evaporates.
 *
 * <p>Liquid that meets a wall at the angle φ leaves as a sheet in every direction θ from its own, with the density
 *
 * <pre>f(θ) = sin³φ / (2π (1 - cos φ cos θ)²)</pre>
 *
 * (Hasson and Peck 1964, AIChE J. 10, 752). This keeps its mass, its tangential momentum and its kinetic energy, and
 * has no free constant. Wall friction slows a sheet but does not turn it, so each direction is carried straight by one
 * upwind finite-volume sweep.
 *
 * <p>Sheets that meet collide. A first pass lets them cross, to find which way the film prevails at each place: its net
 * momentum, in which a sheet counts for less the further it has run. In the second pass, a sheet that runs against that
 * direction stops, unless drops still drive it. Its liquid goes with the prevailing film, to the seam between two sprays
 * and along it. Where seams converge with no way out, as in the middle of a hollow cone, it leaves the wall as a fountain.
 *
 * <p>A sheet runs on over a step down, and stops at a step up as it does against another sheet.
 */
final class Sheets {
    /** Resolves the narrowest sheet, about 8° wide at a grazing angle of 8°. */
    private static final int DIRECTIONS = 64;

    private static final int QUADRANT = DIRECTIONS / 4;

    /** The directions are gathered into this many sectors to find the strongest stream. */
    private static final int SECTORS = 16;

    /** Keeps the density finite for liquid that arrives along the wall. */
    private static final double FLATTEST = 0.999;

    /** A sheet that has run the mean distance has lost this share of its momentum. Assumed; it only decides near ties. */
    private static final double SLOWING = 0.5;

    /** A sheet that meets the film head on stops within this share of the distance that it has run. Assumed. */
    private static final double STOPPING_RUN = 0.1;

    /** Drops drive a sheet if, at their rate here, its run would have gathered this share of its flow. */
    private static final double DRIVEN = 0.25;

    /** Where the prevailing momentum is less than this share of the sheets' flow, its direction fades. */
    private static final double BALANCED = 0.02;

    private final Deposition deposit;
    private final PlaneGrid grid;
    private final double[] heights;
    private final double[] cosines = new double[DIRECTIONS];
    private final double[] sines = new double[DIRECTIONS];
    private final double[] leanX;
    private final double[] leanY;
    private final double[] strength;

    /** The direction in which the film prevails; zero in the first pass. */
    private final double[] prevailingX;

    private final double[] prevailingY;

    private final Pass film;

    /** What leaves the wall in each cell, as a fountain or into a gap, m³/s. */
    private final double[] shed;

    /** The sums over all the sheets. */
    private final class Pass {
        /** In m³/s, and the same times the distance run. */
        final FaceFlows flows = new FaceFlows(grid);

        final FaceFlows runs = new FaceFlows(grid);

        /** In each cell: the flow for each unit of width, that times the distance run, and the flow by sector. */
        final double[] grossFlow = new double[grid.size()];

        final double[] grossRun = new double[grid.size()];
        final float[] bySector = new float[SECTORS * grid.size()];

        /** The flow of the sheets that end in each cell, m³/s. */
        final double[] stopped = new double[grid.size()];

        Pass() {
            for (int first = 0; first < DIRECTIONS; first += QUADRANT) {
                new Sweep(first, this).overGrid();
            }
        }
    }

    /** @param heights of the wall in each cell; -∞ in a gap */
    Sheets(Deposition deposit, double[] heights) {
        this.heights = heights;
        this.deposit = deposit;
        grid = deposit.grid();
        leanX = new double[grid.size()];
        leanY = new double[grid.size()];
        strength = new double[grid.size()];
        prevailingX = new double[grid.size()];
        prevailingY = new double[grid.size()];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double angle = 2 * Math.PI * (direction + 0.5) / DIRECTIONS;
            cosines[direction] = Math.cos(angle);
            sines[direction] = Math.sin(angle);
        }
        for (int cell = 0; cell < grid.size(); cell++) {
            aim(cell);
        }
        FaceFlows prevailing = prevail(new Pass());
        film = new Pass();
        shed = new Drainage(grid, prevailing, new double[grid.size()]).carry(film.stopped, film.flows);
    }

    Drainage drainage() {
        return new Drainage(grid, film.flows, shed);
    }

    /** The film's net flow through each face of the grid, m³/s. */
    FaceFlows flows() {
        return film.flows;
    }

    /**
     * The greatest flow of running sheets across a unit of width, from one side only, over the mean distance that they
     * have run, m/s. Sheets that meet therefore renew the wall as one of them would, and liquid that has stopped does not.
     */
    double renewal(int cell) {
        if (!(film.grossRun[cell] > 0)) {
            return 0;
        }
        // A half plane of sectors turns once round the compass.
        double x = 0;
        double y = 0;
        double greatest = 0;
        for (int step = 0; step < SECTORS + SECTORS / 2; step++) {
            int sector = step % SECTORS;
            double flow = film.bySector[cell * SECTORS + sector];
            if (step >= SECTORS / 2) {
                flow += film.bySector[cell * SECTORS + (step - SECTORS / 2) % SECTORS];
            }
            int middle = sector * (DIRECTIONS / SECTORS) + DIRECTIONS / SECTORS / 2;
            x += flow * (cosines[middle - 1] + cosines[middle]) / 2;
            y += flow * (sines[middle - 1] + sines[middle]) / 2;
            greatest = Math.max(greatest, x * x + y * y);
        }
        return Math.sqrt(greatest) * film.grossFlow[cell] / film.grossRun[cell];
    }

    private boolean isGap(int cell) {
        return heights[cell] == Double.NEGATIVE_INFINITY;
    }

    private void aim(int cell) {
        if (!(deposit.flow(cell) > 0)) {
            return;
        }
        double x = deposit.momentumX()[cell];
        double y = deposit.momentumY()[cell];
        double along = Math.sqrt(x * x + y * y);
        if (along > 0) {
            double normal = deposit.pressure()[cell];
            double lean = Math.min(FLATTEST, along / Math.sqrt(along * along + normal * normal));
            leanX[cell] = lean * x / along;
            leanY[cell] = lean * y / along;
        }
        double sum = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            sum += density(cell, cosines[direction], sines[direction]);
        }
        strength[cell] = deposit.flow(cell) / sum;
    }

    private double density(int cell, double cos, double sin) {
        double gap = 1 - leanX[cell] * cos - leanY[cell] * sin;
        return 1 / (gap * gap);
    }

    /** Sets the direction in which the film prevails, and returns its momentum through the faces, to some scale. */
    private FaceFlows prevail(Pass crossing) {
        FaceFlows momentum = new FaceFlows(grid);
        for (int cell = 0; cell < grid.size(); cell++) {
            for (CellSide side : CellSide.ALL) {
                int face = momentum.face(cell, side);
                int beyond = side.neighbour(grid, cell);
                double flow = crossing.flows.values[face];
                if (beyond < 0 || heights[cell] != heights[beyond] || isGap(cell)) {
                    momentum.values[face] = (1 - SLOWING) * flow;
                } else if (crossing.grossRun[cell] + crossing.grossRun[beyond] > 0) {
                    double meanRun = (crossing.grossRun[cell] + crossing.grossRun[beyond])
                            / (crossing.grossFlow[cell] + crossing.grossFlow[beyond]);
                    momentum.values[face] = flow - SLOWING * crossing.runs.values[face] / meanRun;
                }
            }
            double x = momentum.alongX(cell) / grid.height(cell);
            double y = momentum.alongY(cell) / grid.width(cell);
            double size = Math.sqrt(x * x + y * y) + BALANCED * crossing.grossFlow[cell];
            prevailingX[cell] = size > 0 ? x / size : 0;
            prevailingY[cell] = size > 0 ? y / size : 0;
        }
        return momentum;
    }

    /** Carries the sheets of one quadrant across the grid together, since they visit the cells in the same order. */
    private final class Sweep {
        private final int first;
        private final Pass pass;
        private final int stepX;
        private final int stepY;

        /** Each sheet's flow, and that times its run, from the last cell of this row and from each cell of the last row. */
        private final double[] flowAlongRow = new double[QUADRANT];

        private final double[] runAlongRow = new double[QUADRANT];
        private final double[][] flowFromRow = new double[grid.columns()][QUADRANT];
        private final double[][] runFromRow = new double[grid.columns()][QUADRANT];

        Sweep(int first, Pass pass) {
            this.first = first;
            this.pass = pass;
            stepX = cosines[first] > 0 ? 1 : -1;
            stepY = sines[first] > 0 ? 1 : -1;
        }

        void overGrid() {
            int columns = grid.columns();
            int rows = grid.rows();
            for (int row = 0; row < rows; row++) {
                Arrays.fill(flowAlongRow, 0);
                Arrays.fill(runAlongRow, 0);
                for (int column = 0; column < columns; column++) {
                    int i = stepX > 0 ? column : columns - 1 - column;
                    int cell = i + columns * (stepY > 0 ? row : rows - 1 - row);
                    cross(cell, flowFromRow[i], runFromRow[i]);
                    boolean stepUpX = column + 1 < columns && heights[cell + stepX] > heights[cell];
                    boolean stepUpY = row + 1 < rows && heights[cell + stepY * columns] > heights[cell];
                    leave(cell, stepX > 0 ? CellSide.EAST : CellSide.WEST, stepUpX, flowAlongRow, runAlongRow);
                    leave(cell, stepY > 0 ? CellSide.NORTH : CellSide.SOUTH, stepUpY, flowFromRow[i], runFromRow[i]);
                }
            }
        }

        private void cross(int cell, double[] flowAlongColumn, double[] runAlongColumn) {
            double width = grid.width(cell);
            double height = grid.height(cell);
            boolean isSprayed = strength[cell] > 0;
            double stopped = 0;
            double grossFlow = 0;
            double grossRun = 0;
            for (int sheet = 0; sheet < QUADRANT; sheet++) {
                double inflow = flowAlongRow[sheet] + flowAlongColumn[sheet];
                if (inflow == 0 && !isSprayed) {
                    continue;
                }
                double cos = cosines[first + sheet];
                double sin = sines[first + sheet];
                double perSpan = 1 / (Math.abs(cos) * height + Math.abs(sin) * width);
                double path = width * height * perSpan;
                double runIn = runAlongRow[sheet] + runAlongColumn[sheet];
                double landed = isSprayed ? strength[cell] * density(cell, cos, sin) : 0;
                double against = -cos * prevailingX[cell] - sin * prevailingY[cell];
                double surviving = isGap(cell) ? 0 : survival(against, inflow, runIn, landed, path);
                double outflow = surviving * inflow + landed;
                double runOut = surviving * (runIn + inflow * path) + 0.5 * landed * path;
                double flowPerWidth = 0.5 * (inflow + outflow) * perSpan;
                stopped += (1 - surviving) * inflow;
                grossFlow += flowPerWidth;
                grossRun += 0.5 * (runIn + runOut) * perSpan;
                pass.bySector[cell * SECTORS + (first + sheet) * SECTORS / DIRECTIONS] += (float) flowPerWidth;
                double shareX = Math.abs(cos) * height * perSpan;
                flowAlongRow[sheet] = outflow * shareX;
                runAlongRow[sheet] = runOut * shareX;
                flowAlongColumn[sheet] = outflow - flowAlongRow[sheet];
                runAlongColumn[sheet] = runOut - runAlongRow[sheet];
            }
            pass.stopped[cell] += stopped;
            pass.grossFlow[cell] += grossFlow;
            pass.grossRun[cell] += grossRun;
        }

        private void leave(int cell, CellSide side, boolean stepUp, double[] flows, double[] runs) {
            if (stepUp) {
                pass.stopped[cell] += MapArithmetic.total(flows);
                Arrays.fill(flows, 0);
                Arrays.fill(runs, 0);
            } else {
                pass.flows.addOutflow(cell, side, MapArithmetic.total(flows));
                pass.runs.addOutflow(cell, side, MapArithmetic.total(runs));
            }
        }
    }

    /**
     * The share of a sheet that crosses a cell.
     *
     * @param against the cosine between the sheet and the reverse of the prevailing film
     */
    private static double survival(double against, double inflow, double runIn, double landed, double path) {
        if (!(against > 0 && runIn > 0)) {
            return 1;
        }
        // The path over the run so far, less what the drops that land here make up for.
        double coasting = path * inflow / runIn - landed / (DRIVEN * inflow);
        return coasting > 0 ? Math.exp(-against * coasting / STOPPING_RUN) : 1;
    }
}
