package org.spraycool.heater.multigrid;

import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Text;
import org.spraycool.base.Workers;

/**
 * Solves {@code sink[c] T[c] + Σ link (T[c] - T[neighbour]) = load[c]} by conjugate gradients, preconditioned by
 * multigrid. It is one thread's workspace. Sums are taken in fixed blocks, so results are bit-identical on any number of
 * workers.
 */
public final class NetworkSolver {
    private static final int MOST_ITERATIONS = 1000;

    /** A residual this small beside the terms that make it up is rounding error. */
    private static final double ROUNDING = 1e-15;

    private static final int BLOCK = 8192;

    /** A short run lets the just-in-time compiler replace a loop early, between calls. */
    private static final int RUN = 128;

    /** The work on a run of cells, which adds to its block's two sums. */
    private interface Pass {
        void run(int block, int from, int to);
    }

    private final Links links;
    private final Level level;
    private final Multigrid multigrid;
    private final double[] sink;
    private final double[] residual;
    private final double[] product;

    /** Padded, like the links. */
    private final double[] direction;

    private final double[] firstSums;
    private final double[] secondSums;
    private double[] solution = {};
    private double totalSink;
    private double factor;
    private double startingResidual;

    // These are made once, so that an iteration allocates nothing.
    private final Workers.Task onBlock = (block, worker) -> runBlock(block);
    private final Pass multiply = this::multiply;
    private final Pass project = this::project;
    private final Pass turn = this::turn;
    private final Pass advance = this::advance;
    private Pass pass = multiply;

    /**
     * Lays out the grids.
     *
     * @param widths the cells' widths along each axis, in a measure in which the solid is about isotropic
     */
    public NetworkSolver(Links links, double[][] widths, Workers workers) {
        this.links = links;
        int cells = links.cells();
        double[][] arrays = new double[4][];
        links.workers(workers).forEach(4, (n, worker) -> arrays[n] = new double[n == 0 ? links.padded() : cells]);
        direction = arrays[0];
        sink = arrays[1];
        residual = arrays[2];
        product = arrays[3];
        firstSums = new double[(cells + BLOCK - 1) / BLOCK];
        secondSums = new double[firstSums.length];
        level = new Level(links, sink, workers);
        multigrid = new Multigrid(level, widths);
    }

    /** Each cell's conductance to zero, in W/K, for the caller to fill before {@link #refresh}. */
    public double[] sink() {
        return sink;
    }

    /** Each cell's load, in W, for the caller to fill before each {@link #solve}, which overwrites it. */
    public double[] load() {
        return residual;
    }

    /** Rebuilds the preconditioner for new sinks, and for new links if they changed or this is the first call. */
    public void refresh(boolean linksChanged) {
        totalSink = MapArithmetic.total(sink);
        if (!(totalSink > 0)) {
            throw new NotConvergedException("Conduction has no solution: the heater cannot lose heat.");
        }
        multigrid.refresh(linksChanged);
    }

    /** The heat that each cell gives off at the given temperatures. The next call of any method overwrites the array. */
    public double[] outflows(float[] temperatures) {
        for (int i = 0; i < temperatures.length; i++) {
            direction[i + links.plane] = temperatures[i];
        }
        sweep(multiply, 0);
        return product;
    }

    /**
     * Improves a field until the residual's 2-norm meets either bound, and returns the number of iterations.
     *
     * @param reduction the bound as a fraction of the starting residual
     * @param relative the bound as a fraction of the load, for temperatures measured from {@code datum}
     */
    public int solve(double[] field, double datum, double reduction, double relative) {
        solution = field;
        double loadNorm = Math.sqrt(sweep(this::begin, datum));
        double noise = ROUNDING * Math.sqrt(MapArithmetic.total(secondSums));
        // The field is now the direction, and has itself been cleared: a whole step restores it, with its residual.
        sweep(multiply, 0);
        double norm = Math.sqrt(sweep(advance, 1));
        double target = Math.max(Math.max(reduction * norm, relative * loadNorm), Math.max(noise, ROUNDING * norm));
        startingResidual = norm / loadNorm;
        double previous = Double.POSITIVE_INFINITY;
        int iterations = 0;
        while (!(norm <= target && Double.isFinite(norm))) {
            if (iterations == MOST_ITERATIONS || !Double.isFinite(norm)) {
                throw new NotConvergedException(Text.format(
                        "Conduction did not converge: after %d iterations the residual is %.2g W, not %.2g W.",
                        iterations, norm, target));
            }
            multigrid.apply();
            double projection = sweep(project, 0);
            sweep(turn, projection / previous);
            norm = Math.sqrt(sweep(advance, projection / sweep(multiply, 0)));
            previous = projection;
            iterations++;
        }
        // The best uniform correction: it lowers the error's energy, and closes the heat balance at any tolerance.
        sweep(this::shift, MapArithmetic.total(secondSums) / totalSink);
        return iterations;
    }

