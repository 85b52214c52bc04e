package org.spraycool.study.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.Rows.Setting;

/**
 * The rows of an uncertainty study. Samples are dealt in turn to copies of the Sobol sequence, each with a random digital
 * shift of its own. The copies are independent, so their scatter measures the error of an estimate.
 *
 * <p>For sensitivity indices a sample takes several rows: its point A, then A with each input in turn taken from a second
 * point B, then B.
 *
 * @param shifts for each copy, one for each axis of the sequence
 */
public record Sampling(
        List<UncertainInput> inputs,
        int samples,
        boolean hasIndices,
        SobolSequenceGenerator sequence,
        long[][] shifts) {
    static final int COPIES = 8;
    private static final long STEPS = 1L << 52;

    public Sampling(List<UncertainInput> inputs, int samples, boolean hasIndices, long seed) {
        this(inputs, samples, hasIndices, new SobolSequenceGenerator(2 * inputs.size()), new long[COPIES][]);
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(shifts, copy -> random.longs(2L * inputs.size(), 0, STEPS).toArray());
    }

    int rowsOfSample() {
        return hasIndices ? inputs.size() + 2 : 1;
    }

    /** Of a value for every row, those of the points A, which follow the inputs' distributions. */
    public double[] ofSamples(double[] ofRows) {
        return MapArithmetic.of(samples, sample -> ofRows[sample * rowsOfSample()]);
    }

    /** One input of a row, in SI. */
    private double value(int index, int input) {
        int sample = index / rowsOfSample();
        int place = index % rowsOfSample();
        int axis = place == input + 1 || place == inputs.size() + 1 ? inputs.size() + input : input;
        long digits = (long) (point(sample / COPIES)[axis] * STEPS) ^ shifts[sample % COPIES][axis];
        return inputs.get(input).quantile((digits + 0.5) / STEPS);
    }

    /** All inputs of a row. */
    public double[] values(int index) {
        return MapArithmetic.of(inputs.size(), input -> value(index, input));
    }

    private synchronized double[] point(int index) {
        return sequence.skipTo(index);
    }

    public int size() {
        return samples * rowsOfSample();
    }

    public Rows rows() {
        List<Rows.Named<Setting>> columns = IntStream.range(0, inputs.size())
                .mapToObj(input -> new Rows.Named<>(inputs.get(input).key(), row -> new Setting("", value(row, input))))
                .toList();
        return new Rows(size(), columns, List.of());
    }
}
