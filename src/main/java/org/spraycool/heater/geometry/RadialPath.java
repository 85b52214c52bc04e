package org.spraycool.heater.geometry;

import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.grid.Grid;

/**
 * The parts met along a radius of a curved wall, near a point. Heat that crosses the wall is taken to flow along it,
 * with the logarithmic profile of concentric rings. Resistances are for a unit of area over radius, in m K/W.
 */
public final class RadialPath {
    /** A node on a cylinder's axis acts as if it were this many widths from it, where a logarithm is finite. */
    private static final double EQUIVALENT_RADIUS = 0.2;

    private final Solids solids;
    private final Grid grid;
    private final CurvedWall wall;
    private final double[] through;
    private final Ray ray;

    /** The wall's unit normal, which points away from the axis. */
    private final double[] normal = new double[3];

    private final Span radii;
    private double[] bounds = {};
    private int[] parts = {};
    private int count;

    /** The radius through a point of a cell, far enough to reach the cell's neighbours. */
    public RadialPath(PartLayout layout, CurvedWall wall, int cell, double[] through) {
        solids = layout.solids();
        grid = layout.grid();
        this.wall = wall;
        this.through = through;
        ray = wall.radiusThrough(through);

        MapArithmetic.add(normal, 1 / wall.slant(), ray.direction());
        normal[wall.axis().index()] = -wall.slope() / wall.slant();
        double reach = 3 * grid.widthAcross(cell, wall.axis())
                + 2 * Math.abs(wall.slope()) * grid.width(cell, wall.axis().index());
        double radius = wall.distanceFromAxis(through);
        radii = new Span(Math.max(0, radius - reach), radius + reach);
    }

    /** Finds the stretches. Most paths end in the part where they begin, and never need them. */
    private void trace() {
        Intervals breaks = ray.stretches(solids, radii);
        bounds = new double[breaks.intervals() + 1];
        parts = new int[breaks.intervals()];
        bounds[0] = breaks.start(0);
        for (int interval = 0; interval < breaks.intervals(); interval++) {
            int part = solids.partAt(ray.at(breaks.middle(interval)), 0);
            if (count == 0 || parts[count - 1] != part) {
                parts[count++] = part;
            }
            bounds[count] = breaks.start(interval + 1);
        }
    }

    /** The radius on this path at which a node is as far from the wall as it really is. */
    public double radiusOf(int node) {
        double[] centre = grid.centre(node);
        double radius = wall.distanceFromAxis(centre) - wall.radiusBeside(centre) + wall.radiusBeside(through);
        return Math.max(radius, EQUIVALENT_RADIUS * Math.min(grid.widthAcross(node, wall.axis()), radii.max() / 4));
    }

    /** The stretch of a part that is nearest to a radius, or -1. */
    public int stretchOf(int part, double radius) {
        if (count == 0) {
            trace();
        }
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int stretch = 0; stretch < count; stretch++) {
            double distance = Math.max(bounds[stretch] - radius, radius - bounds[stretch + 1]);
            if (parts[stretch] == part && distance < least) {
                nearest = stretch;
                least = distance;
            }
        }
        return nearest;
    }

    /** The first stretch after a given one, outward (1) or inward (-1), that conducts as a part does, or -1. */
    public int next(int from, int direction, int part) {
        for (int stretch = from + direction; stretch >= 0 && stretch < count; stretch += direction) {
            if (solids.alike(parts[stretch], part)) {
                return stretch;
            }
        }
        return -1;
    }

    public int part(int stretch) {
        return parts[stretch];
    }

    /** The radius at a stretch's outer (1) or inner (-1) end. */
    public double end(int stretch, int direction) {
        return bounds[direction > 0 ? stretch + 1 : stretch];
    }

    /** The resistance of a part from one radius to another; negative if that is against the direction. */
    public double resistance(int part, double from, double to, int direction) {
        return direction * Math.log(to / from) / (solids.conductivityAlong(part, normal) * wall.slant());
    }

    /** The resistance of the stretches between two, which is infinite across a gap. */
    public double layers(int from, int to) {
        double resistance = 0;
        for (int stretch = Math.min(from, to) + 1; stretch < Math.max(from, to); stretch++) {
            if (parts[stretch] == Solids.OUTSIDE) {
                return Double.POSITIVE_INFINITY;
            }
            resistance += resistance(parts[stretch], bounds[stretch], bounds[stretch + 1], 1)
                    / solids.typicalFactor(parts[stretch]);
        }
        return resistance;
    }

    /** The contact resistances met from one stretch to another. */
    public double contacts(int from, int to) {
        double resistance = 0;
        for (int stretch = Math.min(from, to); stretch < Math.max(from, to); stretch++) {
            if (parts[stretch] != Solids.OUTSIDE && parts[stretch + 1] != Solids.OUTSIDE) {
                resistance += solids.contact(parts[stretch], parts[stretch + 1]) / bounds[stretch + 1];
            }
        }
        return resistance;
    }

    /** How much more of the crossing heat passes through a face along an axis than it would if the part were isotropic. */
    public double bias(int part, int axis) {
        return solids.conductivity(part).along(axis) / solids.conductivityAlong(part, normal);
    }

    /**
     * The wall's area over its radius that a piece of a cell's face shades, seen along the wall's normals. It is
     * positive if the face's axis points outward, and the pieces of any closed surface add up to the whole wall.
     */
    public double shadow(int cell, int axis, FacePiece piece) {
        int along = wall.axis().index();
        if (axis == along) {
            return piece.area()
                    * normal[axis]
                    / Math.max(wall.distanceFromAxis(piece.at()), Math.sqrt(piece.area()) / 4);
        }
        boolean first = axis == wall.axis().first();
        double out = first ? wall.firstOffset(piece.at()) : wall.secondOffset(piece.at());
        double sideways = first ? wall.secondOffset(piece.at()) : wall.firstOffset(piece.at());
        double length = grid.width(cell, along);
        double breadth = piece.area() / length;
        double angle = Math.atan2(out * breadth, out * out + sideways * sideways - breadth * breadth / 4);
        return angle * length / wall.slant();
    }
}
