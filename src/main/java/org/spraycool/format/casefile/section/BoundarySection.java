package org.spraycool.format.casefile.section;

import java.util.List;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.geometry.Side;
import org.spraycool.units.Dimension;

/** The heater's {@code faces} and {@code outside}. */
final class BoundarySection {
    static final Key<Double> H = Key.optional(
            "h", QuantityKind.notNegative(Dimension.HEAT_TRANSFER_COEFFICIENT), "A fixed coefficient to `ambient`.");
    static final Key<Double> AMBIENT = Key.optional(
            "ambient",
            QuantityKind.TEMPERATURE,
            "Of the air and the enclosure. Each kind of loss needs it, and they add.");
    private static final Key<Boolean> NATURAL_CONVECTION = Key.withDefault(
            "natural_convection", ChoiceKind.SWITCH, "off", "Adds natural convection to still air at 1 atm, z upward.");
    private static final Key<Double> EMISSIVITY =
            Key.withDefault("emissivity", QuantityKind.FRACTION, "0", "Adds grey radiation to a large enclosure.");

    private static final Key<String> PART =
            Key.required("part", TextKind.NAME, "A part's name. A pattern's name means all of its copies.");
    private static final Key<Side> SIDE = Key.required(
            "side",
            ChoiceKind.of(List.of(Side.values()), Side::key),
            "The condition applies where this side is exposed. `round` is a cylinder's wall and `inner` its bore.");
    private static final Key<Double> FLUX = Key.optional(
            "flux", QuantityKind.any(Dimension.HEAT_FLUX), "Into the solid. Give this, `temperature` or `ambient`.");
    static final Key<Double> TEMPERATURE =
            Key.optional("temperature", QuantityKind.TEMPERATURE, "Holds the face at this temperature.");

    static final Kind<Condition.Surroundings> OUTSIDE =
            KeySection.of(BoundarySection::surroundings, H, AMBIENT, NATURAL_CONVECTION, EMISSIVITY);
    static final Kind<FaceCondition> FACE = KeySection.of(
            BoundarySection::face, PART, SIDE, FLUX, TEMPERATURE, H, AMBIENT, NATURAL_CONVECTION, EMISSIVITY);

    private BoundarySection() {}

    private static FaceCondition face(SectionValues fields) {
        return new FaceCondition(fields.get(PART), fields.get(SIDE), condition(fields));
    }

    static Condition condition(SectionValues fields) {
        for (Key<?> loss : List.of(H, AMBIENT, NATURAL_CONVECTION, EMISSIVITY)) {
            fields.allowOneOf(FLUX, TEMPERATURE, loss);
        }
        fields.requireAnyOf(FLUX, TEMPERATURE, H, NATURAL_CONVECTION, EMISSIVITY);
        if (fields.has(FLUX)) {
            return new Condition.Flux(fields.get(FLUX));
        }
        return fields.has(TEMPERATURE) ? new Condition.Temperature(fields.get(TEMPERATURE)) : surroundings(fields);
    }

    private static Condition.Surroundings surroundings(SectionValues fields) {
        fields.requireAnyOf(H, NATURAL_CONVECTION, EMISSIVITY);
        return new Condition.Surroundings(
                fields.number(H).orElse(0),
                fields.get(AMBIENT),
                fields.get(NATURAL_CONVECTION),
                fields.get(EMISSIVITY));
    }
}
