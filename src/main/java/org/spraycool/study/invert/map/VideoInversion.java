package org.spraycool.study.invert.map;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.logs.Uncertainties;

/**
 * Finds the flux behind a video. The mean of its frames is inverted as a picture, and holds the camera's fixed pattern.
 * What changes is split into waves frame by frame, filtered in time wave by wave, and added frame by frame.
 */
public final class VideoInversion {
    /** The pixels in which a frame levels off beyond its edges. */
    private static final int MARGIN = 16;

    /** The 95% error of a frame's flux is at least this multiple of its third difference in time. */
    private static final double TIMING = 1.5;

    /** The plate's heat capacity is taken as constant if it changes by less than this share. */
    private static final double EVEN_CAPACITY = 0.01;

    private final PictureRequest request;
    private final Video video;
    private final Workers workers;
    private final Progress progress;
    private final PixelSelection pixels;
    private final LayerStack stack;
    private final Canvas canvas;
    private final FluxMap mean;

    /** For each pixel: its cell of the canvas, and Kirchhoff's potential in the mean picture and on the surface. */
    private final int[] cells;

    private final double[] inPicture;
    private final double[] onSurface;

    private final PotentialTable potentials;
    private final PotentialTable temperatures;
    private final PotentialTable losses;
    private final PotentialTable capacities;

    /** The request's picture is the mean of the frames. */
    public VideoInversion(PictureRequest request, Video video, Workers workers, Progress progress) {
        this.request = request;
        this.video = video;
        this.workers = workers;
        this.progress = progress;
        pixels = new PixelSelection(request);
        stack = pixels.stack;
        stack.requireCapacities();
        canvas = new Canvas(request.picture().grid(), pixels.onPlate, 0, MARGIN);
        // The noise that is given is one frame's, and says nothing of the mean's.
        mean = new PictureInversion(request, pixels).solve(OptionalDouble.empty(), progress);
        potentials = new PotentialTable(stack.reference, stack::potential);
        temperatures = new PotentialTable(0, stack::temperature);
        losses = new PotentialTable(0, potential -> stack.lossBeyondTangent(Math.max(-stack.reference / 2, potential)));
        capacities = new PotentialTable(0, potential -> stack.capacityFactor(stack.temperature(potential)));
        cells = IntStream.range(0, pixels.shown.length).map(canvas::cellOf).toArray();
        inPicture = Arrays.stream(pixels.readings.values()).map(potentials::at).toArray();
        onSurface =
                Arrays.stream(mean.surface().temperature()).map(potentials::at).toArray();
    }

    public FluxVideo solve(FrameSummary summary) {
        // A pixel that is stuck or blinks may have an ordinary mean.
        double[] deviations = new CameraImage(
                        MapArithmetic.where(summary.deviation(), pixel -> Double.isFinite(inPicture[pixel])),
                        pixels.readings.columns())
                .withoutOutliers()
                .values();
        double[] known = canvas.place(deviations, false);
        EdgeExtension edges =
                new EdgeExtension(known, canvas.columns, Math.min(MARGIN, 6 + 3 * stack.depth() / canvas.pitch()));
        double reach = Math.max(1, stack.solids.shape(stack.plate).extent(2).length() / 2 / canvas.pitch());
        double[] gaps =
                canvas.blurred(canvas.each(cell -> Double.isNaN(known[cell]) ? 1 : 0), Math.min(reach, MARGIN / 2.0));
        boolean storage = IntStream.range(0, deviations.length)
                .anyMatch(pixel -> Math.abs(capacities.at(inPicture[pixel] + 3 * deviations[pixel]) - 1) > EVEN_CAPACITY
                        || Math.abs(capacities.at(inPicture[pixel] - 3 * deviations[pixel]) - 1) > EVEN_CAPACITY);
        try (VideoWaves waves = new VideoWaves(video, stack, canvas, storage)) {
            eachFrame(0, tick -> waves.put(tick, edges.extend(change(video.at(tick)))));
            double noise = waves.filter(request, workers, progress);
            FrameStore results = video.frames().another(video.length(), 3 * cells.length);
            int last = video.length() - 1;
            IntFunction<double[]> smooth = tick -> canvas.blurred(edges.extend(change(video.at(tick))), 1);
            VideoEnd start = new VideoEnd(waves.filter.stepResponse(1), smooth, true);
            VideoEnd finish =
                    new VideoEnd(waves.filter.stepResponse(-1), distance -> smooth.apply(last - distance), false);
            eachFrame(2, tick -> {
                double[] unseen = new double[canvas.size()];
                start.addError(unseen, tick);
                finish.addError(unseen, last - tick);
                results.write(tick, 0, result(waves.images(tick), waves.fluxVariance, gaps, unseen));
            });
            eachFrame(3, tick -> addTimingError(results, tick));
            // A wave of flux at the finest period goes with this much of the surface's temperature.
            LayerStack.Wave finest = stack.perKelvin(0, 0, new Complex(0, Math.PI / waves.finest), 1);
            double impedance = finest.rise().abs() / finest.flux().abs();
            long read = MapArithmetic.statistics(inPicture).getCount();
            double deviation = Math.sqrt(noise * canvas.size() / read);
            double resolution = request.resolution().orElse(Math.min(mean.resolution(), Math.PI / waves.sharpest));
            return new FluxVideo(
                    mean, video, results, deviation, impedance, waves.finest, resolution, request.errors());
        }
    }

