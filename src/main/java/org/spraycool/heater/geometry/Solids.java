package org.spraycool.heater.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Contact;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.material.Conductivity;

/** A heater's parts by number: what is where, what touches what and how, and what happens at each side. */
public final class Solids {
    /** The number of the space that is in no part. */
    public static final int OUTSIDE = -1;

    /** Where a conductivity must be judged before any temperature is known. */
    private static final double TYPICAL_TEMPERATURE = 350;

    /** W/(m K). Metals, semiconductors and solders lie above it, and boards and insulation below. */
    private static final double GOOD_CONDUCTOR = 5;

    /** Walls nearer than this fraction of their radius are one. */
    private static final double TOUCHING = 1e-6;

    private final Heater heater;
    private final Shape[] shapes;
    private final Conductivity[] conductivities;
    private final List<List<CurvedWall>> walls = new ArrayList<>();
    private final double[][] contacts;
    private final boolean[][] alike;
    private final @Nullable Condition[][] ownConditions;
    private final BitSet surfaces = new BitSet();
    private final Shape.Box bounds;

    public Solids(Heater heater) {
        this.heater = heater;
        int count = heater.parts().size();
        shapes = new Shape[count];
        conductivities = new Conductivity[count];
        for (int part = 0; part < count; part++) {
            shapes[part] = heater.parts().get(part).shape();
            conductivities[part] = heater.parts().get(part).material().conductivity();
            List<CurvedWall> own = new ArrayList<>();
            if (shapes[part] instanceof Shape.Cylinder cylinder) {
                own.add(new CurvedWall(part, Side.ROUND, cylinder));
                if (cylinder.isHollow()) {
                    own.add(new CurvedWall(part, Side.INNER, cylinder));
                }
            }
            walls.add(own);
            surfaces.set(part, heater.surfaces().contains(name(part)));
        }
        bounds = new Shape.Box(union(0), union(1), union(2));
        ownConditions = new Condition[count][Side.values().length];
        for (FaceCondition face : heater.faces()) {
            ownConditions[heater.indexOf(face.part())][face.side().index()] = face.condition();
        }
        contacts = new double[count][count];
        for (Contact contact : heater.contacts()) {
            int first = heater.indexOf(contact.first());
            int second = heater.indexOf(contact.second());
            contacts[first][second] = contact.resistance();
            contacts[second][first] = contact.resistance();
        }
        alike = new boolean[count][count];
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < count; second++) {
                alike[first][second] =
                        contacts[first][second] == 0 && conductivities[first].equals(conductivities[second]);
            }
        }
    }

    private Span union(int axis) {
        Span union = shapes[0].extent(axis);
        for (Shape shape : shapes) {
            union = union.union(shape.extent(axis));
        }
        return union;
    }

    public Heater heater() {
        return heater;
    }

    public int count() {
        return shapes.length;
    }

    /** The numbers of all the parts. */
    public IntStream parts() {
        return IntStream.range(0, count());
    }

    /** Whether {@code heater.surface} names a part. */
    public boolean isSurface(int part) {
        return surfaces.get(part);
    }

    /** Whether {@code heater.surface} names this side of a part. */
    public boolean isSurface(int part, Side side) {
        return side == heater.surfaceSide() && isSurface(part);
    }

    public Part part(int part) {
        return heater.parts().get(part);
    }

    public String name(int part) {
        return part(part).name();
    }

    public Shape shape(int part) {
        return shapes[part];
    }

    boolean haveShapesOf(Solids others) {
        return Arrays.equals(shapes, others.shapes);
    }

    public List<CurvedWall> walls(int part) {
        return walls.get(part);
    }

    /** The least radial distance from a wall to a parallel one inside or around it; infinite if there is none. */
    public double thinnestRing(CurvedWall wall) {
        Shape.Cylinder own = wall.shape();
        double least = Double.POSITIVE_INFINITY;
        for (List<CurvedWall> ofPart : walls) {
            for (CurvedWall other : ofPart) {
                Span shared = own.span().overlap(other.shape().span());
                if (other.axis() == wall.axis()
                        && shared.length() > TOUCHING * own.span().length()) {
                    double radius = wall.radiusAt(shared.middle());

                    double gap = Math.abs(other.radiusAt(shared.middle()) - radius) - own.axisDistance(other.shape());
                    least = gap > TOUCHING * radius ? Math.min(least, gap) : least;
                }
            }
        }
        return least;
    }

    public Conductivity conductivity(int part) {
        return conductivities[part];
    }

    /** The conductivity along a unit vector, before its factor for temperature. */
    double conductivityAlong(int part, double[] unit) {
        Conductivity k = conductivities[part];
        return k.x() * unit[0] * unit[0] + k.y() * unit[1] * unit[1] + k.z() * unit[2] * unit[2];
    }

    public double typicalFactor(int part) {
        return conductivities[part].factor(TYPICAL_TEMPERATURE);
    }

    /** One figure for how well a part conducts across an axis. */
    public double typicalConductivity(int part, Axis axis) {
        Conductivity k = conductivities[part];
        return Math.sqrt(k.along(axis.first()) * k.along(axis.second())) * typicalFactor(part);
    }

    public boolean isGoodConductor(int part) {
        return typicalConductivity(part, Axis.Z) > GOOD_CONDUCTOR;
    }

    /** The contact resistance between two parts, in m² K/W. */
    public double contact(int first, int second) {
        return contacts[first][second];
    }

    /** Whether heat would cross from one part to the other as if they were one. */
    public boolean alike(int first, int second) {
        return first != OUTSIDE && second != OUTSIDE && alike[first][second];
    }

    /** The condition on a side where it is exposed; null if adiabatic. */
    public @Nullable Condition condition(int part, Side side) {
        Condition own = ownCondition(part, side);
        return own == null ? heater.outside().orElse(null) : own;
    }

    /** The condition that {@code faces} gives a side; null if there is none. */
    public @Nullable Condition ownCondition(int part, Side side) {
        return ownConditions[part][side.index()];
    }

    /** Whether a part stands above the plane z = 0. */
    public boolean isRaised(int part) {
        return shapes[part].extent(2).max() > TestSurface.FLUSH;
    }

    /** Whether {@code faces} gives any side of a part a condition that passes a test. */
    public boolean hasCondition(int part, Predicate<Condition> test) {
        return Arrays.stream(ownConditions[part]).anyMatch(own -> own != null && test.test(own));
    }

    /** Whether a part has a power, or a face with an imposed flux. */
    public boolean isHeated(int part) {
        return part(part).power() > 0
                || hasCondition(part, own -> own instanceof Condition.Flux load && load.flux() > 0);
    }

    /** The extent of the whole heater along an axis. */
    public Span extent(int axis) {
        return bounds.extent(axis);
    }

    /** The heater's greatest extent. */
    public double size() {
        return Math.max(
                extent(0).length(), Math.max(extent(1).length(), extent(2).length()));
    }

    /** The last part that comes within a margin of a point, or {@link #OUTSIDE}. */
    public int partAt(double[] point, double margin) {
        for (int part = count() - 1; part >= 0; part--) {
            if (holds(part, point, margin)) {
                return part;
            }
        }
        return OUTSIDE;
    }

    public boolean holds(int part, double[] point, double margin) {
        Shape shape = shapes[part];
        if (shape instanceof Shape.Cylinder cylinder) {
            return cylinder.span().distanceTo(point[cylinder.axis().index()]) <= margin
                    && isBetweenWalls(cylinder, point, margin);
        }
        return shape.extent(0).distanceTo(point[0]) <= margin
                && shape.extent(1).distanceTo(point[1]) <= margin
                && shape.extent(2).distanceTo(point[2]) <= margin;
    }

    /** The part at a point of a cell that is filled by {@code layers[0]} and then cut by the cylinders that follow. */
    public int partAt(int[] layers, double[] point) {
        for (int layer = layers.length - 1; layer > 0; layer--) {
            if (isBetweenWalls((Shape.Cylinder) shapes[layers[layer]], point, 0)) {
                return layers[layer];
            }
        }
        return layers[0];
    }

    private static boolean isBetweenWalls(Shape.Cylinder cylinder, double[] point, double margin) {
        double along = point[cylinder.axis().index()];
        double first = point[cylinder.axis().first()] - cylinder.firstCentre();
        double second = point[cylinder.axis().second()] - cylinder.secondCentre();
        double distance = Math.sqrt(first * first + second * second);
        return distance <= cylinder.radiusAt(along) + margin
                && (!cylinder.isHollow() || distance >= cylinder.innerRadiusAt(along) - margin);
    }
}
