package org.spraycool.heater.geometry;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.Outline;
import org.spraycool.base.Text;
import org.spraycool.heater.Part;

/** The outline of the test surface: the faces at z = 0 of the parts that the case names. */
public final class TestSurface {
    private static final String KEY = "heater.surface";

    /** A face this near z = 0, in metres, is in that plane. */
    public static final double FLUSH = 1e-12;

    /** Edges nearer than this, in metres, coincide. */
    private static final double TOUCHING = 1e-10;

    private TestSurface() {}

    /** All the faces together, as pieces that do not overlap. */
    public static Outline outline(List<Part> surfaces, List<Part> parts) {
        List<Outline> faces = surfaces.stream()
                .map(TestSurface::outline)
                .sorted(Comparator.comparingDouble(Outline::area).reversed())
                .toList();
        List<Outline> pieces = new ArrayList<>();
        for (Outline face : faces) {
            List<Outline> left = List.of(face);
            for (Outline piece : pieces) {
                if (overlap(face, piece)) {
                    left = left.stream().flatMap(rest -> subtract(rest, piece)).toList();
                }
            }
            pieces.addAll(left);
        }
        Outline box = Outline.around(pieces);
        boolean isDisc = pieces.size() == 1 && pieces.get(0).isDisc();
        List<Outline> several = isDisc || Outline.totalArea(pieces) > (1 - 1e-9) * box.area() ? List.of() : pieces;
        Outline whole = new Outline(box.xMin(), box.xMax(), box.yMin(), box.yMax(), isDisc, several, List.of());
        List<Shape> atTop = parts.stream()
                .map(Part::shape)
                .filter(shape -> shape.extent(2).contains(-FLUSH))
                .toList();
        return whole.withHoles(atTop.stream()
                .flatMap(shape -> openBore(shape, atTop).stream())
                .filter(hole -> pieces.stream().anyMatch(piece -> encloses(piece, hole)))
                .distinct()
                .sorted(Comparator.comparingDouble(Outline::radius))
                .toList());
    }

    /** The mouth of an upright tube, less the inserts that stand in it. Empty if they fill it, or one reaches over its rim. */
    private static Optional<Outline> openBore(Shape shape, List<Shape> atTop) {
        if (!(shape instanceof Shape.Cylinder tube) || tube.axis() != Axis.Z || tube.innerEndRadius() == 0) {
            return Optional.empty();
        }
        Outline bore = Outline.disc(tube.firstCentre(), tube.secondCentre(), tube.innerEndRadius());
        List<Outline> faces = atTop.stream()
                .filter(other -> other.distanceAtTop(bore.centreX(), bore.centreY()) < bore.radius() - TOUCHING)
                .map(TestSurface::top)
                .distinct()
                .toList();
        List<Outline> inserts = faces.stream()
                .filter(face -> faces.stream().noneMatch(other -> other.area() > face.area() && encloses(other, face)))
                .toList();
        return Optional.of(bore.withHoles(inserts))
                .filter(gap ->
                        gap.area() > 1e-6 * bore.area() && inserts.stream().allMatch(face -> encloses(bore, face)));
    }

    /** The top of a box or of an upright cylinder, bore included. */
    private static Outline top(Shape shape) {
        return shape instanceof Shape.Cylinder cylinder && cylinder.axis() == Axis.Z
                ? Outline.disc(cylinder.firstCentre(), cylinder.secondCentre(), cylinder.endRadius())
                : shape.extent(0).by(shape.extent(1));
    }

    public static Outline outline(Part part) {
        double top = part.shape().extent(2).max();
        require(
                Math.abs(top) <= FLUSH,
                KEY,
                "part '" + part.name() + "' has no face at z = 0: its top is at z = " + Text.millimetres(top),
                "The heater lies below z = 0: end this part's z range at 0 mm, or name the part that does. The spray cools lower faces without their being listed.");
        require(
                !(part.shape() instanceof Shape.Cylinder cylinder)
                        || (cylinder.axis() == Axis.Z && cylinder.endRadius() > cylinder.innerEndRadius()),
                KEY,
                "part '" + part.name() + "' has no flat face at z = 0",
                "Name a box, or a cylinder with its axis along z.");
        return top(part.shape());
    }

    /** What a piece leaves of a face that is no larger. It must be made of whole discs and rectangles. */
    private static Stream<Outline> subtract(Outline face, Outline piece) {
        if (!overlap(face, piece)) {
            return Stream.of(face);
        }
        if (face.isDisc() || piece.isDisc()) {
            require(
                    encloses(piece, face),
                    KEY,
                    "a round test surface overlaps the edge of another test surface",
                    "Move it clear of the other, or wholly inside it.");
            return Stream.empty();
        }
        double from = Math.max(face.xMin(), piece.xMin());
        double to = Math.min(face.xMax(), piece.xMax());
        return Stream.of(
                        Outline.rectangle(face.xMin(), from, face.yMin(), face.yMax()),
                        Outline.rectangle(to, face.xMax(), face.yMin(), face.yMax()),
                        Outline.rectangle(from, to, face.yMin(), piece.yMin()),
                        Outline.rectangle(from, to, piece.yMax(), face.yMax()))
                .filter(strip -> overlap(strip, face));
    }

    private static boolean overlap(Outline a, Outline b) {
        if (a.isDisc()) {
            return distance(a.centreX(), a.centreY(), b) < a.radius() - TOUCHING;
        }
        return b.isDisc()
                ? overlap(b, a)
                : Math.min(a.xMax(), b.xMax()) - Math.max(a.xMin(), b.xMin()) > TOUCHING
                        && Math.min(a.yMax(), b.yMax()) - Math.max(a.yMin(), b.yMin()) > TOUCHING;
    }

    /** From a point to the nearest point of a shape; negative inside a disc, and 0 inside a rectangle. */
    private static double distance(double x, double y, Outline shape) {
        return shape.isDisc()
                ? Math.hypot(x - shape.centreX(), y - shape.centreY()) - shape.radius()
                : Math.hypot(
                        new Span(shape.xMin(), shape.xMax()).distanceTo(x),
                        new Span(shape.yMin(), shape.yMax()).distanceTo(y));
    }

    private static boolean encloses(Outline outer, Outline inner) {
        return outer.isDisc() && inner.isDisc()
                ? distance(inner.centreX(), inner.centreY(), outer) + inner.radius() < TOUCHING
                : outer.covers(Outline.rectangle(
                        inner.xMin() + TOUCHING,
                        inner.xMax() - TOUCHING,
                        inner.yMin() + TOUCHING,
                        inner.yMax() - TOUCHING));
    }
}
