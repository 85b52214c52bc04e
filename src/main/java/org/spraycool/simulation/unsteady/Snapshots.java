package org.spraycool.simulation.unsteady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.TemperatureField;
import org.spraycool.simulation.result.History;

/** Keeps the field of a transient at a few evenly spread times, fewer on a large grid, and at the surface's peak flux. */
final class Snapshots {
    private static final int MOST_INTERVALS = 20;
    private static final int MOST_CELLS_KEPT = 4_000_000;

    private final TimeSettings settings;
    private final double interval;
    private final List<History.Snapshot> taken = new ArrayList<>();
    private double due;
    private @Nullable HeaterState peak;
    private double peakTime;

    Snapshots(TimeSettings settings, int cells) {
        this.settings = settings;
        interval = settings.end() / Math.max(1, Math.min(MOST_INTERVALS, MOST_CELLS_KEPT / cells));
    }

    /** Keeps the state if one is due. */
    void offer(double time, HeaterState heater) {
        if (taken.isEmpty() && time > 0) {
            double start = settings.initialTemperature().orElseThrow();
            double[] surface = uniform(heater.surfaceTemperatures(), start);
            TemperatureField like = heater.field();
            double[] cells = uniform(like.temperatures(), start);
            TemperatureField field =
                    new TemperatureField(like.xEdges(), like.yEdges(), like.zEdges(), cells, like.parts());
            keep(new History.Snapshot(0, field, surface, uniform(surface, Double.NaN), Double.NaN));
        }
        if (time >= due || time >= settings.end()) {
            keep(of(time, heater));
        }
        double highest = peak == null ? 0 : peak.meanSurfaceFlux();
        boolean isHigher = heater.meanSurfaceFlux() > highest + History.Snapshot.SAME_FLUX * Math.abs(highest);
        if (heater.hasSurface() && (peak == null || isHigher)) {
            peak = heater;
            peakTime = time;
        }
    }

    List<History.Snapshot> taken() {
        List<History.Snapshot> all = new ArrayList<>(taken);
        if (peak != null && all.stream().noneMatch(snapshot -> snapshot.time() == peakTime)) {
            all.add(of(peakTime, peak));
            all.sort(Comparator.comparingDouble(History.Snapshot::time));
        }
        return all;
    }

    private void keep(History.Snapshot snapshot) {
        taken.add(snapshot);
        due = interval * (Math.floor(snapshot.time() / interval) + 1);
    }

    private static History.Snapshot of(double time, HeaterState heater) {
        return new History.Snapshot(
                time, heater.field(), heater.surfaceTemperatures(), heater.surfaceFluxes(), heater.meanSurfaceFlux());
    }

    private static double[] uniform(double[] like, double value) {
        return MapArithmetic.of(like.length, cell -> Double.isNaN(like[cell]) ? Double.NaN : value);
    }
}
