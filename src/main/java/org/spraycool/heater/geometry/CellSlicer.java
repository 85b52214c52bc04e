package org.spraycool.heater.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.grid.Grid;

/**
 * Measures the true volumes and areas in a cell that curved walls cut. Lengths along a ray or an arc are exact; across
 * them it uses Gauss's rule between the places where the outline has a corner.
 */
final class CellSlicer {
    private static final double[][] UNIT = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    private static final double NEGLIGIBLE = 1e-11;
    private static final double BESIDE_WALL = 1e-7;
    private static final int ARCS_WHERE_AXES_CROSS = 12;

    /** A rule for integrating over the range 0 to 1. */
    private record Rule(double[] places, double[] weights) {
        static final Rule MIDPOINT = new Rule(new double[] {0.5}, new double[] {1});
        static final Rule SLICES = gauss(4);
        static final Rule RAYS = gauss(8).crowdedAtEnds();

        static Rule gauss(int points) {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
            return new Rule(MapArithmetic.of(points, rule::getPoint), MapArithmetic.of(points, rule::getWeight));
        }

        /** A cosine substitution, which removes the square root in a chord's length near a tangent. */
        Rule crowdedAtEnds() {
            return new Rule(
                    MapArithmetic.of(places.length, i -> 0.5 * (1 - Math.cos(Math.PI * places[i]))),
                    MapArithmetic.of(places.length, i -> weights[i] * 0.5 * Math.PI * Math.sin(Math.PI * places[i])));
        }
    }

    private final Solids solids;
    private final double[] low;
    private final double[] high;
    private final int[] below;
    private final int[] above;
    private final List<CurvedWall> walls = new ArrayList<>(2);

    private CellSlicer(Solids solids, Grid grid, int cell, int[] below, int[] above) {
        this.solids = solids;
        this.below = below;
        this.above = above;
        low = grid.low(cell);
        high = grid.high(cell);
        BitSet seen = new BitSet();
        for (int[] layers : List.of(below, above)) {
            for (int layer = 1; layer < layers.length; layer++) {
                if (!seen.get(layers[layer])) {
                    seen.set(layers[layer]);
                    walls.addAll(solids.walls(layers[layer]));
                }
            }
        }
    }

    /** Divides the face of a cell at a position along an axis, given the layers of the cells on its two sides. */
    static List<FacePiece> face(
            Solids solids, Grid grid, int cell, int axis, double position, int[] below, int[] above) {
        FacePieceSums sums = new FacePieceSums();
        new CellSlicer(solids, grid, cell, below, above).slice(axis, position, 1, sums);
        return sums.pieces(NEGLIGIBLE * grid.volume(cell) / grid.width(cell, axis));
    }

    static CutCell cell(Solids solids, Grid grid, int cell, int[] layers) {
        CellSlicer slicer = new CellSlicer(solids, grid, cell, layers, layers);
        CurvedWall last = slicer.walls.get(slicer.walls.size() - 1);
        FacePieceSums slices = new FacePieceSums();
        Rule stations = slicer.stations(last);
        for (int i = 0; i < stations.places.length; i++) {
            slicer.slice(last.axis().index(), stations.places[i], stations.weights[i], slices);
        }
        List<FacePiece> shares = slices.pieces(NEGLIGIBLE * grid.volume(cell));
        shares.sort(Comparator.comparingInt(FacePiece::low));
        int[] parts = new int[shares.size()];
        Arrays.setAll(parts, index -> shares.get(index).low());
        double[] volumes =
                MapArithmetic.of(parts.length, index -> shares.get(index).area());
        List<CutCell.WallPiece> pieces = new ArrayList<>(2);
        for (CurvedWall wall : slicer.walls) {
            slicer.addPieces(wall, NEGLIGIBLE * grid.volume(cell) / grid.widthAcross(cell, wall.axis()), pieces);
        }
        return new CutCell(cell, layers, parts, volumes, pieces, last.axis());
    }

    private boolean isPrismatic(int axis) {
        for (CurvedWall wall : walls) {
            if (!wall.isParallelTo(axis)) {
                return false;
            }
        }
        return true;
    }

    /** The places along a wall's axis at which to take slices, and the thickness that each stands for. */
    private Rule stations(CurvedWall along) {
        Axis axis = along.axis();
        Intervals breaks = new Intervals(low[axis.index()], high[axis.index()]);
        if (isPrismatic(axis.index())) {
            return spread(Rule.MIDPOINT, breaks);
        }
        double[] origin = new double[3];
        for (CurvedWall wall : walls) {
            for (double first : landmarks(wall, axis.first())) {
                for (double second : landmarks(wall, axis.second())) {
                    origin[axis.first()] = first;
                    origin[axis.second()] = second;
                    wall.addCrossings(origin, UNIT[axis.index()], breaks);
                }
            }
        }
        return spread(Rule.SLICES, breaks);
    }

    /** The coordinates at which a wall's outline can turn: the cell's two sides, and the wall's own centre. */
    private double[] landmarks(CurvedWall wall, int axis) {
        double centre = wall.shape().extent(axis).middle();
        return wall.axis().index() != axis && centre > low[axis] && centre < high[axis]
                ? new double[] {low[axis], centre, high[axis]}
                : new double[] {low[axis], high[axis]};
    }

