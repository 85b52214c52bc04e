package org.spraycool.validation.measure;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.uncertainty.Sampling;
import org.spraycool.study.uncertainty.Sensitivity;
import org.spraycool.study.uncertainty.UncertainInput;

/** Measures of the sampling and its estimators, on functions whose answers are known. */
final class UncertaintyMeasures {
    private UncertaintyMeasures() {}

    /** The function is sin x1 + 7 sin² x2 + 0.1 x3⁴ sin x1, with each input uniform from -π to π. */
    static List<Sensitivity> ishigami(int samples) {
        List<UncertainInput> inputs = Stream.of("x1", "x2", "x3")
                .map(key ->
                        new UncertainInput(key, "", new UniformRealDistribution(-Math.PI, Math.PI), -Math.PI, Math.PI))
                .toList();
        Sampling sampling = new Sampling(inputs, samples, true, 1);
        return Sensitivity.of(sampling, MapArithmetic.of(sampling.size(), row -> {
            double[] x = sampling.values(row);
            return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
        }));
    }
}
