package org.spraycool.heater.grid;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.heater.Condition;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.FacePiece;
import org.spraycool.heater.geometry.PartLayout;
import org.spraycool.heater.geometry.RadialPath;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;

/**
 * The joints and patches at curved walls. Each is exact for heat that flows along the wall's radius, wherever the nodes
 * lie, which avoids the staircase error of a rectilinear grid.
 */
final class CurvedWallCrossings {
    private static final double BESIDE_FACE = 1e-6;

    /** A node beyond a wall may take away no more than this share of a joint's other resistances. */
    private static final double MOST_CANCELLED = 0.5;

    private final PartLayout layout;
    private final Solids solids;
    private final Grid grid;
    private final Nodes nodes;

    CurvedWallCrossings(PartLayout layout, Nodes nodes) {
        this.layout = layout;
        this.nodes = nodes;
        solids = layout.solids();
        grid = layout.grid();
    }

    /** The wall of a part in a cell that is nearest to a point, preferring one that is not exposed. */
    @Nullable
    CurvedWall wallOf(int cell, int part, double[] point) {
        CutCell cut = layout.cut(cell);
        if (cut == null) {
            return null;
        }
        CurvedWall nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (CutCell.WallPiece candidate : cut.walls()) {
            CurvedWall wall = candidate.wall();
            FacePiece piece = candidate.piece();
            double distance = Math.abs(wall.depthOf(point)) + (piece.isExposed() ? solids.size() : 0);
            boolean bounds = solids.alike(piece.low(), part) != solids.alike(piece.high(), part);
            if (bounds && distance < least) {
                nearest = wall;
                least = distance;
            }
        }
        return nearest;
    }

    /** The joint that a piece of face inside one part makes between two nodes that a wall separates. */
    Optional<Joint> joint(CurvedWall wall, int axis, int low, int high, FacePiece piece) {
        int part = piece.low();
        boolean lowCarries = nodes.carries(low, part);
        RadialPath path = pathBeside(wall, axis, lowCarries ? high : low, piece);
        double lowRadius = path.radiusOf(low);
        double highRadius = path.radiusOf(high);
        int direction = highRadius > lowRadius ? 1 : -1;
        int start = path.stretchOf(part, wall.distanceFromAxis(piece.at()));
        if (start < 0 || lowRadius == highRadius) {
            return Optional.empty();
        }
        int from = lowCarries ? start : path.next(start, -direction, nodes.owner(low));
        int to = nodes.carries(high, part) ? start : path.next(start, direction, nodes.owner(high));
        if (from < 0 || to < 0) {
            return Optional.empty();
        }
        double bias = path.bias(part, axis);
        double distance = 0.5 * (grid.width(low, axis) + grid.width(high, axis));
        double opening = bias * piece.area() * Math.abs(Math.log(highRadius / lowRadius)) / (wall.slant() * distance);
        double contacts = path.contacts(from, to);
        double shadow = bias * Math.max(0, direction * path.shadow(low, axis, piece));
        double middle = path.layers(from, to) / opening + (contacts > 0 ? contacts / shadow : 0);
        double lowEnd = path.end(from, direction);
        double highEnd = path.end(to, -direction);
        if (!Double.isFinite(middle) || lowEnd <= 0 || highEnd <= 0) {
            return Optional.empty();
        }
        double lowResistance = path.resistance(path.part(from), lowRadius, lowEnd, direction) / opening;
        double highResistance = path.resistance(path.part(to), highEnd, highRadius, direction) / opening;
        // Where other faces bend the heat away from the radius, a node can seem to lie far beyond the wall.
        double undone = -MOST_CANCELLED * (Math.max(lowResistance, 0) + middle + Math.max(highResistance, 0));
        if (undone == 0) {
            return Optional.empty();
        }
        lowResistance = Math.max(lowResistance, undone);
        highResistance = Math.max(highResistance, undone);
        double total = Math.abs(lowResistance) + middle + Math.abs(highResistance);
        double face = wall.distanceFromAxis(piece.at());
        double angle = direction * shadow / (bias * wall.slant());
        return Optional.of(new Joint(
                Joint.Kind.CURVED,
                axis,
                low,
                high,
                path.part(from),
                Math.abs(to - from) > 1 ? path.part(from + direction) : Solids.OUTSIDE,
                path.part(to),
                lowResistance,
                middle,
                highResistance,
                piece.area(),
                angle * skin(lowRadius, from == start ? face : lowEnd, lowEnd, lowResistance / total),
                -angle * skin(highRadius, to == start ? face : highEnd, highEnd, highResistance / total),
                wall.atRadius(piece.at(), lowEnd)));
    }

