package org.spraycool.study.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.spraycool.study.leastsquares.FitIntervals.Verdict;

class LeastSquaresTest {
    private static final double[] MEASURED = {1.1, 2.8, 5.3, 6.9, 9.0};
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static FitKey key(String name, double start, double max) {
        return new FitKey(name, start, 1, -OPEN, max, false);
    }

    /** The model gives the reading at x = 0, 1, 2, 3 or 4. */
    private static LinearisedFit fit(ToDoubleBiFunction<double[], Integer> model, FitKey... keys) {
        Function<double[], double[]> residuals = values -> IntStream.range(0, MEASURED.length)
                .mapToDouble(x -> MEASURED[x] - model.applyAsDouble(values, x))
                .toArray();
        LeastSquares<double[]> search = new LeastSquares<>(
                List.of(keys),
                FitKey.starts(List.of(keys)),
                Optional::of,
                residuals,
                new LeastSquares.Precision(1e-7, 1e-8, 1e-6, 1e5));
        search.minimise();
        return search.linearised();
    }

    private static FitIntervals intervals(LinearisedFit fit) {
        double deviation = fit.residuals().getNorm() / Math.sqrt(3);
        return new FitIntervals(fit, new ArrayRealVector(MEASURED.length, deviation), 3, List.of());
    }

    private static SimpleRegression regression(int leftOut) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, MEASURED.length).filter(x -> x != leftOut).forEach(x -> line.addData(x, MEASURED[x]));
        return line;
    }

    @Test
    void aLineHasTheSlopeIntervalAndLeftOutErrorsOfLinearRegression() {
        LinearisedFit fit = fit((p, x) -> p[0] + p[1] * x, key("offset", 0, OPEN), key("slope", 30, OPEN));
        SimpleRegression line = regression(-1);
        FitIntervals.Interval slope = intervals(fit).interval(1, false);
        assertThat(slope.high()).isCloseTo(line.getSlope() + line.getSlopeConfidenceInterval(), within(1e-6));
        assertThat(slope.low()).isCloseTo(line.getSlope() - line.getSlopeConfidenceInterval(), within(1e-6));
        assertThat(slope.verdict()).isEqualTo(Verdict.DETERMINED);
        assertThat(fit.leftOutResiduals().getEntry(4))
                .isCloseTo(MEASURED[4] - regression(4).predict(4), within(1e-6));
    }

    @Test
    void aKeyAtItsBoundLeavesTheOthersAtTheirBest() {
        LinearisedFit fit = fit((p, x) -> p[0] + p[1] * x, key("offset", 0, OPEN), key("slope", 1, 1.5));
        assertThat(fit.values()).containsExactly(new double[] {5.02 - 1.5 * 2, 1.5}, within(1e-5));
        assertThat(intervals(fit).interval(1, true).verdict()).isEqualTo(Verdict.AT_LIMIT);
    }

    @Test
    void keysWithTheSameEffectOrWithNoneHaveOpenIntervals() {
        FitIntervals intervals =
                intervals(fit((p, x) -> (p[0] + p[1]) * x, key("a", 1, OPEN), key("b", 0, OPEN), key("c", 0, OPEN)));
        assertThat(intervals.interval(0, true)).isEqualTo(new FitIntervals.Interval(-OPEN, OPEN, Verdict.CONFOUNDED));
        assertThat(intervals.interval(2, true)).isEqualTo(new FitIntervals.Interval(-OPEN, OPEN, Verdict.UNSEEN));
    }

    @Test
    void aKeyThatHasNoEffectAtTheStartIsFittedOnceItHasOne() {
        LinearisedFit fit = fit((p, x) -> p[0] * (1 + p[1] * x), key("offset", 0, OPEN), key("ratio", 0, OPEN));
        assertThat(fit.values()[0] * fit.values()[1]).isCloseTo(regression(-1).getSlope(), within(1e-5));
    }
}
