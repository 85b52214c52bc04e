package org.spraycool.heater.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.spraycool.base.MapArithmetic;

/**
 * A few temperature fields, the modes, onto which conduction is projected by Galerkin's method. The first mode is
 * uniform, so every reduced solution conserves heat exactly. One thread at a time may use it.
 */
public final class ReducedBasis {
    /** Added to the diagonal, as a share of it, so that a mode that nearly repeats others does no harm. */
    private static final double RIDGE = 1e-13;

    /** A correction of less than this many kelvin adds no mode in {@link #solveOnGrid}. */
    private static final double LEAST_CORRECTION = 3e-6;

    private final int cells;
    private final List<float[]> modes = new ArrayList<>();

    /** The lower triangle of the projected operator, W/K. The newest modes may have no row yet. */
    private final List<double[]> conductance = new ArrayList<>();

    /** Each node's conductance to the outside in the projected operator, if they are followed. */
    private double[] sinks = {};

    private DMatrixRMaj factor = new DMatrixRMaj(0, 0);

    public ReducedBasis(int cells) {
        this.cells = cells;
        float[] uniform = new float[cells];
        Arrays.fill(uniform, 1);
        modes.add(uniform);
    }

    public int cells() {
        return cells;
    }

    public int size() {
        return modes.size();
    }

    /** Adds a field as a mode, scaled to a largest value of 1, unless its largest value is at most {@code least}. */
    public void add(double[] field, double least) {
        double largest = MapArithmetic.largestDifference(field, 0);
        if (largest > least) {
            float[] mode = new float[cells];
            double scale = 1 / largest;
            for (int cell = 0; cell < cells; cell++) {
                mode[cell] = (float) (field[cell] * scale);
            }
            modes.add(mode);
        }
    }

    /** Takes out a mode. The operator must have been projected onto all the modes. */
    public void remove(int index) {
        modes.remove(index);
        conductance.remove(index);
        for (int row = index; row < conductance.size(); row++) {
            double[] old = conductance.get(row);
            conductance.set(row, MapArithmetic.of(row + 1, column -> old[column < index ? column : column + 1]));
        }
    }

    /** A copy of one mode. */
    public double[] mode(int index) {
        double[] field = new double[cells];
        FieldOperations.add(field, 1, modes.get(index));
        return field;
    }

    /** Each mode's value at a node. */
    public double[] at(int node) {
        return MapArithmetic.of(size(), index -> modes.get(index)[node]);
    }

    /** The scalar product of one mode and a value at each node, such as a heat load. */
    public double project(int index, double[] load) {
        return FieldOperations.dot(modes.get(index), load);
    }

    /** The same for every mode. */
    public double[] project(double[] load) {
        return MapArithmetic.of(size(), index -> project(index, load));
    }

    /** The temperature of every node, for the modes' coefficients. */
    public double[] expand(double[] coefficients) {
        return FieldOperations.combine(modes, coefficients);
    }

    /** Projects the solver's prepared steady operator onto the modes that were added since the last call. */
    public void projectOperator(ConductionSolver solver) {
        while (conductance.size() < size()) {
            double[] outflows = solver.equations.outflows(modes.get(conductance.size()));
            conductance.add(MapArithmetic.of(conductance.size() + 1, index -> project(index, outflows)));
        }
    }

    /**
     * Brings the projected operator up to date with a solver that has been prepared under other coefficients of the wall.
     * That costs little, since only the nodes under the wall take part. Call it before the first projection too.
     */
    public void followSinks(ConductionSolver solver) {
        double[] before = sinks;
        double[] now = solver.equations.sink().clone();
        int[] changed = MapArithmetic.indices(before.length, node -> now[node] != before[node]);
        double[][] values = new double[conductance.size()][changed.length];
        double[] heat = new double[changed.length];
        for (int row = 0; row < values.length; row++) {
            float[] mode = modes.get(row);
            for (int i = 0; i < changed.length; i++) {
                values[row][i] = mode[changed[i]];
                heat[i] = (now[changed[i]] - before[changed[i]]) * values[row][i];
            }
            for (int column = 0; column <= row; column++) {
                conductance.get(row)[column] += MapArithmetic.dot(heat, values[column]);
            }
        }
        sinks = now;
    }

    /** Keeps the modes for another operator on the same cells, such as that of the same rig in another material. */
    public void forgetOperator() {
        conductance.clear();
    }

    /**
     * Factorises the projected operator plus a change to it, given as the rows of its lower triangle. Returns false,
     * and makes every solution NaN, if the sum is not positive definite.
     */
    public boolean factorise(IntFunction<double[]> change) {
        factor = new DMatrixRMaj(size(), size());
        for (int row = 0; row < size(); row++) {
            double[] added = change.apply(row);
            for (int column = 0; column <= row; column++) {
                double entry = conductance.get(row)[column] + added[column];
                factor.set(row, column, row == column ? entry * (1 + RIDGE) : entry);
                factor.set(column, row, factor.get(row, column));
            }
        }
        boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(factor);
        if (!definite) {
            factor.fill(Double.NaN);
        }
        return definite;
    }

    /** Overwrites a projected load with the coefficients that solve the factorised equations. */
    public void solve(double[] load) {
        TriangularSolver_DDRM.solveL(factor.data, load, size());
        TriangularSolver_DDRM.solveTranL(factor.data, load, size());
    }

    /**
     * Solves the prepared steady problem on the whole grid, starting from the reduced solution, and adds the correction
     * to the basis. The field meets the tolerance whatever the modes are: good ones only save iterations.
     */
    public double[] solveOnGrid(ConductionSolver solver, double loadScale, double[] offset, Tolerance tolerance) {
        double[] coefficients = project(solver.load(loadScale, offset));
        projectOperator(solver);
        boolean definite = factorise(row -> new double[row + 1]);
        solve(coefficients);
        double[] reduced = definite ? expand(coefficients) : new double[cells];
        double[] field = reduced.clone();
        solver.solve(loadScale, offset, null, field, tolerance);
        add(MapArithmetic.of(cells, cell -> field[cell] - reduced[cell]), LEAST_CORRECTION);
        return field;
    }
}