    /**
     * With a source in the part, a joint carries the heat at a radius between the wall and halfway to the node, by the
     * node's share of the resistance. This is the ring from the cell's face to that radius, for a unit of angle and length.
     */
    private static double skin(double node, double face, double wall, double share) {
        double effective = wall + 0.5 * Math.abs(share) * (node - wall);
        return 0.5 * (effective * effective - face * face);
    }

    /** The patch by which a node reaches a wall through a piece of face that it shares with a pinned cell. */
    Optional<Patch> patchThrough(CurvedWall wall, int axis, int node, int pinned, FacePiece piece) {
        RadialPath path = pathBeside(wall, axis, pinned, piece);
        int outward = wall.outward();
        double radius = wall.radiusBeside(piece.at());
        double shadow = (pinned > node ? outward : -outward) * path.shadow(node, axis, piece);
        if (shadow <= 0 || radius <= 0) {
            return Optional.empty();
        }
        int part = wall.part();
        double depth = radius * depth(path, wall, node, radius);
        if (!Double.isFinite(depth)) {
            return Optional.empty();
        }
        return Optional.of(new Patch(
                node,
                part,
                wall.side(),
                solids.condition(part, wall.side()),
                shadow * radius * path.bias(part, axis),
                safeDepth(depth, node, wall),
                nodes.carries(node, part) ? Side.facing(axis, pinned > node) : null,
                piece.area(),
                -1,
                wall.atRadius(piece.at(), radius)));
    }

    /** The patch for an exposed piece of wall in a cell that is not pinned. */
    Optional<Patch> patchOn(int cell, CurvedWall wall, FacePiece piece) {
        int part = wall.part();
        double radius = wall.radiusBeside(piece.at());
        RadialPath path = new RadialPath(layout, wall, cell, piece.at());
        int node = cell;
        double depth = depth(path, wall, node, radius);
        if (!Double.isFinite(depth)) {
            node = nodes.nodeOf(cell, part);
            if (node < 0) {
                return Optional.empty();
            }
            depth = path.resistance(part, path.radiusOf(node), radius, wall.outward());
        }
        Condition condition = solids.condition(part, wall.side());
        double safe = safeDepth(radius * depth, node, wall);
        return Optional.of(new Patch(node, part, wall.side(), condition, piece.area(), safe, null, 0, -1, piece.at()));
    }

    /** The resistance from a node to an exposed wall, whose part may be a thin coat on the node's; infinite if none. */
    private double depth(RadialPath path, CurvedWall wall, int node, double radius) {
        int part = wall.part();
        int outward = wall.outward();
        if (nodes.carries(node, part)) {
            return path.resistance(part, path.radiusOf(node), radius, outward);
        }
        int coat = path.stretchOf(part, radius);
        int core = coat < 0 ? -1 : path.next(coat, -outward, nodes.owner(node));
        if (core < 0 || path.end(coat, -outward) <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        int owner = path.part(core);
        double under = path.resistance(owner, path.radiusOf(node), path.end(core, outward), outward)
                        / solids.typicalFactor(owner)
                + path.layers(coat, core)
                + path.contacts(coat, core);
        return under * solids.typicalFactor(part) + path.resistance(part, path.end(coat, -outward), radius, outward);
    }

    /** A fixed temperature needs some resistance in front of it. */
    private double safeDepth(double depth, int node, CurvedWall wall) {
        if (solids.condition(wall.part(), wall.side()) instanceof Condition.Temperature) {
            double least = Nodes.LEAST_DEPTH
                    * grid.widthAcross(node, wall.axis())
                    / solids.typicalConductivity(wall.part(), wall.axis());
            return Math.max(depth, least);
        }
        return depth;
    }

    /** The path through a piece of face, moved just into the given cell so that it does not run along a part's end. */
    private RadialPath pathBeside(CurvedWall wall, int axis, int cell, FacePiece piece) {
        double[] point = piece.at().clone();
        point[axis] += BESIDE_FACE * (grid.middle(axis, grid.place(cell, axis)) - point[axis]);
        return new RadialPath(layout, wall, cell, point);
    }
}
