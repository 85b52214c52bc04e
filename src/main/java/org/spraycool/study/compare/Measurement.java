package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;

/**
 * A measured map on cells of the heaters' pitch.
 *
 * @param map in SI, with NaN wherever {@code use} is not {@link HeaterUse#COMPARED}
 * @param temperature of the wall in each cell, K, if it was measured too
 * @param overlapSpread the RMS difference between runs on the cells that they share; NaN if there are none
 */
public record Measurement(LocalMap map, List<HeaterUse> use, Optional<double[]> temperature, double overlapSpread) {
    /** As a share of the pitch. */
    private static final double ALIGNED = 0.02;

    /** One run, from which the values that are not compared are struck out. A heater without a value is not covered. */
    public static Measurement of(LocalMap map, List<HeaterUse> use, Optional<double[]> temperature) {
        double[] kept = MapArithmetic.where(map.values(), cell -> use.get(cell) == HeaterUse.COMPARED);
        return new Measurement(new LocalMap(map.grid(), kept), HeaterUse.within(use, kept), temperature, Double.NaN);
    }

    /** Whether the other run's cells lie a whole number of pitches from this one's. */
    public boolean alignsWith(Measurement other) {
        PlaneGrid grid = map.grid();
        double across = Math.IEEEremainder((other.map.grid().xEdges()[0] - grid.xEdges()[0]) / grid.width(0), 1);
        double along = Math.IEEEremainder((other.map.grid().yEdges()[0] - grid.yEdges()[0]) / grid.height(0), 1);
        return Math.abs(across) < ALIGNED && Math.abs(along) < ALIGNED;
    }

    /** Joins runs that {@link #alignsWith align}, and takes the mean where they overlap. */
    public static Measurement stitch(List<Measurement> runs) {
        Outline box =
                Outline.around(runs.stream().map(run -> run.map.grid().bounds()).toList());
        int columns = (int) Math.round(box.width() / runs.get(0).map.grid().width(0));
        int rows = (int) Math.round(box.height() / runs.get(0).map.grid().height(0));
        PlaneGrid grid = PlaneGrid.uniform(box.xMin(), box.xMax(), columns, box.yMin(), box.yMax(), rows);
        List<HeaterUse> use = new ArrayList<>(Collections.nCopies(grid.size(), HeaterUse.ABSENT));
        double[] mean = new double[grid.size()];
        double[] temperature = new double[grid.size()];
        int[] count = new int[grid.size()];
        double squares = 0;
        int repeats = 0;
        for (Measurement run : runs) {
            PlaneGrid own = run.map.grid();
            for (int cell = 0; cell < own.size(); cell++) {
                int place = grid.cellNear(own.centreX(cell), own.centreY(cell));
                use.set(place, Collections.min(List.of(use.get(place), run.use.get(cell))));
                if (run.use.get(cell) == HeaterUse.COMPARED) {
                    double step = run.map.values()[cell] - mean[place];
                    mean[place] += step / ++count[place];
                    squares += step * (run.map.values()[cell] - mean[place]);
                    repeats += count[place] > 1 ? 1 : 0;
                    temperature[place] +=
                            run.temperature.isPresent() ? run.temperature.get()[cell] : 0;
                }
            }
        }
        Arrays.setAll(mean, cell -> count[cell] > 0 ? mean[cell] : Double.NaN);
        Arrays.setAll(temperature, cell -> temperature[cell] / count[cell]);
        boolean known = runs.stream().allMatch(run -> run.temperature.isPresent());
        // Two readings differ by twice the variance of one.
        double spread = Math.sqrt(2 * squares / repeats);
        return new Measurement(
                new LocalMap(grid, mean), use, Optional.of(temperature).filter(any -> known), spread);
    }
}
