package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.invert.map.LayerStack.Wave;

/**
 * Turns the history of each wave of a video into that of the flux. A tile of neighbouring waves shares a Wiener filter,
 * which comes from their measured spectrum in time. Each wave then passes through the plate by a Laplace transform.
 */
final class TimeFilter {
    /** A wave that the plate weakens by this factor is halved, and weaker ones are dropped. */
    private static final double MOST_RISE = 12;

    /** A spectrum is signal where it is over this many times the noise. */
    private static final double THRESHOLD = 1.6;

    /** What wraps round the padded history has decayed by this exponent. */
    private static final double DAMPING = 5;

    private final LayerStack stack;
    private final double step;
    private final int length;

    /** The highest frequency, and half the length of the transforms. */
    private final int half;

    /** The steps for which a history goes on beyond each end, and those that come before it when it is padded. */
    private final int bend;

    private final int lead;
    private final double[] damping;

    /** The weight of the slope at each step beyond an end, and that of each step of a padded history. */
    private final double[] slopes;

    private final double[] window;

    /** The plate's response is smooth, so it is found at these frequencies only, and interpolated. */
    private final int[] knots;

    /**
     * A tile's filter.
     *
     * @param doubts the share of each frequency that stands for lost detail
     * @param fluxVariance of the noise that passes, for one wave
     * @param finest half the period of the highest frequency that is kept, s
     */
    record Gains(double[] gains, double[] doubts, double fluxVariance, double finest) {}

    TimeFilter(LayerStack stack, Video video) {
        this.stack = stack;
        length = video.length();
        step = video.step();
        half = Integer.highestOneBit(2 * length - 1);
        bend = (int) Math.min(length / 3.0, 3 + 2 * stack.delay() / step);
        lead = Math.max(bend, length / 20) + 1;
        damping = MapArithmetic.of(2 * half, i -> Math.exp(-DAMPING * i / (2 * half)));
        slopes = MapArithmetic.of(bend + 1, beyond -> EdgeExtension.fade((double) beyond / bend));
        window = MapArithmetic.of(
                2 * half,
                i -> damping[i]
                        * EdgeExtension.fade(Math.max(0, i + 1.0 - lead - length) / (2 * half - lead - length + 1)));
        knots = IntStream.concat(IntStream.iterate(0, k -> k < half, k -> k + 1 + k / 12), IntStream.of(half))
                .toArray();
    }

    /**
     * Takes the slope out of each end of a history where it stands out from noise of this standard deviation, and returns
     * what it took. Mirrored, a slope would make a kink, which the filter would take for noise and round off. Behind a
     * thick plate the slopes are left, since it would magnify their errors.
     */
    double[] level(double[] history, double noise) {
        double[] ramps = new double[length];
        int reach = Math.min(length / 2, 4 * bend);
        for (int end : new int[] {0, length - 1}) {
            int inward = end == 0 ? 1 : -1;
            double slope = 2 * history[end + inward] - 1.5 * history[end] - history[end + 2 * inward] / 2;
            for (int i = 0; i < reach && Math.abs(slope) > 25 * noise && stack.delay() < 2 * step; i++) {
                ramps[end + i * inward] = slope * i * EdgeExtension.fade((double) i / reach);
            }
        }
        MapArithmetic.add(history, -1, ramps);
        return ramps;
    }

    /** The cosine transforms of an even number of histories, which are mirrored at their ends to fill a power of two. */
    double[][] cosines(double[][] histories) {
        double[][] cosines = new double[histories.length][2 * half];
        for (int wave = 0; wave < histories.length; wave++) {
            for (int i = 0; i < 2 * half; i++) {
                int place = Math.min(i, 2 * half - i);
                cosines[wave][i] = histories[wave][place < length ? place : Math.abs(2 * length - 2 - place)];
            }
            // Each transform is real, so two are made at once.
            if (wave % 2 == 1) {
                transform(TransformType.FORWARD, cosines[wave - 1], cosines[wave]);
            }
        }
        return cosines;
    }

