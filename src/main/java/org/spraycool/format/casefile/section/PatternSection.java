package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.heater.geometry.Axis;

/** The {@code pattern} of a part or a nozzle. */
final class PatternSection {
    private static final CountKind COPIES = new CountKind(1, 100);
    private static final ChoiceKind<Axis> AXES = ChoiceKind.of(Axis.values());

    private static final Key<Long> COUNT = Key.required("count", COPIES, "How many copies there are in all.");
    private static final Key<Double> PITCH = Key.required("pitch", QuantityKind.SIZE, "From centre to centre.");
    private static final Key<Axis> ALONG = Key.required("along", AXES, "The row's direction.");
    private static final Key<Long> ROWS = Key.required("rows", COPIES, "Counted along the plane's second coordinate.");
    private static final Key<Long> COLUMNS = Key.required("columns", COPIES, "Counted along its first coordinate.");
    private static final Key<Double> ROW_PITCH =
            Key.optional("row_pitch", QuantityKind.SIZE, "From row to row, if that differs from `pitch`.");
    private static final Key<Double> RADIUS =
            Key.required("radius", QuantityKind.SIZE, "Of the circle through the copies' centres.");
    private static final Key<Double> START_ANGLE = Key.withDefault(
            "start_angle", QuantityKind.ANGLE, "0 deg", "Of the first copy, from the plane's first coordinate.");
    private static final Key<Boolean> TURN = Key.withDefault(
            "turn",
            ChoiceKind.SWITCH,
            "off",
            "Adds each copy's angle to its azimuth; with `azimuth: 180 deg` all then lean toward the centre.");

    private static final Key<CopyPattern> ROW =
            Key.optional("row", KeySection.of(PatternSection::row, COUNT, PITCH, ALONG), "Copies on a line.");
    private static final Key<CopyPattern> GRID = Key.optional(
            "grid",
            KeySection.of(PatternSection::grid, ROWS, COLUMNS, PITCH, ROW_PITCH),
            "Copies in rows and columns.");
    private static final Key<CopyPattern> RING = Key.optional(
            "ring", KeySection.of(PatternSection::ring, COUNT, RADIUS, START_ANGLE), "Copies evenly round a circle.");
    private static final Key<CopyPattern> TURNING_RING = Key.optional(
            "ring", KeySection.of(PatternSection::ring, COUNT, RADIUS, START_ANGLE, TURN), RING.description());
    private static final Key<Axis> AXIS = Key.optional(
            "axis", AXES, "The normal of a grid's or a ring's plane: by default a cylinder's own axis, or else z.");

    static final Kind<CopyPattern> OF_PARTS = KeySection.of(fields -> layout(fields, RING), ROW, GRID, RING, AXIS);
    static final Kind<CopyPattern> OF_NOZZLES =
            KeySection.of(fields -> layout(fields, TURNING_RING), ROW, GRID, TURNING_RING);

    /** An offset along the plane's two coordinates, in the order x, y, z, and a turn about its normal. */
    record Copy(double first, double second, double turn) {}

    /**
     * Where the copies of a part or a nozzle stand, centred on the one that is written.
     *
     * @param axis the normal of their plane, if the pattern fixes it
     */
    record CopyPattern(List<Copy> copies, Optional<Axis> axis) {
        /** As {x, y, z}. */
        double[] offset(Copy copy, Axis usualAxis) {
            double[] offset = new double[3];
            offset[axis.orElse(usualAxis).first()] = copy.first();
            offset[axis.orElse(usualAxis).second()] = copy.second();
            return offset;
        }
    }

    private PatternSection() {}

    /** A moved coordinate, to the picometre, so that faces meant to meet are not parted by round-off. */
    static double moved(double coordinate, double offset) {
        return offset == 0 ? coordinate : Math.rint((coordinate + offset) * 1e12) / 1e12 + 0.0;
    }

    /**
     * The amount that each copy gets. With a pattern the plain key is refused, since it could mean each or all.
     *
     * @return empty if none of the three keys is given
     */
    static OptionalDouble share(
            SectionValues fields,
            Optional<CopyPattern> pattern,
            Key<Double> plain,
            Key<Double> each,
            Key<Double> total) {
        if (pattern.isEmpty()) {
            fields.refuse("there is no pattern to share this among", "Write '" + plain.name() + "'.", each, total);
            return fields.number(plain);
        }
        int copies = pattern.get().copies().size();
        fields.refuse(
                "this could be for each of the " + copies + " copies, or for all together",
                "Write '" + each.name() + "' or '" + total.name() + "'.",
                plain);
        fields.allowOneOf(each, total);
        return fields.has(total) ? OptionalDouble.of(fields.get(total) / copies) : fields.number(each);
    }

    private static CopyPattern layout(SectionValues fields, Key<CopyPattern> ring) {
        fields.requireOneOf(ROW, GRID, ring);
        Key<CopyPattern> form = fields.has(ROW) ? ROW : fields.has(GRID) ? GRID : ring;
        CopyPattern layout = fields.get(form);
        fields.admitCopies(form, layout.copies().size());
        if (fields.has(ROW)) {
            fields.refuse("a row has no plane", "Give its direction as 'along' in the row.", AXIS);
        }
        return new CopyPattern(layout.copies(), layout.axis().or(() -> fields.find(AXIS)));
    }

    /** It is a grid of one row along x, or else of one column. */
    private static CopyPattern row(SectionValues fields) {
        long count = fields.get(COUNT);
        double pitch = fields.get(PITCH);
        Axis along = fields.get(ALONG);
        List<Copy> copies = along == Axis.X ? grid(1, count, pitch, pitch) : grid(count, 1, pitch, pitch);
        return new CopyPattern(copies, Optional.of(along == Axis.Z ? Axis.X : Axis.Z));
    }

    private static CopyPattern grid(SectionValues fields) {
        double pitch = fields.get(PITCH);
        double rowPitch = fields.find(ROW_PITCH).orElse(pitch);
        return new CopyPattern(grid(fields.get(ROWS), fields.get(COLUMNS), rowPitch, pitch), Optional.empty());
    }

    private static List<Copy> grid(long rows, long columns, double rowPitch, double pitch) {
        List<Copy> copies = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                copies.add(new Copy((column - (columns - 1) / 2.0) * pitch, (row - (rows - 1) / 2.0) * rowPitch, 0));
            }
        }
        return copies;
    }

    private static CopyPattern ring(SectionValues fields) {
        long count = fields.get(COUNT);
        double radius = fields.get(RADIUS);
        boolean turning = fields.get(TURN);
        double start = fields.get(START_ANGLE);
        List<Copy> copies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = start + 2 * Math.PI * i / count;
            copies.add(new Copy(radius * Math.cos(angle), radius * Math.sin(angle), turning ? angle : 0));
        }
        return new CopyPattern(copies, Optional.empty());
    }
}
