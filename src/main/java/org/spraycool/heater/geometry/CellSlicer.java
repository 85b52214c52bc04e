package org.spraycool.heater.geometry;

import java.util.ArrayList;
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

        /** For a cell's slices, for the rays of a slice, and for the stretches of a ray, which each lie in one part. */
        static final Rule[] BY_LEVEL = {gauss(4), gauss(8).crowdedAtEnds(), MIDPOINT};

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

        /** The rule that applies this one to each interval. */
        Rule over(Intervals breaks) {
            Rule all = new Rule(
                    new double[places.length * breaks.intervals()], new double[places.length * breaks.intervals()]);
            for (int interval = 0, at = 0; interval < breaks.intervals(); interval++) {
                for (int i = 0; i < places.length; i++, at++) {
                    all.places[at] = breaks.start(interval) + places[i] * breaks.length(interval);
                    all.weights[at] = weights[i] * breaks.length(interval);
                }
            }
            return all;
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
        low = MapArithmetic.of(3, axis -> grid.span(cell, axis).min());
        high = MapArithmetic.of(3, axis -> grid.span(cell, axis).max());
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
        CellSlicer slicer = new CellSlicer(solids, grid, cell, below, above);
        slicer.integrate(slicer.axesFrom(axis), 1, MapArithmetic.filled(3, position), 1, sums);
        return sums.pieces(NEGLIGIBLE * grid.volume(cell) / grid.width(cell, axis));
    }

    static CutCell cell(Solids solids, Grid grid, int cell, int[] layers) {
        CellSlicer slicer = new CellSlicer(solids, grid, cell, layers, layers);
        CurvedWall last = slicer.walls.get(slicer.walls.size() - 1);
        FacePieceSums slices = new FacePieceSums();
        slicer.integrate(slicer.axesFrom(last.axis().index()), 0, new double[3], 1, slices);
        List<FacePiece> shares = slices.pieces(NEGLIGIBLE * grid.volume(cell));
        shares.sort(Comparator.comparingInt(FacePiece::low));
        int[] parts = shares.stream().mapToInt(FacePiece::low).toArray();
        double[] volumes = shares.stream().mapToDouble(FacePiece::area).toArray();
        List<CutCell.WallPiece> pieces = new ArrayList<>(2);
        for (CurvedWall wall : slicer.walls) {
            slicer.addPieces(wall, NEGLIGIBLE * grid.volume(cell) / grid.widthAcross(cell, wall.axis()), pieces);
        }
        return new CutCell(cell, layers, parts, volumes, pieces, last.axis());
    }

    /** The coordinates at which a wall's outline can turn: the cell's two sides, and the wall's own centre. */
    private double[] landmarks(CurvedWall wall, int axis) {
        double centre = wall.shape().extent(axis).middle();
        return wall.axis().index() != axis && centre > low[axis] && centre < high[axis]
                ? new double[] {low[axis], centre, high[axis]}
                : new double[] {low[axis], high[axis]};
    }

    /** The order of integration: along the normal of the slices, from ray to ray, and along the rays, which cross the walls. */
    private int[] axesFrom(int normal) {
        int across = (normal + 1) % 3;
        for (CurvedWall wall : walls) {
            across = wall.axis().index() == normal ? across : wall.axis().index();
        }
        return new int[] {normal, across, 3 - normal - across};
    }

    /** Integrates along the axes from a level on, with the point's coordinates on the earlier ones fixed. */
    private void integrate(int[] axes, int level, double[] point, double weight, FacePieceSums sums) {
        if (level == 3) {
            int part = solids.partAt(below, point);
            sums.add(part, above == below ? part : solids.partAt(above, point), weight, point);
            return;
        }
        Rule rule = ruleAlong(axes, level, point);
        for (int i = 0; i < rule.places.length; i++) {
            point[axes[level]] = rule.places[i];
            integrate(axes, level + 1, point, weight * rule.weights[i], sums);
        }
    }

    /** The places and weights along one of the axes. Nothing changes along an axis that all walls are parallel to. */
    private Rule ruleAlong(int[] axes, int level, double[] point) {
        int axis = axes[level];
        Intervals breaks = new Intervals(low[axis], high[axis]);
        Rule rule = Rule.MIDPOINT;
        point[axis] = 0;
        for (CurvedWall wall : walls) {
            if (!wall.isParallelTo(axis)) {
                rule = Rule.BY_LEVEL[level];
                addCorners(wall, axes, level + 1, point, UNIT[axis], breaks);
            }
        }
        return rule.over(breaks);
    }

    /** Adds the crossings of a wall with the lines through its landmarks on the axes from a level on. */
    private void addCorners(CurvedWall wall, int[] axes, int level, double[] point, double[] way, Intervals breaks) {
        if (level == 3) {
            wall.addCrossings(point, way, breaks);
            return;
        }
        for (double landmark : landmarks(wall, axes[level])) {
            point[axes[level]] = landmark;
            addCorners(wall, axes, level + 1, point, way, breaks);
        }
    }

    private void addPieces(CurvedWall wall, double least, List<CutCell.WallPiece> pieces) {
        FacePieceSums sums = new FacePieceSums();
        Rule stations = ruleAlong(axesFrom(wall.axis().index()), 0, new double[3]);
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
