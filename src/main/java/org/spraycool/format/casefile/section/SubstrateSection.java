package org.spraycool.format.casefile.section;

import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.heater.Condition;
import org.spraycool.heater.material.Material;
import org.spraycool.simulation.array.Substrate;
import org.spraycool.units.Dimension;

/** The {@code sensor_array.substrate} section. */
final class SubstrateSection {

    private static final Key<Material> MATERIAL =
            Key.optional("material", MaterialSection.KIND, "As for a heater's part; quartz if absent.");
    private static final Key<Double> THICKNESS =
            Key.withDefault("thickness", QuantityKind.SIZE, "500 um", "Of the plate.");
    private static final Key<Double> MARGIN = Key.withDefault(
            "margin",
            QuantityKind.notNegative(Dimension.LENGTH),
            "2 mm",
            "How far the plate reaches beyond the array. Its edges are adiabatic.");
    private static final Key<Condition> BACK = Key.optional(
            "back",
            KeySection.of(
                    SubstrateSection::back, BoundarySection.H, BoundarySection.AMBIENT, BoundarySection.TEMPERATURE),
            "The underside; 10 W/m²K to 25 °C if absent.");

    static final Kind<Substrate> KIND = KeySection.of(SubstrateSection::substrate, MATERIAL, THICKNESS, MARGIN, BACK);

    private SubstrateSection() {}

    private static Substrate substrate(SectionValues fields) {
        return new Substrate(
                fields.find(MATERIAL).orElse(Substrate.DEFAULT.material()),
                fields.get(THICKNESS),
                fields.get(MARGIN),
                fields.find(BACK).orElse(Substrate.DEFAULT.back()));
    }

    private static Condition back(SectionValues fields) {
        fields.requireOneOf(BoundarySection.H, BoundarySection.TEMPERATURE);
        return BoundarySection.condition(fields);
    }
}
