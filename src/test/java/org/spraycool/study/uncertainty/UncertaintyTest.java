package org.spraycool.study.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.junit.jupiter.api.Test;
import org.spraycool.study.sweep.Point;
import org.spraycool.study.sweep.SweepQuantity;
import org.spraycool.study.sweep.SweepResults;
import org.spraycool.study.sweep.TemperatureLimit;
import org.spraycool.study.uncertainty.UncertaintyResults.Probability;
import org.spraycool.study.uncertainty.UncertaintyResults.Scatter;

class UncertaintyTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static UncertainInput input(RealDistribution distribution) {
        return new UncertainInput("x", "", distribution, -INFINITY, INFINITY);
    }

    private static double[] results(Sampling sampling, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, sampling.size())
                .mapToObj(sampling::values)
                .mapToDouble(function)
                .toArray();
    }

    private static Scatter scatter(UncertainInput input) {
        return Scatter.of(results(new Sampling(List.of(input), 8192, false, 1), x -> x[0]))
                .orElseThrow();
    }

    @Test
    void samplesHaveTheMomentsOfTheirDistributions() {
        Scatter normal = scatter(input(new NormalDistribution(3e-6, 1e-7)));
        assertThat(normal.high()).isCloseTo(3e-6 + 1.96e-7, within(1e-9));
        assertThat(normal.deviation()).isCloseTo(1e-7, withinPercentage(0.5));
        assertThat(scatter(input(new Lognormal(2e-6, 1.5))).mean())
                .isCloseTo(2e-6 * Math.exp(Math.pow(Math.log(1.5), 2) / 2), withinPercentage(0.1));
        assertThat(scatter(input(new TriangularDistribution(1, 2, 6))).mean()).isCloseTo(3, within(0.002));
        assertThat(scatter(input(new UniformRealDistribution(1, 3))).deviation())
                .isCloseTo(1 / Math.sqrt(3), within(0.001));
    }

    @Test
    void aBoundTruncatesAndDoesNotPileUp() {
        UncertainInput half = new UncertainInput("x", "", new NormalDistribution(0, 1), 0, INFINITY);
        assertThat(half.truncated()).isCloseTo(0.5, within(1e-12));
        assertThat(scatter(half).mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(0.001));
    }

    @Test
    void theStatedErrorsOfIndicesAreTheirRealOnes() {
        // In x + 2y the first input has a fifth of the variance.
        UncertainInput unit = input(new NormalDistribution(300, 1));
        double real = 0;
        double stated = 0;
        for (int seed = 0; seed < 100; seed++) {
            Sampling sampling = new Sampling(List.of(unit, unit), 128, true, seed);
            Sensitivity found = Sensitivity.of(sampling, results(sampling, x -> x[0] + 2 * x[1]))
                    .get(0);
            real += Math.pow(found.first() - 0.2, 2);
            stated += Math.pow(found.firstError(), 2);
        }
        assertThat(Math.sqrt(stated / real)).isBetween(0.75, 1.33);
    }

    @Test
    void noEventStillHasAnInterval() {
        // Wilson's upper end for no event in n trials is z²/(n + z²).
        assertThat(Probability.of(new double[100]).orElseThrow().high()).isCloseTo(3.8415 / 103.8415, within(1e-5));
        double[] halfUnknown = new double[100];
        Arrays.fill(halfUnknown, 0, 50, Double.NaN);
        assertThat(Probability.of(halfUnknown).orElseThrow().high()).isGreaterThan(0.5);
    }

    @Test
    void burntOutSamplesCountAsTheHottest() {
        Sampling sampling = new Sampling(List.of(input(new UniformRealDistribution(300, 400))), 1024, true, 1);
        List<Point> points = IntStream.range(0, sampling.size())
                .mapToObj(row -> {
                    double t = sampling.values(row)[0];
                    return t > 375
                            ? new Point(
                                    row,
                                    Point.Status.BURNOUT,
                                    Map.of(SweepQuantity.CHF, 1e6 / t),
                                    Map.of(),
                                    List.of(),
                                    "")
                            : new Point(
                                    row,
                                    Point.Status.OK,
                                    Map.of(SweepQuantity.CHF, 1e6 / t, SweepQuantity.MAX_TEMPERATURE, t),
                                    Map.of(),
                                    List.of(),
                                    "");
                })
                .toList();
        SweepResults sweep = new SweepResults(IntStream.range(0, points.size()).toArray());
        points.forEach(point -> sweep.add(point, List.of()));
        UncertaintyResults findings = new UncertaintyResults(sampling, sweep);
        Map<SweepQuantity, UncertaintyResults.Outcome> outcomes = findings.outcomes().stream()
                .collect(Collectors.toMap(UncertaintyResults.Outcome::output, outcome -> outcome));
        UncertaintyResults.Outcome hottest = outcomes.get(SweepQuantity.MAX_TEMPERATURE);
        assertThat(findings.burnout().orElseThrow().probability()).isCloseTo(0.25, within(0.005));
        assertThat(findings.above(new TemperatureLimit("surface", 360))
                        .orElseThrow()
                        .probability())
                .isCloseTo(0.4, within(0.005));
        assertThat(hottest.scatter().median()).isCloseTo(350, within(0.5));
        assertThat(hottest.scatter().high()).isInfinite();
        assertThat(hottest.indices()).isEmpty();
        assertThat(outcomes.get(SweepQuantity.CHF).indices().get(0).total()).isCloseTo(1, within(0.05));
    }
}