    private static Rule spread(Rule rule, Intervals breaks) {
        int points = rule.places.length;
        Rule spread = new Rule(new double[points * breaks.intervals()], new double[points * breaks.intervals()]);
        for (int i = 0; i < spread.places.length; i++) {
            spread.places[i] = breaks.start(i / points) + rule.places[i % points] * breaks.length(i / points);
            spread.weights[i] = rule.weights[i % points] * breaks.length(i / points);
        }
        return spread;
    }

    private void slice(int normal, double position, double scale, FacePieceSums sums) {
        int across = (normal + 1) % 3;
        for (CurvedWall wall : walls) {
            across = wall.axis().index() == normal ? across : wall.axis().index();
        }
        int along = 3 - normal - across;
        double[] point = new double[3];
        point[normal] = position;
        Intervals breaks = new Intervals(low[across], high[across]);
        for (CurvedWall wall : walls) {
            for (double landmark : landmarks(wall, along)) {
                point[along] = landmark;
                wall.addCrossings(point, UNIT[across], breaks);
            }
        }
        Rule rays = spread(isPrismatic(across) ? Rule.MIDPOINT : Rule.RAYS, breaks);
        for (int ray = 0; ray < rays.places.length; ray++) {
            point[across] = rays.places[ray];
            trace(point, along, scale * rays.weights[ray], breaks, sums);
        }
    }

    private void trace(double[] point, int along, double weight, Intervals breaks, FacePieceSums sums) {
        point[along] = 0;
        breaks.reset(low[along], high[along]);
        for (int wall = 0; wall < walls.size(); wall++) {
            walls.get(wall).addCrossings(point, UNIT[along], breaks);
        }
        for (int interval = 0; interval < breaks.intervals(); interval++) {
            point[along] = breaks.middle(interval);
            sums.add(solids.partAt(below, point), solids.partAt(above, point), weight * breaks.length(interval), point);
        }
    }

    private void addPieces(CurvedWall wall, double least, List<CutCell.WallPiece> pieces) {
        FacePieceSums sums = new FacePieceSums();
        Rule stations = stations(wall);
        for (int i = 0; i < stations.places.length; i++) {
            addArcs(wall, stations.places[i], stations.weights[i] * wall.slant(), sums);
        }
        for (FacePiece piece : sums.pieces(least)) {
            pieces.add(new CutCell.WallPiece(wall, piece.moved(1, wall.foot(piece.at()))));
        }
    }

    private void addArcs(CurvedWall wall, double along, double length, FacePieceSums sums) {
        double radius = wall.radiusAt(along);
        int first = wall.axis().first();
        int second = wall.axis().second();
        int divisions = 1;
        for (CurvedWall other : walls) {
            divisions = other.axis() == wall.axis() ? divisions : ARCS_WHERE_AXES_CROSS;
        }
        Intervals angles = angles(wall, along);
        for (int arc = 0; arc < angles.intervals(); arc++) {
            double[] middle = wall.pointAt(along, angles.middle(arc));
            if (middle[first] < low[first]
                    || middle[first] > high[first]
                    || middle[second] < low[second]
                    || middle[second] > high[second]) {
                continue;
            }
            double step = angles.length(arc) / divisions;
            for (int division = 0; division < divisions; division++) {
                double[] point = wall.pointAt(along, angles.start(arc) + (division + 0.5) * step);
                int inner = solids.partAt(below, wall.atRadius(point, radius * (1 - BESIDE_WALL)));
                int outer = solids.partAt(below, wall.atRadius(point, radius * (1 + BESIDE_WALL)));
                // Where two parts' walls coincide, the later part's counts.
                if (inner != outer && Math.max(inner, outer) == wall.part()) {
                    sums.add(inner, outer, radius * step * length, point);
                }
            }
        }
    }

    /** The angles at which a wall's circle meets the cell's sides and other circles. */
    private Intervals angles(CurvedWall wall, double along) {
        double radius = wall.radiusAt(along);
        Intervals angles = new Intervals(0, 2 * Math.PI);
        addAngles(angles, 0, wall.firstOffset(low) / radius);
        addAngles(angles, 0, wall.firstOffset(high) / radius);
        addAngles(angles, Math.PI / 2, wall.secondOffset(low) / radius);
        addAngles(angles, Math.PI / 2, wall.secondOffset(high) / radius);
        for (CurvedWall other : walls) {
            double first = other.shape().firstCentre() - wall.shape().firstCentre();
            double second = other.shape().secondCentre() - wall.shape().secondCentre();
            double apart = Math.sqrt(first * first + second * second);
            if (other.axis() == wall.axis() && apart > 0) {
                double otherRadius = other.radiusAt(along);
                double cosine = (radius * radius + apart * apart - otherRadius * otherRadius) / (2 * radius * apart);
                addAngles(angles, Math.atan2(second, first), cosine);
            }
        }
        return angles;
    }

    private static void addAngles(Intervals angles, double middle, double cosine) {
        // A side that only touches the circle must still split it, or an arc could be judged by the point of contact.
        if (Math.abs(cosine) <= 1 + BESIDE_WALL) {
            double half = Math.acos(Math.max(-1, Math.min(1, cosine)));
            angles.add((middle + half + 2 * Math.PI) % (2 * Math.PI));
            angles.add((middle - half + 2 * Math.PI) % (2 * Math.PI));
        }
    }
}
