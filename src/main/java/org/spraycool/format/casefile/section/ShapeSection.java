package org.spraycool.format.casefile.section;

import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.units.Dimension;

/** A part's {@code box} or {@code cylinder}. */
final class ShapeSection {
    private static final Kind<Span> RANGE = TupleKind.range(QuantityKind.COORDINATE, Span::new);
    private static final QuantityKind NOT_NEGATIVE = QuantityKind.notNegative(Dimension.LENGTH);

    private static final Key<Span> X = Key.required("x", RANGE, "Its range in x.");
    private static final Key<Span> Y = Key.required("y", RANGE, "Its range in y.");
    private static final Key<Span> Z = Key.required("z", RANGE, "Its range in z; the heater lies below z = 0.");

    private static final Key<Axis> AXIS = Key.required("axis", ChoiceKind.of(Axis.values()), "The axis's direction.");
    private static final Key<double[]> CENTRE = Key.required(
            "centre",
            TupleKind.of(QuantityKind.COORDINATE, "first", "second"),
            "The axis's two other coordinates, in the order x, y, z.");
    private static final Key<Double> RADIUS =
            Key.required("radius", NOT_NEGATIVE, "The outer radius; for a cone, at the lower end of `span`.");
    private static final Key<Span> SPAN = Key.required("span", RANGE, "Its range along the axis.");
    private static final Key<Double> END_RADIUS =
            Key.optional("end_radius", NOT_NEGATIVE, "Makes a cone: the outer radius at the upper end of `span`.");
    private static final Key<Double> INNER_RADIUS =
            Key.withDefault("inner_radius", NOT_NEGATIVE, "0 mm", "Makes it hollow. Earlier parts show in the bore.");
    private static final Key<Double> INNER_END_RADIUS = Key.optional(
            "inner_end_radius", NOT_NEGATIVE, "The bore's radius at the upper end of `span`, if it differs.");

    static final Kind<Shape> BOX =
            KeySection.of(fields -> new Shape.Box(fields.get(X), fields.get(Y), fields.get(Z)), X, Y, Z);
    static final Kind<Shape> CYLINDER = KeySection.of(
            ShapeSection::cylinder, AXIS, CENTRE, RADIUS, SPAN, END_RADIUS, INNER_RADIUS, INNER_END_RADIUS);

    private ShapeSection() {}

    /** The shape moved by {x, y, z}. */
    static Shape moved(Shape shape, double[] offset) {
        if (shape instanceof Shape.Cylinder cylinder) {
            Axis axis = cylinder.axis();
            return new Shape.Cylinder(
                    axis,
                    PatternSection.moved(cylinder.firstCentre(), offset[axis.first()]),
                    PatternSection.moved(cylinder.secondCentre(), offset[axis.second()]),
                    moved(cylinder.span(), offset[axis.index()]),
                    cylinder.radius(),
                    cylinder.endRadius(),
                    cylinder.innerRadius(),
                    cylinder.innerEndRadius());
        }
        Shape.Box box = (Shape.Box) shape;
        return new Shape.Box(moved(box.x(), offset[0]), moved(box.y(), offset[1]), moved(box.z(), offset[2]));
    }

    private static Span moved(Span span, double offset) {
        return new Span(PatternSection.moved(span.min(), offset), PatternSection.moved(span.max(), offset));
    }

    private static Shape cylinder(SectionValues fields) {
        double[] centre = fields.get(CENTRE);
        double radius = fields.get(RADIUS);
        double inner = fields.get(INNER_RADIUS);
        return new Shape.Cylinder(
                fields.get(AXIS),
                centre[0],
                centre[1],
                fields.get(SPAN),
                radius,
                fields.number(END_RADIUS).orElse(radius),
                inner,
                fields.number(INNER_END_RADIUS).orElse(inner));
    }
}
