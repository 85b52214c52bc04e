package org.spraycool.simulation.coupling;

import java.util.Arrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.wall.law.WallLaw;

/**
 * Chooses the coefficient h that linearises each cell's wall flux. The answer does not depend on it, but the
 * convergence does. It is the slope of the cell's curve, as in Newton's method, with two safeguards: it stays positive,
 * and a cell that swings to and fro across a steep part of its curve gets the slope of the chord.
 */
final class WallSlopes {
    /** A steady h never falls below this share of the typical one, so that the operator stays well posed. */
    private static final double LEAST_SHARE = 0.02;

    /** Over a smaller move, in kelvin, a change of flux says more of the liquid upstream than of the cell's own curve. */
    private static final double LEAST_SWING = 0.05;

    final double[] h;
    final double[] least;
    private final double[] chord;
    private final double[] lastTemperature;
    private final double[] lastFlux;
    private final double[] lastMove;

    WallSlopes(double[] typical) {
        int cells = typical.length;
        h = typical.clone();
        least = MapArithmetic.times(typical, LEAST_SHARE);
        chord = new double[cells];
        lastTemperature = new double[cells];
        lastFlux = new double[cells];
        lastMove = new double[cells];
    }

    /** The chord of each cell's curve over most of its rise. */
    static double[] typical(WallLaw law, WallFaces faces) {
        double[] area = faces.area();
        double cold = law.coolantTemperature();
        double excess = 0.75 * (law.peakTemperature().orElse(cold + 40) - cold);
        double[] flux = new double[area.length];
        law.evaluate(MapArithmetic.filled(area.length, cold + excess), flux, new double[area.length]);
        double mean = MapArithmetic.total(area) > 0 ? MapArithmetic.mean(flux, faces.surface()) / excess : 0;
        double floor = mean > 1 ? 1e-3 * mean : 1e-3;
        Arrays.setAll(flux, cell -> flux[cell] / excess > floor ? flux[cell] / excess : floor);
        return flux;
    }

    /** Clears the record of iterates for a new solve. */
    void restart(double[] temperature, double[] flux) {
        Arrays.fill(chord, 0);
        Arrays.fill(lastMove, 0);
        System.arraycopy(temperature, 0, lastTemperature, 0, h.length);
        System.arraycopy(flux, 0, lastFlux, 0, h.length);
    }

    /** Records an iterate, to detect cells that oscillate. */
    void watch(double[] temperature, double[] flux) {
        for (int cell = 0; cell < h.length; cell++) {
            double move = temperature[cell] - lastTemperature[cell];
            chord[cell] *= 0.5;
            if (move * lastMove[cell] < 0 && Math.abs(move) > Math.max(LEAST_SWING, 0.3 * Math.abs(lastMove[cell]))) {
                chord[cell] = Math.max(chord[cell], (flux[cell] - lastFlux[cell]) / move);
            }
            lastMove[cell] = move;
            lastTemperature[cell] = temperature[cell];
            lastFlux[cell] = flux[cell];
        }
    }

    void renew(double[] slope) {
        for (int cell = 0; cell < h.length; cell++) {
            h[cell] = Math.max(Math.max(least[cell], chord[cell]), slope[cell]);
        }
    }
}
