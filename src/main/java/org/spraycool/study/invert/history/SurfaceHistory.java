package org.spraycool.study.invert.history;

import java.util.Arrays;
import java.util.Optional;
import org.spraycool.base.Edges;
import org.spraycool.simulation.result.QuenchFigures;
import org.spraycool.study.invert.FluxEstimate;

/**
 * The flux and the temperature of one place, or of the whole test surface, at each row of a log.
 *
 * @param temperatureSystematic the temperature's error from the stated uncertainties of the case, K
 * @param resolution the time in which the readings fix one independent value of the flux, s
 * @param resolvedRows the rows to which the probes have had time to respond; the rest is extrapolated
 * @param uneven whether the flux varies between probes that stand apart
 */
public record SurfaceHistory(
        double[] time,
        FluxEstimate surface,
        double[] temperatureSystematic,
        double[] resolution,
        int resolvedRows,
        boolean uneven) {
    /** The estimate is smooth already, so its fastest cooling needs only this share of its range of temperature. */
    private static final double LEAST_DROP = 0.01;

    public double strongestFlux() {
        return surface.flux()[strongestRow()];
    }

    /** The row of a quench's peak, or else of the strongest flux. */
    public int peakRow() {
        return quench().map(found -> rowAt(found.peakTime())).orElse(strongestRow());
    }

    /** The lower (-1) or upper (1) end of the peak's range. Smoothing can only have flattened it, and so widens it outward. */
    public double peakBound(int side) {
        int row = peakRow();
        double flux = surface.flux()[row];
        return flux + side * Math.hypot(surface.totalError()[row], side * flux > 0 ? rounding(row) : 0);
    }

    /** Absent if the surface lost no heat that stands out from the band, or took in far more than it lost. */
    public Optional<QuenchFigures> quench() {
        int rows = resolvedRows;
        double[] flux = Arrays.copyOf(surface.flux(), rows);
        double sure = Arrays.stream(surface.low(), 0, rows).max().orElseThrow();
        if (sure <= 0 || sure <= -0.1 * Arrays.stream(flux).min().orElseThrow()) {
            return Optional.empty();
        }
        QuenchFigures found = QuenchFigures.of(
                Arrays.copyOf(time, rows), flux, Arrays.copyOf(surface.temperature(), rows), LEAST_DROP);
        // Between sparse probes, a dip that lies within the band is no sign of film boiling.
        boolean doubtful = uneven
                && found.leidenfrost().stream()
                        .anyMatch(point -> point.flux() < 2 * surface.fluxError()[rowAt(point.time())]);
        return Optional.of(doubtful ? found.withoutLeidenfrost() : found);
    }

    public Optional<QuenchFigures.Point> leidenfrost() {
        return quench().flatMap(QuenchFigures::leidenfrost);
    }

    /** The row of the largest flux, in or out. */
    public int strongestRow() {
        return Dense.largest(resolvedRows, row -> Math.abs(surface.flux()[row]));
    }

    /** How much higher a peak at this row would be if it were a sharp corner, which smoothing has rounded, W/m². */
    private double rounding(int row) {
        double[] flux = surface.flux();
        int before = rowAt(time[row] - resolution[row]);
        int after = rowAt(time[row] + resolution[row]);
        return before < 0 ? 0 : Math.abs(flux[row] - (flux[before] + flux[after]) / 2);
    }

    public int rowAt(double moment) {
        return Edges.below(time, moment);
    }
}