    /** The residual from which the last {@link #solve} started, as a fraction of the load. */
    public double startingResidual() {
        return startingResidual;
    }

    /** Makes a pass over all cells with the given factor, and returns its first sum. */
    private double sweep(Pass next, double nextFactor) {
        pass = next;
        factor = nextFactor;
        level.workers.forEach(firstSums.length, onBlock);
        return MapArithmetic.total(firstSums);
    }

    private void runBlock(int block) {
        firstSums[block] = 0;
        secondSums[block] = 0;
        int end = Math.min((block + 1) * BLOCK, residual.length);
        for (int from = block * BLOCK; from < end; from += RUN) {
            pass.run(block, from, Math.min(from + RUN, end));
        }
    }

    /** Moves the solution into the direction; sums the squares of the load above the datum, and of the gross flows. */
    private void begin(int block, int from, int to) {
        System.arraycopy(solution, from, direction, from + links.plane, to - from);
        double squares = 0;
        double gross = 0;
        for (int i = from; i < to; i++) {
            double load = residual[i] - sink[i] * factor;
            double flow = (sink[i] + links.z[i + links.plane]) * solution[i];
            solution[i] = 0;
            squares += load * load;
            gross += flow * flow;
        }
        firstSums[block] += squares;
        secondSums[block] += gross;
    }

    /** The product of the network and the direction; sums it times the direction. */
    private void multiply(int block, int from, int to) {
        float[] gx = links.x;
        float[] gy = links.y;
        float[] gz = links.z;
        double[] p = direction;
        int nx = links.nx;
        int plane = links.plane;
        double sum = 0;
        double own = p[from + plane];
        double inflow = gx[from + plane - 1] * (p[from + plane - 1] - own);
        for (int i = from; i < to; i++) {
            int c = i + plane;
            double ahead = p[c + 1];
            double outflow = gx[c] * (own - ahead);
            double alongY = gy[c - nx] * (own - p[c - nx]) + gy[c] * (own - p[c + nx]);
            double alongZ = gz[i] * (own - p[i]) + gz[c] * (own - p[c + plane]);
            double flow = (sink[i] * own + (outflow - inflow)) + (alongY + alongZ);
            product[i] = flow;
            sum += flow * own;
            inflow = outflow;
            own = ahead;
        }
        firstSums[block] += sum;
    }

    /** Takes a step along the direction; sums the new residual's squares, and the residual. */
    private void advance(int block, int from, int to) {
        float[] load = level.load;
        int plane = links.plane;
        double length = factor;
        double squares = 0;
        double sum = 0;
        for (int i = from; i < to; i++) {
            solution[i] += length * direction[i + plane];
            double left = residual[i] - length * product[i];
            residual[i] = left;
            load[i + plane] = (float) left;
            squares += left * left;
            sum += left;
        }
        firstSums[block] += squares;
        secondSums[block] += sum;
    }

    /** Sums the residual times its preconditioned form. */
    private void project(int block, int from, int to) {
        float[] preconditioned = level.solution;
        int plane = links.plane;
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += residual[i] * preconditioned[i + plane];
        }
        firstSums[block] += sum;
    }

    /** Adds the preconditioned residual to a multiple of the direction. */
    private void turn(int block, int from, int to) {
        float[] preconditioned = level.solution;
        double kept = factor;
        for (int c = from + links.plane; c < to + links.plane; c++) {
            direction[c] = preconditioned[c] + kept * direction[c];
        }
    }

    private void shift(int block, int from, int to) {
        for (int i = from; i < to; i++) {
            solution[i] += factor;
        }
    }
}
