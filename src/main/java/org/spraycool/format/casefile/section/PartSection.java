package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.casefile.section.PatternSection.CopyPattern;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.power.Floorplan;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.units.Dimension;

/** One item of {@code heater.parts}, which a pattern makes into several. */
final class PartSection {
    private static final KeyList KEYS = new KeyList();
    private static final QuantityKind WATTS = QuantityKind.notNegative(Dimension.POWER);

    private static final Key<String> NAME = KEYS.required(
            "name", TextKind.NAME, "Unique among the parts. A pattern's copies are NAME-1, NAME-2 and so on.");
    private static final Key<Material> MATERIAL =
            KEYS.required("material", MaterialSection.KIND, "What it is made of.");
    private static final Key<Shape> BOX =
            KEYS.optional("box", ShapeSection.BOX, "A box with its sides along the axes. Give this or `cylinder`.");
    private static final Key<Shape> CYLINDER =
            KEYS.optional("cylinder", ShapeSection.CYLINDER, "A cylinder or a cone, solid or hollow.");
    private static final Key<Double> POWER = KEYS.optional(
            "power", WATTS, "Spread over the volume that later parts leave to this one; evenly, without a map.");
    private static final Key<CopyPattern> PATTERN = KEYS.optional(
            "pattern", PatternSection.OF_PARTS, "Replaces the part with copies, centred on where it is written.");
    private static final Key<Double> POWER_EACH =
            KEYS.optional("power_each", WATTS, "With a `pattern`: the power of each copy.");
    private static final Key<Double> POWER_TOTAL =
            KEYS.optional("power_total", WATTS, "With a `pattern`: the power of all together, shared equally.");

    static final Kind<Group> KIND = KEYS.section(
            PartSection::group,
            PowerMapSection.KEY,
            PowerMapSection.ORIENTATION,
            FloorplanSection.FLOORPLAN,
            FloorplanSection.TRACE,
            FloorplanSection.INTERVAL);

    /** The parts that one written item stands for, under the name written. */
    record Group(String name, List<Part> parts) {}

    private PartSection() {}

    private static Group group(SectionValues fields) {
        String name = fields.get(NAME);
        Material material = fields.get(MATERIAL);
        fields.requireOneOf(BOX, CYLINDER);
        Shape shape = fields.get(fields.has(BOX) ? BOX : CYLINDER);
        Optional<CopyPattern> pattern = fields.find(PATTERN);
        OptionalDouble given = PatternSection.share(fields, pattern, POWER, POWER_EACH, POWER_TOTAL);
        Optional<PowerMap> map = map(fields, shape);
        fields.require(
                given.isPresent() || !fields.has(PowerMapSection.KEY),
                PowerMapSection.KEY,
                "a map holds weights, and the part has no power to share among them",
                "Add 'power', the total.");
        double power = given.orElse(
                map.orElse(null) instanceof Floorplan plan ? plan.trace().meanPower() : 0);
        if (pattern.isEmpty()) {
            return new Group(name, List.of(new Part(name, material, shape, power, map)));
        }
        Axis normal = shape instanceof Shape.Cylinder cylinder ? cylinder.axis() : Axis.Z;
        List<Part> parts = new ArrayList<>();
        for (PatternSection.Copy copy : pattern.get().copies()) {
            Shape moved = ShapeSection.moved(shape, pattern.get().offset(copy, normal));
            parts.add(new Part(name + "-" + (parts.size() + 1), material, moved, power, map));
        }
        return new Group(name, parts);
    }

    private static Optional<PowerMap> map(SectionValues fields, Shape shape) {
        fields.allowOneOf(PowerMapSection.KEY, FloorplanSection.FLOORPLAN);
        if (!fields.has(BOX)) {
            String advice = "Make the part a box, or put a box inside it.";
            fields.refuse(
                    "only a box can have its power mapped", advice, PowerMapSection.KEY, FloorplanSection.FLOORPLAN);
        }
        fields.allowOnlyWith(PowerMapSection.KEY, PowerMapSection.ORIENTATION);
        fields.allowOnlyWith(FloorplanSection.FLOORPLAN, FloorplanSection.TRACE, FloorplanSection.INTERVAL);
        if (fields.has(FloorplanSection.FLOORPLAN)) {
            return Optional.of(FloorplanSection.read(fields, shape));
        }
        return fields.has(PowerMapSection.KEY) ? Optional.of(PowerMapSection.read(fields)) : Optional.empty();
    }
}
