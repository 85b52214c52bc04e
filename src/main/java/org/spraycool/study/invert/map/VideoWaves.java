package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.study.invert.map.TimeFilter.Gains;

/**
 * The waves of a video's frames, in square tiles, and what they give once they are filtered in time. All are kept in a
 * store, so memory does not grow with the video's length.
 */
final class VideoWaves implements AutoCloseable {
    /** A tile has this many waves along each axis. */
    private static final int SIDE = 4;

    private static final int TILE = SIDE * SIDE;
    private static final int MOST_WAVES = 512;

    /** The values of all histories that are held at once. */
    private static final int BATCH = 500_000;

    /** The noise is measured in at most this many tiles of the shortest waves. */
    private static final int NOISE_TILES = 32;

    /** The variance of the flux's noise that passes, at a pixel far from any edge. */
    double fluxVariance;

    /** Half the shortest period that is recovered, s, and the highest wave number that is well recovered. */
    double finest;

    double sharpest;

    final TimeFilter filter;

    private final Canvas canvas;
    private final int length;
    private final int wavesX;
    private final int wavesY;

    /** The number of {@link TimeFilter#histories} of each wave. A frame of the store holds its waves, then each of those. */
    private final int fields;

    private final FrameStore store;

    /** The canvas's wave at each place of a frame. */
    private final int[] order;

    /** The waves beyond these show only noise. */
    private int usedX = SIDE;

    private int usedY = SIDE;

    /** {@code storage} asks for the flux that comes from the plate's heat capacity too. */
    VideoWaves(Video video, LayerStack stack, Canvas canvas, boolean storage) {
        this.canvas = canvas;
        filter = new TimeFilter(stack, video);
        length = video.length();
        finest = length * video.step();
        wavesX = Math.min(MOST_WAVES, canvas.columns);
        wavesY = Math.min(MOST_WAVES, canvas.rows);
        order = new int[wavesX * wavesY];
        IntStream.range(0, order.length)
                .forEach(i -> order[place(i / wavesY, i % wavesY)] = canvas.wave(i / wavesY, i % wavesY));
        fields = storage ? 4 : 3;
        store = video.frames().another(length, (1 + fields) * order.length);
    }

    /** Where a wave stands in a frame of the store: tile by tile, so that each tile is read at once. */
    private int place(int alongX, int alongY) {
        return (alongX / SIDE * wavesY + alongY / SIDE * SIDE + alongX % SIDE) * SIDE + alongY % SIDE;
    }

    void put(int tick, double[] image) {
        double[] spectrum = canvas.transform.forward(image, wavesX, wavesY);
        double[] tiled = new double[spectrum.length];
        for (int i = 0; i < wavesX; i++) {
            for (int j = 0; j < wavesY; j++) {
                tiled[place(i, j)] = spectrum[i * wavesY + j];
            }
        }
        store.write(tick, 0, tiled);
    }

    /** The image of each of {@link TimeFilter#histories} at a tick. */
    List<double[]> images(int tick) {
        List<double[]> images = new ArrayList<>();
        for (int field = 1; field <= fields; field++) {
            double[] tiled = store.read(tick, field * order.length, usedX * wavesY);
            double[] spectrum = new double[usedX * usedY];
            for (int i = 0; i < usedX; i++) {
                for (int j = 0; j < usedY; j++) {
                    spectrum[i * usedY + j] = tiled[place(i, j)];
                }
            }
            images.add(canvas.transform.inverse(spectrum, usedY));
        }
        return images;
    }

    /** For some tiles, the history of each wave. */
    private double[][][] histories(int first, int tiles) {
        double[][][] histories = new double[tiles][TILE][length];
        for (int tick = 0; tick < length; tick++) {
            double[] values = store.read(tick, first * TILE, tiles * TILE);
            for (int wave = 0; wave < values.length; wave++) {
                histories[wave / TILE][wave % TILE][tick] = values[wave];
            }
        }
        return histories;
    }

    /** Filters every wave in time, and returns the variance of a wave's noise. */
    double filter(PictureRequest request, Workers workers, Progress progress) {
        int tiles = order.length / TILE;
        int batch = Math.max(workers.threads(), BATCH / TILE / length);
        int sampled = Math.min(Math.min(NOISE_TILES, Math.max(8, batch)), wavesY / SIDE / 2);
        double[][] powers = Arrays.stream(histories(tiles - sampled, sampled))
                .map(tile -> filter.power(filter.cosines(tile)))
                .toArray(double[][]::new);
        double least = Math.pow(request.noise().orElse(1e-4), 2);
        double[] floor = MapArithmetic.of(
                powers[0].length,
                k -> Math.max(least, new Median().evaluate(MapArithmetic.of(sampled, tile -> powers[tile][k]))));
        double cut = Math.PI / request.resolution().orElse(0);
        for (int first = 0; first < tiles; first += batch) {
            progress.update("video", tiles + first, 4L * tiles);
            filterTiles(first, Math.min(batch, tiles - first), floor, cut, workers);
        }
        return new Median().evaluate(floor);
    }

    /** Half of a wave of the number {@code cut} is kept. */
    private void filterTiles(int first, int tiles, double[] floor, double cut, Workers workers) {
        double[][][] histories = histories(first, tiles);
        double[][][] found = new double[tiles * TILE][][];

        double noise = Math.sqrt(StatUtils.mean(floor));
        Gains[] filters = new Gains[tiles];
        workers.forEach(tiles, (tile, worker) -> {
            int start = (first + tile) * TILE;
            double[][] ramps = new double[TILE][];
            Arrays.setAll(ramps, i -> filter.level(histories[tile][i], noise));
            double[][] cosines = filter.cosines(histories[tile]);
            double waveX = canvas.waveX(order[start + (TILE + SIDE) / 2]);
            double waveY = canvas.waveY(order[start + (TILE + SIDE) / 2]);
            double passed = start == 0 ? 1 : 1 / (1 + Math.pow(Math.hypot(waveX, waveY) / cut, 4));
            filter.gains(filter.power(cosines), floor, waveX, waveY, passed).ifPresent(gains -> {
                filters[tile] = gains;
                for (int i = 0; i < TILE; i++) {
                    int wave = order[start + i];
                    found[tile * TILE + i] = filter.histories(
                            cosines[i], ramps[i], gains, canvas.waveX(wave), canvas.waveY(wave), fields > 3);
                }
            });
        });
        int[] used = MapArithmetic.indices(tiles, tile -> filters[tile] != null);
        Arrays.stream(used).forEach(tile -> count(filters[tile], order[(first + tile + 1) * TILE - 1]));
        workers.forEach(used.length == 0 ? 0 : fields, (field, worker) -> {
            double[] values = new double[(used[used.length - 1] + 1) * TILE];
            for (int tick = 0; tick < length; tick++) {
                for (int wave = 0; wave < values.length; wave++) {
                    values[wave] = found[wave] == null ? 0 : found[wave][field][tick];
                }
                store.write(tick, (1 + field) * order.length + first * TILE, values);
            }
        });
    }

    /** Adds a tile that shows more than noise, and whose shortest wave is given. */
    private void count(Gains tile, int wave) {
        fluxVariance += tile.fluxVariance() * TILE / canvas.size();

        finest = Math.min(finest, tile.finest());
        if (StatUtils.max(tile.gains()) > 0.8) {
            sharpest = Math.max(sharpest, Math.max(canvas.waveX(wave), canvas.waveY(wave)));
        }
        usedX = Math.max(usedX, wave / canvas.rows + 1);
        usedY = Math.max(usedY, wave % canvas.rows + 1);
    }

    @Override
    public void close() {
        store.close();
    }
}
