package org.spraycool.format.casefile.section;

import java.util.List;
import java.util.Optional;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.RowsKind;
import org.spraycool.format.casefile.key.RowsKind.Heading;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.text.Spelling;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.material.Materials;
import org.spraycool.heater.material.SolidProperty;
import org.spraycool.units.Dimension;

/** A part's {@code material}: a name, one's own figures, or a name with some figures changed. */
final class MaterialSection {
    private static final KeyList KEYS = new KeyList();
    private static final QuantityKind CONDUCTING = QuantityKind.positive(Dimension.CONDUCTIVITY);
    private static final QuantityKind STORING = QuantityKind.positive(Dimension.SPECIFIC_HEAT);

    private static final Key<Double> ALONG_X = Key.required("x", CONDUCTING, "Along x.");
    private static final Key<Double> ALONG_Y = Key.required("y", CONDUCTING, "Along y.");
    private static final Key<Double> ALONG_Z = Key.required("z", CONDUCTING, "Along z.");

    private static final Key<String> NAME = KEYS.optional(
            "name",
            TextKind.NAME,
            "A built-in material, whose figures the other keys replace, or a label for one's own.");
    private static final Key<Conductivity> CONDUCTIVITY = KEYS.optional(
            "conductivity",
            Kind.either(
                    CONDUCTING.map((conductivity, value) -> Conductivity.isotropic(conductivity)),
                    KeySection.of(MaterialSection::laminate, ALONG_X, ALONG_Y, ALONG_Z)),
            "One value, or one along each axis for a laminate.");
    private static final Key<Conductivity> CONDUCTIVITY_TABLE = KEYS.optional(
            "conductivity_table",
            table(Heading.of(CONDUCTING, "conductivity", "k", "thermal_conductivity", "lambda"))
                    .map((table, value) -> Conductivity.tabulated(table)),
            "In place of `conductivity`: values at rising temperatures, linear between rows and level beyond them.");
    private static final Key<Double> DENSITY =
            KEYS.optional("density", QuantityKind.positive(Dimension.DENSITY), "Only a transient needs it.");
    private static final Key<SolidProperty> SPECIFIC_HEAT = KEYS.optional(
            "specific_heat",
            STORING.map((specificHeat, value) -> SolidProperty.constant(specificHeat)),
            "Only a transient needs it.");
    private static final Key<SolidProperty> SPECIFIC_HEAT_TABLE = KEYS.optional(
            "specific_heat_table",
            table(Heading.of(STORING, "specific_heat", "cp", "c", "heat_capacity", "specific_heat_capacity")),
            "In place of `specific_heat`: as `conductivity_table`.");
    private static final Key<Double> SERVICE_LIMIT =
            KEYS.optional("service_limit", QuantityKind.TEMPERATURE, "The highest temperature for lasting use.");

    static final Kind<Material> KIND = KEYS.section(MaterialSection::material).orJust(NAME);

    private MaterialSection() {}

    private static Material material(SectionValues fields) {
        fields.allowOneOf(CONDUCTIVITY, CONDUCTIVITY_TABLE);
        fields.allowOneOf(SPECIFIC_HEAT, SPECIFIC_HEAT_TABLE);
        Optional<SolidProperty> specificHeat = fields.find(SPECIFIC_HEAT).or(() -> fields.find(SPECIFIC_HEAT_TABLE));
        Optional<String> name = fields.find(NAME);
        Optional<Material> known = name.flatMap(Materials::named);
        Optional<Conductivity> conductivity = fields.find(CONDUCTIVITY).or(() -> fields.find(CONDUCTIVITY_TABLE));
        if (name.isPresent() && known.isEmpty() && conductivity.isEmpty()) {
            List<String> names = Materials.all().stream().map(Material::name).toList();
            throw fields.error(
                    NAME,
                    "unknown material '" + name.get() + "'",
                    Spelling.advice(name.get(), "Materials", names)
                            + " Or give your own, as in {conductivity: 110 W/mK}.");
        }
        String changed = fields.mapping().entries().size() > 1 ? "the case, and otherwise " : "";
        return new Material(
                known.map(Material::name).or(() -> name).orElse("custom"),
                conductivity.or(() -> known.map(Material::conductivity)).orElseGet(() -> fields.get(CONDUCTIVITY)),
                known.filter(any -> !fields.has(DENSITY)).map(Material::density).orElse(fields.number(DENSITY)),
                specificHeat.or(() -> known.flatMap(Material::specificHeat)),
                known.filter(any -> !fields.has(SERVICE_LIMIT))
                        .map(Material::serviceLimit)
                        .orElse(fields.number(SERVICE_LIMIT)),
                known.map(base -> changed + base.source()).orElse("the case"));
    }

    private static Conductivity laminate(SectionValues fields) {
        return Conductivity.anisotropic(fields.get(ALONG_X), fields.get(ALONG_Y), fields.get(ALONG_Z));
    }

    private static Kind<SolidProperty> table(Heading property) {
        return new RowsKind(List.of(Heading.of(QuantityKind.TEMPERATURE, "temperature", "T"), property), 2)
                .rising()
                .map((rows, value) -> SolidProperty.tabulated(RowsKind.column(rows, 0), RowsKind.column(rows, 1)));
    }
}