    private void eachFrame(int pass, IntConsumer job) {
        workers.forEach(video.length(), (tick, worker) -> {
            if (worker == 0) {
                progress.update("video", (long) pass * video.length() + tick, 4L * video.length());
            }
            job.accept(tick);
        });
    }

    /** A frame's difference from the mean, on the canvas. A pixel that lacks a reading changes as the one before it. */
    private double[] change(double[] frame) {
        double[] image = new double[canvas.size()];
        double last = 0;
        for (int pixel = 0; pixel < frame.length; pixel++) {
            if (pixels.onPlate[pixel]) {
                double apart = potentials.at(frame[pixel]) - inPicture[pixel];
                last = Double.isNaN(apart) ? last : apart;
                image[cells[pixel]] = last;
            }
        }
        return image;
    }

    /** One frame's flux, the square of its error and the surface's temperature, one after the other. */
    private double[] result(List<double[]> images, double noise, double[] gaps, double[] unseen) {
        double[] flux = images.get(0);
        double[] doubts = canvas.blurred(MathArrays.ebeMultiply(images.get(1), images.get(1)), 2);
        double[] warmer = images.get(2);
        double[] stored = images.size() > 3 ? images.get(3) : null;
        FluxEstimate steady = mean.surface();
        int size = cells.length;
        double[] results = MapArithmetic.filled(3 * size, Double.NaN);
        for (int pixel = 0; pixel < size; pixel++) {
            if (pixels.shown[pixel]) {
                int cell = cells[pixel];
                double potential = onSurface[pixel] + warmer[cell];
                double change = flux[cell] + losses.at(onSurface[pixel]) - losses.at(potential);
                change += stored == null ? 0 : (capacities.at(potential) - 1) * stored[cell];
                // Near a gap the frame is extrapolated, which adds noise and misses some of the conduction.
                double variance = noise * (1 + 10 * gaps[cell]) + doubts[cell] + Math.pow(0.3 * gaps[cell] * change, 2);
                variance += unseen[cell] * unseen[cell];
                results[pixel] = steady.flux()[pixel] + change;
                results[size + pixel] =
                        Math.pow(steady.fluxError()[pixel], 2) + Math.pow(Uncertainties.COVERAGE, 2) * variance;
                results[2 * size + pixel] = temperatures.at(potential);
            }
        }
        return results;
    }

    /**
     * Turns the square of a frame's error into the error, with an allowance for a jump of the flux, which could lie anywhere
     * between two frames. The third difference in time is large there, and small wherever the frames resolve the flux.
     */
    private void addTimingError(FrameStore results, int tick) {
        int size = cells.length;
        double[][] flux = IntStream.rangeClosed(tick - 2, tick + 2)
                .mapToObj(near -> results.read(Math.max(0, Math.min(video.length() - 1, near)), 0, size))
                .toArray(double[][]::new);
        double[] errors = results.read(tick, size, size);
        for (int pixel = 0; pixel < size; pixel++) {
            double timing = TIMING * ((flux[4][pixel] - flux[0][pixel]) / 2 - (flux[3][pixel] - flux[1][pixel]));
            errors[pixel] = Math.sqrt(errors[pixel] + timing * timing);
        }
        results.write(tick, size, errors);
    }

    /** A smooth function of temperature or of Kirchhoff's potential, tabulated since every reading needs it. */
    private static final class PotentialTable {
        private static final double STEPS_IN_KELVIN = 4;

        /** Kelvins on either side of the middle; farther out the function goes on straight. */
        private static final double REACH = 1500;

        private final double first;
        private final double[] values;

        PotentialTable(double middle, DoubleUnaryOperator function) {
            first = middle - REACH;
            values = MapArithmetic.of(
                    (int) (2 * REACH * STEPS_IN_KELVIN) + 1, i -> function.applyAsDouble(first + i / STEPS_IN_KELVIN));
        }

        double at(double kelvin) {
            double place = (kelvin - first) * STEPS_IN_KELVIN;
            int i = Math.max(0, Math.min(values.length - 2, (int) place));
            return values[i] + (values[i + 1] - values[i]) * (place - i);
        }
    }
}
