package org.spraycool.spray.analytic;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.spray.nozzle.Emitter;

/**
 * The point-source model of Visaria and Mudawar (2007): drops fly in straight lines, so a cell receives the flow of the
 * solid angle that it subtends. For a uniform full cone at height H that is Q'' = Q H/(2π (1 - cos(θ/2)) R³) at a
 * distance R. No parcel is sampled or flown here.
 */
public final class AnalyticFlux {
    /** Shares of a nozzle's flow below this are the rounding left by a contour that encloses nothing. */
    private static final double ROUNDING = 1e-13;

    private static final int RIM_POINTS = 128;

    private final List<Emitter> emitters;
    private final PlaneGrid grid;
    private double @Nullable [] volumeFlux;

    /** Nothing is computed until it is asked for, since no other result depends on it. */
    public AnalyticFlux(List<Emitter> emitters, PlaneGrid grid) {
        this.emitters = emitters;
        this.grid = grid;
    }

    /** The volume flux in m/s, averaged over each cell's rectangle, also where the footprint's edge cuts it. */
    public synchronized double[] volumeFlux() {
        if (volumeFlux == null) {
            volumeFlux = integrate();
        }
        return volumeFlux;
    }

    private double[] integrate() {
        double[] flux = new double[grid.size()];
        for (Emitter emitter : emitters) {
            ContourIntegral contour = ContourIntegral.of(emitter.pattern());
            Vector3 origin = emitter.apex();
            for (int cell = 0; cell < flux.length; cell++) {
                Outline box = grid.outline(cell);
                double share = contour.shareWithin(new Vector3d[] {
                    emitter.pose().toLocal(origin, box.xMin(), box.yMin()),
                    emitter.pose().toLocal(origin, box.xMax(), box.yMin()),
                    emitter.pose().toLocal(origin, box.xMax(), box.yMax()),
                    emitter.pose().toLocal(origin, box.xMin(), box.yMax())
                });
                if (share > ROUNDING) {
                    flux[cell] += share * emitter.flowRate() / grid.area(cell);
                }
            }
        }
        return flux;
    }

    /** Whether any straight line of a nozzle's spray meets a disc, or the rectangle round any other surface. */
    public static boolean reaches(Emitter emitter, Outline surface) {
        Vector3d[] rim = new Vector3d[RIM_POINTS];
        for (int k = 0; k < rim.length; k++) {
            double cos = Math.cos(2 * Math.PI * k / rim.length);
            double sin = Math.sin(2 * Math.PI * k / rim.length);
            double stretch = surface.isDisc() ? 1 : 1 / Math.max(Math.abs(cos), Math.abs(sin));
            double x = surface.xMin() + (surface.xMax() - surface.xMin()) * (1 + stretch * cos) / 2;
            double y = surface.yMin() + (surface.yMax() - surface.yMin()) * (1 + stretch * sin) / 2;
            rim[k] = emitter.pose().toLocal(emitter.apex(), x, y);
        }
        return ContourIntegral.of(emitter.pattern()).shareWithin(rim) > ROUNDING;
    }

    /**
     * How far a map differs from this one in the chosen cells: the area-weighted L2 norm of the difference over that of
     * this map. Empty if this map is dry there.
     */
    public OptionalDouble difference(double[] tracked, IntPredicate chosen) {
        double[] analytic = volumeFlux();
        double off = 0;
        double size = 0;
        for (int cell = 0; cell < grid.size(); cell++) {
            double area = chosen.test(cell) ? grid.area(cell) : 0;
            off += area * (tracked[cell] - analytic[cell]) * (tracked[cell] - analytic[cell]);
            size += area * analytic[cell] * analytic[cell];
        }
        return size > 0 ? OptionalDouble.of(Math.sqrt(off / size)) : OptionalDouble.empty();
    }
}