    private static double[][] transform(TransformType direction, double[]... parts) {
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, direction);
        return parts;
    }

    /** The mean spectrum of a tile over a few frequencies, scaled so that white noise gives its variance. */
    double[] power(double[][] cosines) {
        double[] sums = new double[half + 1];
        for (double[] wave : cosines) {
            MapArithmetic.add(sums, 0.5 / half / cosines.length, MathArrays.ebeMultiply(wave, wave));
        }
        int reach = 4 * half / length;
        return MapArithmetic.of(half + 1, k -> mean(sums, Math.max(0, k - reach), Math.min(half, k + reach)));
    }

    private static double mean(double[] values, int first, int last) {
        return StatUtils.sum(values, first, last - first + 1) / (last - first + 1);
    }

    /**
     * A tile's filter, or none if it shows only noise.
     *
     * @param floor the noise of the shortest waves; a tile has more if its spectrum levels off above that
     * @param passed the share of this tile that the chosen resolution keeps
     */
    Optional<Gains> gains(double[] power, double[] floor, double waveX, double waveY, double passed) {
        double[] ratios = MathArrays.ebeDivide(power, floor);
        DoubleFunction<Wave> plate = k -> stack.perKelvin(waveX, waveY, rate(0, k), 1);
        // The flux's spectrum does not rise, so the plate makes the signal fall at least by this much.
        double rise = plate.apply(0.9 * half)
                .flux()
                .divide(plate.apply(0.5 * half).flux())
                .abs();
        double fall = Math.min(0.5, 1 / (rise * rise));
        double top = mean(ratios, 4 * half / 5, half);
        double level = Math.max(1, Math.min(top, (top - fall * mean(ratios, 2 * half / 5, 3 * half / 5)) / (1 - fall)));
        if (StatUtils.max(ratios) < 1.25 * THRESHOLD * level) {
            return Optional.empty();
        }
        Wave[] waves = Arrays.stream(knots).mapToObj(plate::apply).toArray(Wave[]::new);
        double[] kept = interpolated(knot -> kept(waves[knot], knots[knot]));
        double[] flux =
                interpolated(knot -> kept[knots[knot]] * waves[knot].flux().abs());
        double[] wiener = MapArithmetic.of(half + 1, k -> Math.max(0, 1 - Math.pow(THRESHOLD * level / ratios[k], 2)));
        double[] gains = MapArithmetic.times(wiener, passed);
        double[] noise = MapArithmetic.of(half + 1, k -> gains[k] * gains[k] * level * floor[k] / half);
        double[] doubts = MapArithmetic.of(
                half + 1,
                k -> wiener[k] * (1.5 * (1 - wiener[k]) + 2 - kept[k] - passed + Math.pow((double) k / half, 2)));
        double variance = MapArithmetic.dot(noise, MathArrays.ebeMultiply(flux, flux));
        int highest = IntStream.range(1, half)
                .filter(k -> gains[k] * kept[k] > 0.5)
                .max()
                .orElse(1);
        return Optional.of(new Gains(gains, doubts, variance, step * half / highest));
    }

    /** Laplace's variable. */
    private Complex rate(double damped, double frequency) {
        return new Complex(damped, 2 * Math.PI * frequency).divide(2 * half * step);
    }

    /** The share of a wave that is kept, which falls where the plate hides it and at the Nyquist frequency. */
    private double kept(Wave wave, int frequency) {
        return (1 - Math.pow((double) frequency / half, 8))
                / (1 + Math.pow(wave.rise().abs() / MOST_RISE, 4));
    }

    /** At each frequency, from the value at each knot. */
    private double[] interpolated(IntToDoubleFunction atKnot) {
        double[] values = new double[half + 1];
        values[0] = atKnot.applyAsDouble(0);
        for (int knot = 1; knot < knots.length; knot++) {
            double slope = (atKnot.applyAsDouble(knot) - values[knots[knot - 1]]) / (knots[knot] - knots[knot - 1]);
            for (int k = knots[knot - 1]; k < knots[knot]; k++) {
                values[k + 1] = values[k] + slope;
            }
        }
        return values;
    }

    /**
     * One wave's histories: of the flux, of a sample of the detail that it may have lost, of the temperature, and if
     * {@code storage} is asked for, of the flux that comes from the plate's heat capacity.
     */
    double[][] histories(double[] cosines, double[] ramps, Gains filter, double waveX, double waveY, boolean storage) {
        double[][] smooth = new double[2][2 * half];
        for (int i = 0; i < 2 * half; i++) {
            smooth[0][i] = cosines[i] * filter.gains[Math.min(i, 2 * half - i)];
            smooth[1][i] = cosines[i] * filter.doubts[Math.min(i, 2 * half - i)];
        }
        transform(TransformType.INVERSE, smooth);
        double[] history = MapArithmetic.of(length, i -> smooth[0][i] + ramps[i]);
        double[] past = {history[0], smooth[1][0]};
        double[][] padded = transform(TransformType.FORWARD, padded(history), padded(smooth[1]));
        Wave[] waves = new Wave[knots.length];
        Arrays.setAll(waves, knot -> transfer(waveX, waveY, DAMPING, knots[knot], 1));
        Wave steady = transfer(waveX, waveY, 0, 0, 1);
        double[][] flux = product(padded, knot -> waves[knot].flux());
        double[][] histories = new double[storage ? 4 : 3][];
        histories[0] = undamped(flux[0], steady.flux().getReal() * past[0]);
        histories[1] = undamped(flux[1], steady.flux().getReal() * past[1]);
        double[] rise = product(padded, knot -> waves[knot].rise())[0];
        histories[2] = undamped(rise, steady.rise().getReal() * past[0]);
        if (storage) {
            double[] more = product(
                    padded,
                    knot -> transfer(waveX, waveY, DAMPING, knots[knot], 1.01).flux())[0];
            histories[3] = undamped(MapArithmetic.of(2 * half, i -> 100 * (more[i] - flux[0][i])), 0);
        }
        return histories;
    }

    private Wave transfer(double waveX, double waveY, double damped, int frequency, double capacity) {
        Wave wave = stack.perKelvin(waveX, waveY, rate(damped, frequency), capacity);
        double kept = kept(wave, frequency);
        return new Wave(wave.flux().multiply(kept), wave.rise().multiply(kept));
    }

    /**
     * The flux at each distance from an end, less its steady value, if the whole picture steps by 1 K at that end. The end's own frame
     * counts as unseen, since the filter mirrors the history there and so flattens its slope.
     *
     * @param inward 1 from the first frame, and -1 from the last
     */
    double[] stepResponse(int inward) {
        double[][] spectrum = new double[2][2 * half];
        for (int k = 0; k < half; k++) {
            // Each frequency stands for its negative too, and the step is smoothed so that it does not ring.
            Complex flux = transfer(0, 0, DAMPING, k, 1).flux().multiply(k == 0 ? 1 : 1 + Math.cos(Math.PI * k / half));
            spectrum[0][k] = flux.getReal();
            spectrum[1][k] = flux.getImaginary();
        }
        double[] pulse = transform(TransformType.INVERSE, spectrum)[0];
        double[] sums = MapArithmetic.of(
                2 * length,
                i -> pulse[Math.floorMod(i - length, 2 * half)] * Math.exp(DAMPING * (i - length) / (2 * half)));
        Arrays.parallelPrefix(sums, Double::sum);
        return MapArithmetic.of(
                length, i -> inward > 0 ? sums[length - 1 + i] + stack.admittance(0) : sums[length - i]);
    }

    /** A history less its steady past, damped. It goes on with its slope for a few steps beyond each end, and fades out. */
    private double[] padded(double[] history) {
        double[] padded = new double[2 * half];
        for (int i = 0; i < padded.length; i++) {
            int end = Math.max(0, Math.min(length - 1, i - lead));
            int beyond = Math.min(bend, Math.abs(i - lead - end));
            double slope = history[end] - history[Math.abs(end - beyond)];
            padded[i] = (history[end] + slope * slopes[beyond] - history[0]) * window[i];
        }
        return padded;
    }

    /** The real and the imaginary part of a history each pass through a real system, whose response is given at the knots. */
    private double[][] product(double[][] spectrum, IntFunction<Complex> response) {
        Complex[] atKnots = IntStream.range(0, knots.length).mapToObj(response).toArray(Complex[]::new);
        double[] real = interpolated(knot -> atKnots[knot].getReal());
        double[] imaginary = interpolated(knot -> atKnots[knot].getImaginary());
        double[][] data = new double[2][2 * half];
        for (int i = 0; i < 2 * half; i++) {
            int k = Math.min(i, 2 * half - i);
            double turn = Integer.signum(half - i) * imaginary[k];
            data[0][i] = spectrum[0][i] * real[k] - spectrum[1][i] * turn;
            data[1][i] = spectrum[0][i] * turn + spectrum[1][i] * real[k];
        }
        return transform(TransformType.INVERSE, data);
    }

    private double[] undamped(double[] padded, double past) {
        return MapArithmetic.of(length, i -> past + padded[lead + i] / damping[lead + i]);
    }
}
