package org.spraycool.study.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;

/**
 * Sobol's indices of one input, with their standard errors.
 *
 * @param first the share of a result's variance that the input causes alone
 * @param total the share that it causes alone or together with others
 */
public record Sensitivity(String key, double first, double firstError, double total, double totalError) {
    /** A result whose deviation is below this share of its size varies by the solvers' tolerance alone. */
    private static final double CONSTANT = 1e-6;

    /**
     * The indices of a result that is given for every row; none if it does not vary. A sample in which any row is not
     * finite is left out. The errors are a jackknife's, over the copies of the sequence.
     */
    public static List<Sensitivity> of(Sampling sampling, double[] results) {

        List<Pool> parts = IntStream.range(0, Sampling.COPIES)
                .mapToObj(copy -> Pool.without(copy, sampling, results))
                .toList();
        if (!sampling.hasIndices() || !parts.stream().allMatch(Pool::varies)) {
            return List.of();
        }
        Pool whole = Pool.without(-1, sampling, results);
        return IntStream.range(0, sampling.inputs().size())
                .mapToObj(input -> new Sensitivity(
                        sampling.inputs().get(input).key(),
                        whole.first(input),
                        error(parts, pool -> pool.first(input)),
                        whole.total(input),
                        error(parts, pool -> pool.total(input))))
                .toList();
    }

    private static double error(List<Pool> parts, ToDoubleFunction<Pool> estimate) {
        double[] estimates = parts.stream().mapToDouble(estimate).toArray();
        return Math.sqrt((estimates.length - 1) * StatUtils.populationVariance(estimates));
    }

    /** Samples whose first row is A and whose last is B. */
    private record Pool(List<double[]> samples, double mean, double variance) {
        static Pool without(int copy, Sampling sampling, double[] results) {
            int width = sampling.rowsOfSample();
            List<double[]> kept = IntStream.range(0, sampling.samples())
                    .filter(sample -> sample % Sampling.COPIES != copy)
                    .mapToObj(sample -> Arrays.copyOfRange(results, sample * width, (sample + 1) * width))
                    .filter(rows -> Arrays.stream(rows).allMatch(Double::isFinite))
                    .toList();
            double[] ends = MapArithmetic.of(2 * kept.size(), end -> kept.get(end / 2)[end % 2 * (width - 1)]);
            return new Pool(kept, StatUtils.mean(ends), StatUtils.populationVariance(ends));
        }

        boolean varies() {
            return Math.sqrt(variance) > CONSTANT * Math.abs(mean);
        }

        /** Saltelli's estimator. It is centred, or a temperature in kelvin would drown it in noise. */
        double first(int input) {
            return share(rows -> (rows[rows.length - 1] - mean) * (rows[input + 1] - rows[0]));
        }

        /** Jansen's estimator. */
        double total(int input) {
            return share(rows -> Math.pow(rows[input + 1] - rows[0], 2) / 2);
        }

        private double share(ToDoubleFunction<double[]> term) {
            return samples.stream().mapToDouble(term).average().orElseThrow() / variance;
        }
    }
}
