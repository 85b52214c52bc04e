package org.spraycool.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.grid.WettedWall;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.spray.Spray;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.wall.law.WallLaw;
import org.spraycool.wall.law.WallState;

/**
 * The grid on which the spray and the wall are resolved.
 *
 * @param area of test surface in each cell
 * @param wall the test surface and the wetted faces beside it; absent without a heater
 */
public record SurfaceGrid(Outline outline, PlaneGrid grid, double[] area, Optional<WettedWall> wall) {
    private static final int CELLS_ACROSS = 60;

    /** With no surface to aim at, the map stops where the spray lands flatter than this. */
    private static final double FLATTEST = Math.toRadians(80);

    static SurfaceGrid of(HeaterModel model) {
        return new SurfaceGrid(
                model.heater().mappedOutline(), model.surfaceGrid(), model.surfaceAreas(), Optional.of(model.wall()));
    }

    static SurfaceGrid of(SensorArray array) {
        PlaneGrid map = array.grid();
        int[] cover = array.cover();
        PlaneGrid grid = array.grid(SensorArray.subdivisions(map));
        double[] area = MapArithmetic.of(
                grid.size(),
                cell -> cover[map.cellNear(grid.centreX(cell), grid.centreY(cell))] > 0 ? grid.area(cell) : 0);
        return new SurfaceGrid(array.outline(), grid, area, Optional.empty());
    }

    /** A rectangle round the nozzles' footprints. */
    static SurfaceGrid under(Spray spray) {
        Outline box = Outline.around(
                spray.emitters().stream().map(SurfaceGrid::roundFootprint).toList());
        PlaneGrid grid = PlaneGrid.uniform(box.xMin(), box.xMax(), CELLS_ACROSS, box.yMin(), box.yMax(), CELLS_ACROSS);
        return new SurfaceGrid(box, grid, MapArithmetic.of(grid.size(), grid::area), Optional.empty());
    }

    private static Outline roundFootprint(Emitter emitter) {
        double steepest = Math.min(
                FLATTEST,
                Math.abs(emitter.nozzle().inclination()) + emitter.nozzle().coneAngle() / 2);
        Vector3 centre = emitter.footprint().map(Footprint::centre).orElse(emitter.position());
        double reach = emitter.footprint()
                .map(Footprint::semiMajor)
                .orElse(emitter.position().z() * Math.tan(steepest));
        return Outline.disc(centre.x(), centre.y(), 1.1 * reach);
    }

    /** The area of each face of the wall, of which the first are the test surface's cells. */
    public double[] wallArea() {
        return wall.map(WettedWall::areas).orElse(area);
    }

    /** The test surface with the wall's faces at these temperatures, and the fluxes that a law gives. */
    public SurfaceResult cooledBy(WallLaw law, double[] temperature) {
        WallState state = law.state(temperature).first(area.length);
        return new SurfaceResult(
                grid, area, Arrays.copyOf(temperature, area.length), state.flux(), Optional.of(state), List.of());
    }

    /** The place of a face of the wall. A sliver at the test surface's round rim takes that of its fullest neighbour. */
    public Vector3 placeOf(int face) {
        int host = face < area.length ? hostOf(face) : face;
        return wall.isPresent() ? wall.get().centre(host) : new Vector3(grid.centreX(host), grid.centreY(host), 0);
    }

    int hostOf(int cell) {
        int host = cell;
        for (int offset = 0; offset < 9 && area[cell] < 0.5 * grid.area(cell); offset++) {
            int column = cell % grid.columns() + offset % 3 - 1;
            int row = cell / grid.columns() + offset / 3 - 1;
            if (column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()) {
                int other = column + grid.columns() * row;
                host = area[other] / grid.area(other) > area[host] / grid.area(host) ? other : host;
            }
        }
        return host;
    }
}
