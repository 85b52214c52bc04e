package org.spraycool.study.run.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.format.report.Scale;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.solver.TemperatureField;

/**
 * An upright plane through the heater.
 *
 * @param across the axis that lies level in the plane, x or y
 * @param at the plane's place on the other of the two
 */
record SectionPlane(Axis across, double at) {
    private static final int STATIONS = 24;
    private static final int CIRCLE_POINTS = 60;

    /** A closed polygon in the plane. */
    record Polygon(double[] across, double[] up) {}

    /** The plane through the middle of the first test surface's part, or else of the first part. */
    static SectionPlane through(Heater heater, Axis across) {
        Shape shape = heater.parts()
                .get(heater.hasSurface() ? heater.indexOf(heater.surfaces().get(0)) : 0)
                .shape();
        return new SectionPlane(across, shape.extent(1 - across.index()).middle());
    }

    int normal() {
        return 1 - across.index();
    }

    Scale scale() {
        return Scale.length(across == Axis.X ? "x" : "y");
    }

    /** For example {@code y = 0 mm}. */
    String place() {
        return (across == Axis.X ? "y = " : "x = ") + UnitText.of(Math.round(at * 1e6) / 1e3, "mm");
    }

    double along(Vector3 point) {
        return across == Axis.X ? point.x() : point.y();
    }

    PlaneGrid grid(TemperatureField field) {
        return new PlaneGrid(across == Axis.X ? field.xEdges() : field.yEdges(), field.zEdges());
    }

    /** Of the cells that the plane meets, on that grid. */
    double[] temperatures(TemperatureField field) {
        boolean alongX = across == Axis.X;
        PlaneGrid grid = grid(field);
        int columns = field.xEdges().length - 1;
        int level = columns * (field.yEdges().length - 1);
        int first = alongX ? columns * Edges.nearestCell(field.yEdges(), at) : Edges.nearestCell(field.xEdges(), at);
        int stride = alongX ? 1 : columns;
        return MapArithmetic.of(
                grid.size(),
                cell -> field.temperatures()[first + cell % grid.columns() * stride + cell / grid.columns() * level]);
    }

    /** The parallel plane through the shape's middle. */
    SectionPlane movedTo(Shape shape) {
        return new SectionPlane(across, shape.extent(normal()).middle());
    }

    /** What the plane cuts from the shape; nothing if it misses. */
    List<Polygon> of(Shape shape) {
        if (!shape.extent(normal()).contains(at)) {
            return List.of();
        }
        if (shape instanceof Shape.Cylinder cylinder) {
            return cylinder.axis().index() == normal() ? List.of(ring(cylinder)) : lengthwise(cylinder);
        }
        Span wide = shape.extent(across.index());
        Span tall = shape.extent(2);
        return List.of(new Polygon(
                new double[] {wide.min(), wide.max(), wide.max(), wide.min(), wide.min()},
                new double[] {tall.min(), tall.min(), tall.max(), tall.max(), tall.min()}));
    }

    /** A bore is traced the other way round, which leaves it unfilled. */
    private Polygon ring(Shape.Cylinder cylinder) {
        int loop = CIRCLE_POINTS + 1;
        double[] x = new double[cylinder.isHollow() ? 2 * loop : loop];
        double[] z = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double radius = i < loop ? cylinder.radiusAt(at) : cylinder.innerRadiusAt(at);
            double angle = 2 * Math.PI * (i < loop ? i : loop - i) / CIRCLE_POINTS;
            x[i] = cylinder.extent(across.index()).middle() + radius * Math.cos(angle);
            z[i] = cylinder.extent(2).middle() + radius * Math.sin(angle);
        }
        return new Polygon(x, z);
    }

    private List<Polygon> lengthwise(Shape.Cylinder cylinder) {
        double offset = Math.abs(at - cylinder.extent(normal()).middle());
        Span span = cylinder.span();
        double[] stations = IntStream.rangeClosed(0, STATIONS)
                .mapToDouble(i -> span.min() + span.length() * i / STATIONS)
                .filter(station -> cylinder.radiusAt(station) >= offset)
                .toArray();
        if (stations.length == 0) {
            return List.of();
        }
        DoubleUnaryOperator outer = station -> chord(cylinder.radiusAt(station), offset);
        DoubleUnaryOperator inner = station -> chord(cylinder.innerRadiusAt(station), offset);
        DoubleUnaryOperator opposite = station -> -outer.applyAsDouble(station);
        if (Arrays.stream(stations).map(inner).allMatch(half -> half == 0)) {
            return List.of(strip(cylinder, stations, outer, opposite));
        }
        return List.of(
                strip(cylinder, stations, outer, inner),
                strip(cylinder, stations, opposite, station -> -inner.applyAsDouble(station)));
    }

    private static double chord(double radius, double offset) {
        return Math.sqrt(Math.max(0, radius * radius - offset * offset));
    }

    /** The polygon between two lines of offsets from the cylinder's axis. */
    private Polygon strip(
            Shape.Cylinder cylinder, double[] stations, DoubleUnaryOperator out, DoubleUnaryOperator back) {
        boolean upright = cylinder.axis() == Axis.Z;
        double centre = cylinder.extent(upright ? across.index() : 2).middle();
        int count = stations.length;
        double[] along = new double[2 * count + 1];
        double[] aside = new double[along.length];
        for (int i = 0; i < along.length; i++) {
            boolean outward = i % (2 * count) < count;
            along[i] = stations[outward ? i % count : 2 * count - 1 - i];
            aside[i] = centre + (outward ? out : back).applyAsDouble(along[i]);
        }
        return upright ? new Polygon(aside, along) : new Polygon(along, aside);
    }
}
