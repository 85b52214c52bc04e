package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Picks the rows of a history that make a boiling curve: one flux for each temperature, from cold to hot. */
public final class MeasuredBoilingCurve {
    /** Points lie this far apart, as a share of the curve's ranges of flux and temperature. */
    private static final double SPACING = 0.015;

    private MeasuredBoilingCurve() {}

    /**
     * Follows the surface in the direction that it moved at its strongest flux, from where the spray has started, and
     * keeps each temperature's first passage. The peak and the Leidenfrost point are among the rows.
     */
    public static List<Integer> rows(SurfaceHistory history) {
        double[] flux = history.surface().flux();
        double[] temperature = history.surface().temperature();
        int peak = history.peakRow();
        int leidenfrost =
                history.leidenfrost().map(point -> history.rowAt(point.time())).orElse(-1);
        int end = history.resolvedRows();
        boolean cooling = temperature[Math.max(peak, Math.min(end / 2, peak + 2))] < temperature[0];
        double direction = cooling ? -1 : 1;
        int start = start(history, peak, leidenfrost);
        var range = Arrays.stream(temperature, start, end).summaryStatistics();
        double span = Math.max(1e-9, range.getMax() - range.getMin());
        List<Integer> rows = new ArrayList<>();
        int last = -1;
        for (int row = start; row < end; row++) {
            boolean landmark = row == peak || row == leidenfrost;
            // The peak may follow a slight reversal of the temperature. It then replaces the points in the range that
            // is crossed twice.
            while (row == peak && last >= 0 && direction * (temperature[row] - temperature[last]) <= 1e-4) {
                rows.remove(rows.size() - 1);
                last = rows.isEmpty() ? -1 : rows.get(rows.size() - 1);
            }
            double gone = last < 0 ? span : direction * (temperature[row] - temperature[last]);
            boolean apart = last < 0 || Math.hypot(gone / span, (flux[row] - flux[last]) / flux[peak]) > SPACING;
            if (gone > 1e-4 && flux[row] * flux[peak] > 0 && (landmark || apart || row == end - 1)) {
                rows.add(row);
                last = row;
            }
        }
        if (cooling) {
            Collections.reverse(rows);
        }
        return rows;
    }

    /** The flux's rise from nothing as the spray starts is no part of the curve, and a quench on it would never start. */
    private static int start(SurfaceHistory history, int peak, int leidenfrost) {
        double[] flux = history.surface().flux();
        int start = leidenfrost < 0 ? peak : leidenfrost;
        double least = leidenfrost < 0 ? 0.05 : 0.7;
        double level = flux[start];
        while (start > 0 && flux[start - 1] / level > least) {
            start--;
        }
        int settled = history.rowAt(history.time()[start] + 2 * history.resolution()[start]);
        return leidenfrost < 0 ? start : Math.min(leidenfrost, settled);
    }
}
