package org.spraycool.heater.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.Text;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.geometry.TestSurface;

/** Chooses the grid: fine at the test surface, at corners, curved walls and hot spots, with an edge on every flat face. */
public final class GridBuilder {
    /** Faces nearer to each other than this fraction of the heater's size are in one plane. */
    static final double COINCIDENT = 1e-9;

    /** A bound on the model, one solver, a field and a state together. */
    public static final int BYTES_PER_CELL = 140;

    /** Indices are ints, with room for padding. */
    private static final double MOST_CELLS = 5e8;

    private static final double DEFAULT_GROWTH = 1.3;
    private static final int CELLS_ACROSS_SURFACE = 40;
    private static final int CELLS_ACROSS_NARROW_SURFACE = 8;
    private static final int CELLS_ACROSS_HEATER = 14;
    private static final int CELLS_THROUGH_FOIL = 3;
    private static final int CELLS_ACROSS_CORNER = 12;
    private static final int CELLS_ACROSS_ROUND_END = 6;
    private static final int CELLS_IN_RADIUS = 6;
    private static final int CELLS_IN_SOURCE_RADIUS = 3;
    private static final int MOST_CELLS_IN_RADIUS = 30;
    private static final int CELLS_ACROSS_MAP = 24;
    private static final int CELLS_THROUGH_MAP = 5;
    private static final int CELLS_IN_RING = 4;
    private static final int CELLS_IN_SKIN = 12;

    /** In m² K/W. A heated foil of three layers that are this thin errs by under 0.01 K for each 10 W/cm². */
    private static final double SLIGHT_RESISTANCE = 2e-6;

    /** Features are resolved less finely where they would take the grid past this, or past four times its plain size. */
    private static final double FEATURE_BUDGET = 500_000;

    private final Solids solids;
    private final double refinement;
    private final double growth;
    private final Optional<CurvedWall> round;
    private final List<Span[]> faces;
    private final List<List<HotSpots.Spot>> hotSpots;
    private final double cell;
    private final Spacing[] spacings;

    public GridBuilder(Solids solids) {
        this.solids = solids;
        Heater heater = solids.heater();
        refinement = heater.grid().refinement();
        growth = heater.grid().growth().orElse(DEFAULT_GROWTH);
        round = heater.roundSurface();
        faces = surfaceBounds();
        double narrow = Double.POSITIVE_INFINITY;
        double area = 0;
        for (Span[] face : faces) {
            narrow = Math.min(narrow, Math.min(face[0].length(), face[1].length()));
            area += face[0].length() * face[1].length();
        }
        double usual = round.map(wall -> 2 * wall.largestRadius() / CELLS_ACROSS_SURFACE)
                .orElse(Math.min(Math.sqrt(area) / CELLS_ACROSS_SURFACE, narrow / CELLS_ACROSS_NARROW_SURFACE));
        hotSpots = heater.parts().stream().map(HotSpots::of).toList();
        cell = heater.grid().cell().orElse(usual);
        // A coarse surface cell in the case also coarsens the features.
        double coarseness = Math.max(1, cell / usual);
        double featureScale = coarseness;
        Spacing[] chosen = divide(coarseness, featureScale);
        while (count(chosen, 1) > FEATURE_BUDGET
                && count(chosen, 1) > 4 * count(divide(coarseness, Double.POSITIVE_INFINITY), 1)) {
            featureScale *= 1.25;
            chosen = divide(coarseness, featureScale);
        }
        spacings = chosen;
    }

    /** The number of cells, found without laying them out. */
    public double cells() {
        return count(spacings, refinement);
    }

    /** The size of the cells at the test surface, before any refinement. */
    public double cell() {
        return cell;
    }

    /** Throws {@link InvalidCaseException} if the grid would be too large. */
    public Grid build() {
        return grid(solids, spacings, refinement);
    }

    /** A grid that is just fine enough to measure volumes and areas on. */
    public static Grid skeleton(Solids solids) {
        Spacing[] spacings = planes(solids, 1);
        for (int axis = 0; axis < 3; axis++) {
            spacings[axis].refine(solids.extent(axis), solids.extent(axis).length());
            for (int part = 0; part < solids.count(); part++) {
                Span extent = solids.shape(part).extent(axis);
                spacings[axis].addPlane(extent.min());
                spacings[axis].addPlane(extent.max());
                if (!hasFlatEnds(solids.shape(part), axis)) {
                    spacings[axis].addPlane(extent.middle());
                }
            }
        }
        return grid(solids, spacings, 1);
    }

