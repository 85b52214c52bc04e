package org.spraycool.simulation;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NearestPoints;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Coolant;
import org.spraycool.heater.geometry.TestSurface;
import org.spraycool.wall.WallModel.Mapped.Point;
import org.spraycool.wall.WallModels;
import org.spraycool.wall.law.LinearLaw;

/** Lays the points of {@code wall.model: map} on the faces of a wall. */
final class MappedWall {
    /** Of the test surface, as much may lie past the map's last points, and takes their values. */
    private static final double MOST_UNCOVERED = 0.01;

    /** A point this near a face's centre, in metres, was written for that face. */
    private static final double SAME_PLACE = 1e-9;

    /** The mean reference may lie this many kelvin below the inlet, since drops cool in flight. */
    private static final double MOST_BELOW_INLET = 3;

    /** The spacing round a point is taken from the distance to this many neighbours. */
    private static final int NEIGHBOURS = 8;

    /** A point stands for the wall up to this share of that distance, which on a square grid is just past its cell. */
    private static final double REACH = 0.6;

    private MappedWall() {}

    /** A cell of the test surface takes the mean of the points in it, and any other face the nearest one. */
    static LinearLaw of(List<Point> points, SurfaceGrid surface, Optional<Coolant> coolant) {
        double[] area = surface.wallArea();
        PlaneGrid grid = surface.grid();
        NearestPoints search = new NearestPoints(points.stream().map(Point::at).toList());
        Map<Integer, List<Point>> inCells = points.stream()
                .filter(point -> Math.abs(point.at().z()) <= TestSurface.FLUSH
                        && surface.outline().contains(point.at().x(), point.at().y()))
                .collect(Collectors.groupingBy(
                        point -> grid.cellNear(point.at().x(), point.at().y())));
        double[] h = new double[area.length];
        double[] reference = new double[area.length];
        double uncovered = 0;
        for (int face = 0; face < area.length; face++) {
            if (area[face] == 0) {
                continue;
            }
            boolean tested = face < grid.size();
            Vector3 centre = tested ? new Vector3(grid.centreX(face), grid.centreY(face), 0) : surface.placeOf(face);
            int index = search.nearest(centre, 1);
            Point nearest = points.get(index);
            double distance = centre.distance(nearest.at());
            boolean covered =
                    inCells.containsKey(face) || search.covers(index, centre, REACH * search.reach(index, NEIGHBOURS));
            if (covered || tested) {
                List<Point> own =
                        distance < SAME_PLACE ? List.of(nearest) : inCells.getOrDefault(face, List.of(nearest));
                double sum = own.stream().mapToDouble(Point::h).sum();
                double weighted = own.stream()
                        .mapToDouble(point -> point.h() * point.reference())
                        .sum();
                require(
                        sum >= 0,
                        "wall.map",
                        Text.format("h is negative around (%.4g, %.4g) mm", 1e3 * centre.x(), 1e3 * centre.y()),
                        "Smooth the map, or count h from the temperature of the liquid there.");
                h[face] = sum / own.size();
                reference[face] = sum == 0 ? nearest.reference() : weighted / sum;
                uncovered += covered ? 0 : area[face];
            }
        }
        double share = uncovered / Arrays.stream(surface.area()).sum();
        require(
                share <= MOST_UNCOVERED,
                "wall.map",
                "the map leaves " + Text.significant(100 * share, 2) + "% of the test surface uncovered",
                "Check its unit of length, and that its origin is the centre of the sprayed face, at z = 0.");
        double[] conductance = MapArithmetic.of(grid.size(), cell -> h[cell] * area[cell]);
        require(
                Arrays.stream(conductance).sum() > 0,
                "wall.map",
                "h is zero all over the test surface",
                "Check the column of h.");
        double mean = MapArithmetic.mean(reference, conductance);
        double inlet = coolant.map(Coolant::inletTemperature).orElse(0.0);
        require(
                mean >= inlet - MOST_BELOW_INLET,
                "wall.map",
                Text.format(
                        "the map's mean reference temperature on the test surface is %.1f °C, but the fluid enters at %.1f °C",
                        Celsius.fromKelvin(mean), Celsius.fromKelvin(inlet)),
                "A map does not follow the spray. Give the inlet temperature as wall.ambient, or remove 'fluid' and 'nozzles'.");
        return new LinearLaw(h, reference, mean, WallModels.MAP);
    }
}
