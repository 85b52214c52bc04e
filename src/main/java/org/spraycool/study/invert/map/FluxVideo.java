package org.spraycool.study.invert.map;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.FluxEstimate;

/**
 * The sprayed side behind a video. Its frames are in a store, and are read as they are asked for.
 *
 * @param picture the inversion of the frames' mean as if it were steady, which gives the grid
 * @param store at each of the video's ticks: the flux, the half-width of its 95% band, and the temperature
 * @param noise the standard deviation of a pixel in a frame, K
 * @param impedance the error of the surface's temperature that goes with an error of 1 W/m² in a frame's flux, K
 * @param finest half the shortest period of which half is recovered, s
 * @param resolution likewise of a wavelength, in the mean or in what changes, m
 */
public record FluxVideo(
        FluxMap picture,
        Video video,
        FrameStore store,
        double noise,
        double impedance,
        double finest,
        double resolution,
        CaseErrors errors) {
    /** One frame, counted from 0, without its systematic error. */
    public FluxEstimate frame(int index) {
        return read(store, video.ticks()[index]);
    }

    /** The mean over each group of ticks, likewise. The frames' errors are taken not to average out. */
    public IntFunction<FluxEstimate> means(List<int[]> groups) {
        FrameStore means = store.another(groups.size(), store.size());
        for (int group = 0; group < groups.size(); group++) {
            means.write(group, 0, FrameSummary.mean(store.size(), groups.get(group), store::read, 1));
        }
        return group -> read(means, group);
    }

    private FluxEstimate read(FrameStore maps, int index) {
        int size = picture.grid().size();
        double[] fluxError = maps.read(index, size, size);
        double[] temperatureError = picture.surface().temperatureError().clone();
        MapArithmetic.add(temperatureError, impedance, fluxError);
        return new FluxEstimate(
                maps.read(index, 0, size),
                fluxError,
                new double[0],
                maps.read(index, 2 * size, size),
                temperatureError);
    }

    /** One frame, or else the mean over time, as a picture's result. */
    public FluxMap map(OptionalInt frame) {
        FluxEstimate mean = frame.isPresent()
                ? frame(frame.getAsInt())
                : means(List.of(IntStream.range(0, video.length()).toArray())).apply(0);
        double[] systematic = errors.ofFlux(mean.flux(), picture.heating());
        return new FluxMap(
                picture.grid(),
                new FluxEstimate(
                        mean.flux(), mean.fluxError(), systematic, mean.temperature(), mean.temperatureError()),
                picture.readings(),
                picture.residuals(),
                noise,
                resolution,
                picture.heating(),
                picture.warnings());
    }
}