    private static Grid grid(Solids solids, Spacing[] spacings, double refinement) {
        double cells = count(spacings, refinement);
        String key = solids.heater().grid().cell().isPresent() ? "heater.grid.cell" : "heater.grid";
        String remedy = "Use a larger 'cell' or a larger 'growth' under 'heater.grid'.";
        InvalidCaseException.requireMemory(
                cells <= MOST_CELLS ? cells * BYTES_PER_CELL : Double.POSITIVE_INFINITY,
                key,
                "the grid would have " + Text.significant(cells, 3) + " cells and need "
                        + Text.significant(cells * BYTES_PER_CELL / 1e9, 3) + " GB of memory, but there is "
                        + Text.significant(Runtime.getRuntime().maxMemory() / 1e9, 3) + " GB",
                remedy);
        double[][] edges = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            InvalidCaseException.require(
                    spacings[axis].count(refinement) <= Spacing.MOST_CELLS,
                    key,
                    "the grid would have more than " + Spacing.MOST_CELLS + " cells in a row",
                    remedy);
            edges[axis] = spacings[axis].edges(refinement);
        }
        return new Grid(edges);
    }

    private static double count(Spacing[] spacings, double refinement) {
        return spacings[0].count(refinement) * spacings[1].count(refinement) * spacings[2].count(refinement);
    }

    /** The bounds of each face of the test surface along x, y and z; the top of the heater stands in if there is none. */
    private List<Span[]> surfaceBounds() {
        if (!solids.heater().hasSurface()) {
            double top = solids.extent(2).max();
            return List.<Span[]>of(new Span[] {solids.extent(0), solids.extent(1), new Span(top, top)});
        }
        List<Span[]> bounds = new ArrayList<>();
        for (Part part : solids.heater().surfaceParts()) {
            Shape shape = part.shape();
            if (round.isPresent()) {
                bounds.add(new Span[] {shape.extent(0), shape.extent(1), shape.extent(2)});
            } else {
                Outline top = TestSurface.outline(part);
                bounds.add(
                        new Span[] {new Span(top.xMin(), top.xMax()), new Span(top.yMin(), top.yMax()), new Span(0, 0)
                        });
            }
        }
        return bounds;
    }

    private static boolean hasFlatEnds(Shape shape, int axis) {
        return !(shape instanceof Shape.Cylinder cylinder) || cylinder.axis().index() == axis;
    }

    private static Spacing[] planes(Solids solids, double growth) {
        Spacing[] spacings = new Spacing[3];
        for (int axis = 0; axis < 3; axis++) {
            spacings[axis] = new Spacing(solids.extent(axis), COINCIDENT * solids.size(), growth);
            for (int part = 0; part < solids.count(); part++) {
                if (hasFlatEnds(solids.shape(part), axis)) {
                    spacings[axis].addPlane(solids.shape(part).extent(axis).min());
                    spacings[axis].addPlane(solids.shape(part).extent(axis).max());
                }
            }
        }
        return spacings;
    }

    private Spacing[] divide(double coarseness, double featureScale) {
        Spacing[] divided = planes(solids, growth);
        for (int axis = 0; axis < 3; axis++) {
            Spacing spacing = divided[axis];
            for (Span[] face : faces) {
                resolveSurface(face[axis], axis, coarseness, spacing);
            }
            if (growth > 1) {
                spacing.refine(solids.extent(axis), coarseness * largestCell(axis));
                for (int part = 0; part < solids.count(); part++) {
                    resolve(part, axis, featureScale, spacing);
                    if (solids.part(part).map().isPresent() && featureScale < Double.POSITIVE_INFINITY) {
                        resolveMap(part, axis, featureScale, spacing);
                    }
                }
            }
        }
        for (GridSettings.Detail detail : solids.heater().grid().details()) {
            divided[detail.axis()].refine(detail.range(), detail.cell());
            if (detail.isEdge()) {
                divided[detail.axis()].addPlane(detail.range().min());
            }
        }
        return divided;
    }

    /** A share of the heater. A metal foil has almost one temperature through its thickness, and needs fewer layers. */
    private double largestCell(int axis) {
        double length = solids.extent(axis).length();
        double conductivity = IntStream.range(0, solids.count())
                .mapToDouble(part -> solids.conductivity(part).along(axis))
                .min()
                .orElseThrow();
        double thin = Math.min(conductivity * SLIGHT_RESISTANCE, Math.min(cell / 10, length / CELLS_THROUGH_FOIL));
        return Math.max(length / CELLS_ACROSS_HEATER, thin);
    }

    private void resolveSurface(Span range, int axis, double coarseness, Spacing spacing) {
        spacing.addPlane(range.min());
        spacing.addPlane(range.max());
        if (round.isPresent() && round.get().axis().index() == axis) {
            // The temperature changes far faster across a bar than along it.
            spacing.refine(range, Math.max(cell, coarseness * range.length() / CELLS_ACROSS_HEATER));
        } else if (round.isPresent() || axis < 2) {
            spacing.refine(range, cell);
        } else {
            spacing.refineAt(range.max(), cell);
            double height = solids.extent(2).length();
            double skin = solids.heater().grid().skin().orElse(Double.POSITIVE_INFINITY);
            for (double depth = skin; depth < 2 * height; depth *= 2) {
                spacing.refine(new Span(range.max() - depth, range.max()), Math.min(depth, height / 2) / CELLS_IN_SKIN);
            }
        }
    }

    private void resolve(int part, int axis, double scale, Spacing spacing) {
        Shape shape = solids.shape(part);
        Span extent = shape.extent(axis);
        boolean blends = blendsIn(part);
        if (!hasFlatEnds(shape, axis)) {
            for (CurvedWall wall : solids.walls(part)) {
                resolveWall(wall, extent.middle(), blends, scale, spacing);
            }
        } else if (!blends || (shape instanceof Shape.Box && solids.part(part).power() != 0)) {
            double[] sides = MapArithmetic.of(3, each -> shape.extent(each).length());
            Arrays.sort(sides);
            double size =
                    scale * sides[1] / (shape instanceof Shape.Box ? CELLS_ACROSS_CORNER : CELLS_ACROSS_ROUND_END);
            for (double plane : new double[] {extent.min(), extent.max()}) {
                if (spacing.isInterior(plane)) {
                    spacing.refineAt(plane, size);
                }
            }
            for (CurvedWall wall : solids.walls(part)) {
                if (wall.slope() != 0) {
                    double length = Math.max(extent.length() / MOST_CELLS_IN_RADIUS, size / 2 / Math.abs(wall.slope()));
                    spacing.refine(extent, Math.min(length, scale * extent.length() / CELLS_ACROSS_ROUND_END));
                }
            }
        }
    }

    private void resolveMap(int part, int axis, double scale, Spacing spacing) {
        Shape shape = solids.shape(part);
        Span extent = shape.extent(axis);
        double finest = Math.min(shape.extent(0).length(), shape.extent(1).length()) / CELLS_ACROSS_MAP;
        for (HotSpots.Spot spot : hotSpots.get(part)) {
            finest = Math.min(finest, spot.cell());
            if (axis < 2) {
                Span range = axis == 0 ? spot.x() : spot.y();
                double size = scale * spot.cell();
                for (double plane : new double[] {range.min(), range.max()}) {
                    spacing.addPlaneClearOfOthers(plane, size / 2);
                    spacing.refineAt(plane, size);
                }
                spacing.refine(range, size * range.length() / spot.width());
            }
        }
        if (axis < 2) {
            spacing.refine(extent, scale * extent.length() / CELLS_ACROSS_MAP);
        } else {
            // The heat leaves a hot spot through the part's depth, where temperature changes fastest.
            spacing.refine(extent, scale * Math.max(extent.length() / CELLS_THROUGH_MAP, finest / CELLS_THROUGH_MAP));
            spacing.refineAt(extent.min(), scale * finest);
            spacing.refineAt(extent.max(), scale * finest);
        }
    }

    private void resolveWall(CurvedWall wall, double centre, boolean blends, double scale, Spacing spacing) {
        Span span = wall.shape().span();
        double widest = Math.max(wall.radiusAt(span.min()), wall.radiusAt(span.max()));
        for (double along : new double[] {span.min(), span.max()}) {
            double radius = Math.max(wall.radiusAt(along), widest / CELLS_IN_RADIUS);
            double size = radius / CELLS_IN_SOURCE_RADIUS;
            if (!blends) {
                double ring = Math.max(solids.thinnestRing(wall) / CELLS_IN_RING, radius / MOST_CELLS_IN_RADIUS);
                size = Math.min(radius / CELLS_IN_RADIUS, ring);
            }
            spacing.refine(new Span(centre - radius, centre + radius), scale * size);
        }
    }

    /** Whether a part lies within an earlier one that conducts alike, with no face of its own to make a corner in the heat's path. */
    private boolean blendsIn(int part) {
        if (Stream.of(Side.values()).anyMatch(side -> solids.ownCondition(part, side) != null)) {
            return false;
        }
        Shape shape = solids.shape(part);
        double margin = COINCIDENT * solids.size();
        for (int corner = 0; corner < 8; corner++) {
            double[] point = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                Span extent = shape.extent(axis);
                point[axis] = (corner >> axis & 1) == 0 ? extent.min() + margin : extent.max() - margin;
            }
            if (shape instanceof Shape.Cylinder) {
                CurvedWall wall = solids.walls(part).get(0);
                point = wall.atRadius(point, wall.radiusBeside(point) + margin);
            }
            int host = part - 1;
            while (host >= 0 && !solids.holds(host, point, 0)) {
                host--;
            }
            if (!solids.alike(part, host)) {
                return false;
            }
        }
        return true;
    }
}
