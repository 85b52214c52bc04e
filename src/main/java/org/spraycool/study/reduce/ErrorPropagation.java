package org.spraycool.study.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Estimate.Source;
import org.spraycool.study.logs.Uncertainties;

/** Carries independent normal errors through a calculation, both linearly and by Monte Carlo (JCGM 100 and 101). */
final class ErrorPropagation {
    private static final int DRAWS = 20_000;
    private static final long SEED = 1;
    /** The step of the central differences, in standard deviations. */
    private static final double STEP = 1e-3;

    /** The errors of one trial. A calculation must ask for the same ones, in the same order, in every trial. */
    interface Errors {
        /** The next error, which has this standard deviation. */
        double next(double deviation, Source source);

        /** The same from the half-width of its 95% interval. */
        default double within(double halfWidth, Source source) {
            return next(halfWidth / Uncertainties.COVERAGE, source);
        }
    }

    private ErrorPropagation() {}

    /** An estimate for each of the calculation's results. */
    static List<Estimate> through(Function<Errors, double[]> calculation) {
        List<Source> sources = new ArrayList<>();
        double[] values = calculation.apply((deviation, source) -> {
            sources.add(source);
            return 0;
        });
        List<double[]> changes = IntStream.range(0, sources.size())
                .mapToObj(error -> MathArrays.ebeSubtract(
                        calculation.apply(only(error, STEP)), calculation.apply(only(error, -STEP))))
                .toList();
        SplittableRandom random = new SplittableRandom(SEED);
        double[][] trials = new double[DRAWS][];
        Arrays.setAll(trials, draw -> calculation.apply((deviation, source) -> deviation * random.nextGaussian()));
        return IntStream.range(0, values.length)
                .mapToObj(result -> {
                    Map<Source, Double> variances = new EnumMap<>(Source.class);
                    for (int error = 0; error < sources.size(); error++) {
                        variances.merge(
                                sources.get(error), Math.pow(changes.get(error)[result] / (2 * STEP), 2), Double::sum);
                    }
                    double total = variances.values().stream().reduce(0.0, Double::sum);
                    double uncertainty = Uncertainties.COVERAGE * Math.sqrt(total);
                    double[] sample = MapArithmetic.of(DRAWS, draw -> trials[draw][result]);
                    double low = StatUtils.percentile(sample, 2.5);
                    double high = StatUtils.percentile(sample, 97.5);
                    return new Estimate(values[result], uncertainty, Estimate.shares(variances), low, high);
                })
                .toList();
    }

    /** A trial in which one error is so many standard deviations, and the others are zero. */
    private static Errors only(int error, double deviations) {
        AtomicInteger asked = new AtomicInteger();
        return (deviation, source) -> asked.getAndIncrement() == error ? deviations * deviation : 0;
    }
}
