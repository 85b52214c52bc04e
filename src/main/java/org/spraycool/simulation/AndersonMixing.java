package org.spraycool.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Speeds up the iteration x = g(x) by mixing its last few steps (Walker and Ni 2011, SIAM J. Numer. Anal. 49, 1715). */
public final class AndersonMixing {
    private static final int DEPTH = 5;

    /** Keeps the least-squares problem well posed when the steps are nearly parallel. */
    private static final double RIDGE = 1e-8;

    private final double[] weight;
    private final List<double[]> images = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();

    /** Entries of x beyond the weights are mixed like the others, but do not enter the least-squares problem. */
    public AndersonMixing(double[] weight) {
        this.weight = weight;
    }

    public void restart() {
        images.clear();
        residuals.clear();
    }

    /** Overwrites {@code x} with the next iterate, given its image g(x). */
    public void advance(double[] x, double[] image) {
        double[] residual = MathArrays.ebeSubtract(image, x);
        int steps = images.size();
        System.arraycopy(image, 0, x, 0, x.length);
        double[][] changes = new double[steps][];
        DMatrixRMaj normal = new DMatrixRMaj(steps, steps);
        DMatrixRMaj right = new DMatrixRMaj(steps, 1);
        for (int i = 0; i < steps; i++) {
            changes[i] = MathArrays.ebeSubtract(residual, residuals.get(i));
            right.set(i, dot(changes[i], residual));
            for (int j = 0; j <= i; j++) {
                double product = dot(changes[i], changes[j]) * (i == j ? 1 + RIDGE : 1);
                normal.set(i, j, product);
                normal.set(j, i, product);
            }
        }
        DMatrixRMaj mix = new DMatrixRMaj(steps, 1);
        if (steps > 0
                && CommonOps_DDRM.solveSPD(normal, right, mix)
                && Double.isFinite(CommonOps_DDRM.elementSum(mix))) {
            for (int i = 0; i < steps; i++) {
                double[] earlier = images.get(i);
                double share = mix.get(i);
                for (int cell = 0; cell < x.length; cell++) {
                    x[cell] += share * (earlier[cell] - image[cell]);
                }
            }
        }
        if (steps == DEPTH) {
            images.remove(0);
            residuals.remove(0);
        }
        images.add(image.clone());
        residuals.add(residual);
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int cell = 0; cell < weight.length; cell++) {
            sum += weight[cell] * a[cell] * b[cell];
        }
        return sum;
    }
}
