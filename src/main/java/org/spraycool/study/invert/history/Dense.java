package org.spraycool.study.invert.history;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.spraycool.base.MapArithmetic;

/** Arithmetic on short vectors and small matrices. Unlike a library's it skips zeros, of which a time step mostly consists. */
final class Dense {
    private Dense() {}

    /** Adds {@code factor * a bᵀ} to a matrix. */
    static void addOuter(double factor, double[] a, double[] b, double[][] matrix) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] != 0) {
                MapArithmetic.add(matrix[i], factor * a[i], b);
            }
        }
    }

    /** The sum of a matrix's rows, weighted by the start of a vector. */
    static double[] combine(double[][] rows, double[] weights) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            if (weights[i] != 0) {
                MapArithmetic.add(sum, weights[i], rows[i]);
            }
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] vector) {
        return MapArithmetic.of(matrix.length, row -> MapArithmetic.dot(matrix[row], vector));
    }

    static double[][] times(double[][] left, double[][] right) {
        return rows(left.length, row -> combine(right, left[row]));
    }

    static double[][] rows(int count, IntFunction<double[]> row) {
        double[][] matrix = new double[count][];
        Arrays.setAll(matrix, row);
        return matrix;
    }

    /** A M Aᵀ, for a symmetric M. */
    static double[][] onBothSides(double[][] operator, double[][] matrix) {
        return times(operator, transpose(times(operator, matrix)));
    }

    /** Transposes a square matrix in place, and returns it. */
    static double[][] transpose(double[][] matrix) {
        for (int i = 1; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                double kept = row[j];
                row[j] = matrix[j][i];
                matrix[j][i] = kept;
            }
        }
        return matrix;
    }

    /** The first index with the largest value. */
    static int largest(int count, IntToDoubleFunction value) {
        return MapArithmetic.largest(MapArithmetic.of(count, value), MapArithmetic.filled(count, 1));
    }
}
