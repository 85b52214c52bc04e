package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.format.casefile.section.PartSection.Group;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Contact;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.SealedAir;
import org.spraycool.heater.geometry.Side;
import org.spraycool.units.Dimension;

/** The {@code heater} section. */
final class HeaterSection {

    private static final Key<List<String>> BETWEEN = Key.required(
            "between",
            TextKind.NAME.list(),
            "The two parts, as [first, second]. A pattern's name means all of its copies.");
    private static final Key<Double> RESISTANCE = Key.optional(
            "resistance",
            QuantityKind.notNegative(Dimension.CONTACT_RESISTANCE),
            "Wherever the two touch. Give this or `conductance`.");
    private static final Key<Double> CONDUCTANCE = Key.optional(
            "conductance", QuantityKind.positive(Dimension.HEAT_TRANSFER_COEFFICIENT), "The resistance's reciprocal.");

    private static final Key<String> PROBE_NAME = Key.required("name", TextKind.NAME, "Its name in the results.");
    private static final Key<Vector3> AT =
            Key.required("at", TupleKind.POINT, "Where it is. On a boundary it reads the face's temperature.");
    private static final Key<Double> OFFSET = Key.optional(
            "offset",
            QuantityKind.any(Dimension.TEMPERATURE_DIFFERENCE),
            "What it reads too high, which is taken off its logged readings. If no probe has one, `reduce` and `fit` zero them on an unpowered stretch.");

    private static final Key<Double> CELL = Key.optional("cell", QuantityKind.SIZE, "The cells' size at the surface.");
    private static final Key<Double> GROWTH = Key.optional(
            "growth",
            QuantityKind.any(Dimension.NUMBER).atLeast(1).atMost(3),
            "The ratio of neighbouring cells' sizes away from the surface; 1 is uniform.");

    private record Surface(List<String> parts, Side side) {}

    private static final Key<String> SURFACE_PART = Key.required("part", TextKind.NAME, "The part's name.");
    private static final Key<Side> SURFACE_SIDE = Key.required(
            "side",
            ChoiceKind.of(List.of(Side.PLUS_Z, Side.ROUND), Side::key),
            "`round` is a cylinder's wall, for `invert` and the `constant` and `table` models. Its maps are unrolled.");
    private static final Kind<List<String>> NAMES =
            Kind.either(TextKind.NAME.map((name, value) -> List.of(name)), TextKind.NAME.list());
    private static final Key<Surface> SURFACE = Key.optional(
            "surface",
            Kind.either(
                    NAMES.map((names, value) -> new Surface(names, Side.PLUS_Z)),
                    KeySection.of(
                            fields -> new Surface(List.of(fields.get(SURFACE_PART)), fields.get(SURFACE_SIDE)),
                            SURFACE_PART,
                            SURFACE_SIDE)),
            "The part whose face at z = 0 is the test surface, or a list of them. A pattern's name means all of its copies. Results refer to it; a spray also cools the other upward faces that it wets.");
    private static final Key<List<Group>> PARTS = Key.required(
            "parts",
            PartSection.KIND.list(),
            "The solids. Where they overlap the later one wins, and space in no part is outside, or still air if it is sealed.");
    private static final Key<List<FaceCondition>> FACES =
            Key.optional("faces", BoundarySection.FACE.list(), "Conditions on single sides of parts.");
    private static final Key<List<Contact>> CONTACTS = Key.optional(
            "contacts",
            KeySection.of(HeaterSection::contact, BETWEEN, RESISTANCE, CONDUCTANCE)
                    .list(),
            "Contact resistances. Other parts touch perfectly.");
    private static final Key<Condition.Surroundings> OUTSIDE = Key.optional(
            "outside", BoundarySection.OUTSIDE, "The condition on all other exposed faces; adiabatic if absent.");
    private static final Key<List<Probe>> PROBES = Key.optional(
            "probes",
            KeySection.of(
                            fields -> new Probe(fields.get(PROBE_NAME), fields.get(AT), fields.number(OFFSET)),
                            PROBE_NAME,
                            AT,
                            OFFSET)
                    .list(),
            "Thermocouples.");
    private static final Key<GridSettings> GRID = Key.optional(
            "grid",
            KeySection.of(fields -> new GridSettings(fields.number(CELL), fields.number(GROWTH)), CELL, GROWTH),
            "How fine the grid is. What is absent is chosen.");

    static final Kind<Heater> KIND =
            KeySection.of(HeaterSection::heater, SURFACE, PARTS, FACES, CONTACTS, OUTSIDE, PROBES, GRID);

    private HeaterSection() {}

    private static Heater heater(SectionValues fields) {
        List<Group> groups = fields.get(PARTS);
        Map<String, List<String>> copies = new HashMap<>();
        List<List<Part>> parts = new ArrayList<>();
        for (Group group : groups) {
            List<String> names = group.parts().stream().map(Part::name).toList();
            if (copies.put(group.name(), names) != null) {
                throw new InvalidCaseException(
                        "heater.parts." + parts.size() + ".name",
                        "two parts are named '" + group.name() + "'",
                        "Give each part its own name.");
            }
            parts.add(group.parts());
        }
        Surface surface = fields.find(SURFACE).orElse(new Surface(List.of(), Side.PLUS_Z));
        Heater bare = new Heater(
                surface.parts().stream()
                        .flatMap(name -> named(name, copies).stream())
                        .toList(),
                surface.side(),
                fields.flatten(PARTS, parts),
                fields.expand(FACES, face -> faces(face, fields, copies)),
                fields.expand(CONTACTS, contact -> contacts(contact, fields, copies)),
                fields.find(OUTSIDE),
                fields.list(PROBES),
                fields.find(GRID).orElse(GridSettings.DEFAULT));
        List<Part> air = SealedAir.of(bare);
        if (!air.isEmpty()) {
            parts.set(0, Stream.concat(air.stream(), parts.get(0).stream()).toList());
        }
        return bare.withParts(fields.flatten(PARTS, parts));
    }

    /** A name that is no pattern's is passed on, for the heater to check. */
    private static List<String> named(String name, Map<String, List<String>> copies) {
        return copies.getOrDefault(name, List.of(name));
    }

    private static List<FaceCondition> faces(
            FaceCondition face, SectionValues fields, Map<String, List<String>> copies) {
        List<String> parts = named(face.part(), copies);
        fields.admitCopies(FACES, parts.size());
        return parts.stream()
                .map(part -> new FaceCondition(part, face.side(), face.condition()))
                .toList();
    }

    private static List<Contact> contacts(Contact contact, SectionValues fields, Map<String, List<String>> copies) {
        List<String> firsts = named(contact.first(), copies);
        List<String> seconds = named(contact.second(), copies);
        fields.admitCopies(CONTACTS, (long) firsts.size() * seconds.size());
        return firsts.stream()
                .flatMap(first -> seconds.stream().map(second -> new Contact(first, second, contact.resistance())))
                .toList();
    }

    private static Contact contact(SectionValues fields) {
        List<String> parts = fields.get(BETWEEN);
        fields.require(parts.size() == 2, BETWEEN, "a contact is between two parts", "Name two, as in [block, cap].");
        fields.requireOneOf(RESISTANCE, CONDUCTANCE);
        double resistance = fields.has(RESISTANCE) ? fields.get(RESISTANCE) : 1 / fields.get(CONDUCTANCE);
        return new Contact(parts.get(0), parts.get(1), resistance);
    }
}
