package org.spraycool.heater.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.TestSurface;

/**
 * The faces that the wall model cools. The first are the cells of the test surface's grid, in its order, so a map of the
 * wall starts with the map of the test surface. Each wetted patch beside that surface follows as a face by itself. Do not
 * write to the arrays.
 */
public final class WettedWall {
    private final Network network;
    private final PlaneGrid surface;
    private final Patch[] patches;
    private final double[] areas;

    /** The places in {@link Network#patches()} of the wall's patches. Those beside the test surface come last, in order. */
    private final int[] indices;

    private final int[] onSurface;

    public WettedWall(Network network, PlaneGrid surface) {
        this.network = network;
        this.surface = surface;
        patches = network.patches();
        indices = IntStream.range(0, patches.length)
                .filter(index -> patches[index].surfaceCell() >= 0)
                .toArray();
        int last = indices.length == 0 ? -1 : patches[indices[indices.length - 1]].surfaceCell();
        areas = new double[Math.max(surface.size(), last + 1)];
        onSurface = Arrays.copyOf(indices, indices.length - (areas.length - surface.size()));
        for (int index : indices) {
            areas[patches[index].surfaceCell()] += patches[index].area();
        }
    }

    /** The places in {@link Network#patches()} of the test surface's patches. */
    public int[] surfacePatches() {
        return onSurface;
    }

    /** Each face's true area; 0 for a cell of the test surface's grid that is off that surface. */
    public double[] areas() {
        return areas;
    }

    /** The patch of a face beside the test surface; empty for a cell of the test surface's grid. */
    public Optional<Patch> beside(int face) {
        return face < surface.size()
                ? Optional.empty()
                : Optional.of(patches[indices[onSurface.length + face - surface.size()]]);
    }

    public Vector3 centre(int face) {
        if (face >= surface.size()) {
            return Vector3.of(beside(face).orElseThrow().at());
        }
        double x = surface.centreX(face);
        double y = surface.centreY(face);
        Optional<CurvedWall> round = network.solids().heater().roundSurface();
        return round.map(wall -> Vector3.of(wall.pointAt(y, x / wall.largestRadius())))
                .orElse(new Vector3(x, y, 0));
    }

    /** Writes each face's mean of a value on its patches; 0 where it has none. */
    public void average(IntToDoubleFunction onPatch, double[] out) {
        Arrays.fill(out, 0);
        for (int index : indices) {
            int face = patches[index].surfaceCell();
            out[face] += patches[index].area() / areas[face] * onPatch.applyAsDouble(index);
        }
    }

    /**
     * The rig as liquid sees it from above.
     *
     * @param height of the face that the film runs on in each cell; +∞ where a part stands in its way, and -∞ where it falls through
     * @param area of such faces in each cell, those with a condition of their own included
     */
    public record Relief(PlaneGrid grid, double[] height, double[] area) {}

    /** The relief on a window of the heater's grid. */
    public Relief relief(PlaneGrid plan) {
        Solids solids = network.solids();
        double[] height = MapArithmetic.filled(plan.size(), Double.NEGATIVE_INFINITY);
        double[] area = new double[plan.size()];
        for (Patch patch : patches) {
            if (patch.surfaceCell() >= 0 || (patch.side() == Side.PLUS_Z && SurfaceCells.isOpen(solids, patch.at()))) {
                int cell = plan.cellNear(patch.at()[0], patch.at()[1]);
                double top = solids.shape(patch.part()).extent(2).max();
                height[cell] = Math.max(height[cell], top < -TestSurface.FLUSH ? top : 0);
                area[cell] += patch.area();
            }
        }
        for (int cell = 0; cell < area.length; cell++) {
            double[] above = {plan.centreX(cell), plan.centreY(cell), 10 * TestSurface.FLUSH};
            if (area[cell] == 0 && solids.partAt(above, 0) != Solids.OUTSIDE) {
                height[cell] = Double.POSITIVE_INFINITY;
            }
        }
        return new Relief(plan, height, area);
    }
}
