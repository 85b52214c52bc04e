package org.spraycool.format.casefile.section;

import java.util.Optional;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.spray.Droplets;
import org.spraycool.spray.Droplets.Evaporation;
import org.spraycool.spray.Gas;
import org.spraycool.units.Dimension;

/** The {@code droplets} section. Its defaults are those of {@link Droplets#DEFAULT}. */
final class DropletsSection {
    private static final Key<Double> GAS_DENSITY =
            Key.required("density", QuantityKind.positive(Dimension.DENSITY), "Of the gas.");
    private static final Key<Double> GAS_VISCOSITY =
            Key.required("viscosity", QuantityKind.positive(Dimension.VISCOSITY), "Of the gas.");

    private static final Key<Double> GAS_TEMPERATURE =
            Key.withDefault("gas_temperature", QuantityKind.TEMPERATURE, "25 degC", "Of the gas around the spray.");
    private static final Key<Double> SATURATION = Key.withDefault(
            "saturation",
            QuantityKind.FRACTION,
            "0",
            "The vapour's partial pressure in the gas, over its saturation pressure.");
    private static final Key<Double> DIFFUSIVITY = Key.optional(
            "diffusivity",
            QuantityKind.positive(Dimension.DIFFUSIVITY),
            "Of the vapour in the gas; estimated from the molar mass if absent.");

    private static final Key<Long> PARCELS = Key.optional(
            "parcels",
            new CountKind(1, 100_000_000_000L),
            "How many parcels all the nozzles launch together. If absent, 4,000 times the root of their number, and at least 2,500 each; up to 32 times as many for a profile, or if a trial shows that the flights bend.");
    private static final Key<Long> SEED =
            Key.withDefault("seed", CountKind.ANY, "1", "The same seed gives the same spray.");
    private static final Key<Droplets.Drag> DRAG =
            Key.withDefault("drag", ChoiceKind.of(Droplets.Drag.values()), "sphere", "The drag law.");
    private static final Key<Vector3> GRAVITY = Key.withDefault(
            "gravity",
            Kind.either(
                    ChoiceKind.switchOf(Droplets.STANDARD_GRAVITY, Vector3.ZERO),
                    TupleKind.vector(QuantityKind.any(Dimension.ACCELERATION)
                            .atLeast(-1e6)
                            .atMost(1e6))),
            "on",
            "Gravity on the drops; `on` is along -z.");
    private static final Key<Droplets.Sizes> SIZES = Key.withDefault(
            "sizes",
            ChoiceKind.of(Droplets.Sizes.values()),
            "rosin-rammler",
            "The distribution of sizes about the Sauter diameter.");
    private static final Key<Double> SPREAD = Key.withDefault(
            "spread",
            new QuantityKind(Dimension.NUMBER, 1, false, 100, true),
            "3",
            "The Rosin–Rammler exponent; the larger, the narrower the distribution. Most nozzles have 2 to 4.");
    private static final Key<Gas> GAS = Key.withDefault(
            "gas",
            Kind.either(
                    ChoiceKind.of("air", Gas.AIR).or("vapour", Gas.VAPOUR).synonym("vapor", Gas.VAPOUR),
                    KeySection.of(
                            fields -> new Gas.Custom(fields.get(GAS_DENSITY), fields.get(GAS_VISCOSITY)),
                            GAS_DENSITY,
                            GAS_VISCOSITY)),
            "air",
            "What the drops fly through. Its density also enters the drop-size correlation.");
    private static final Key<Boolean> ENTRAINMENT = Key.withDefault(
            "entrainment",
            ChoiceKind.SWITCH,
            "off",
            "Whether the spray drags the gas along; otherwise the gas is still.");
    private static final Key<Optional<Evaporation>> EVAPORATION = Key.withDefault(
            "evaporation",
            Kind.either(
                    ChoiceKind.switchOf(Optional.of(Evaporation.DEFAULT), Optional.<Evaporation>empty()),
                    KeySection.of(DropletsSection::evaporation, GAS_TEMPERATURE, SATURATION, DIFFUSIVITY)),
            "off",
            "Heating and evaporation in flight.");

    static final Kind<Droplets> KIND = KeySection.of(
            DropletsSection::droplets, PARCELS, SEED, DRAG, GRAVITY, SIZES, SPREAD, GAS, ENTRAINMENT, EVAPORATION);

    private DropletsSection() {}

    private static Droplets droplets(SectionValues fields) {
        return new Droplets(
                fields.find(PARCELS).orElse(Droplets.AUTOMATIC),
                fields.get(SEED),
                fields.get(DRAG),
                fields.get(GRAVITY),
                fields.get(SIZES),
                fields.get(SPREAD),
                fields.get(GAS),
                fields.get(ENTRAINMENT),
                fields.get(EVAPORATION));
    }

    private static Optional<Evaporation> evaporation(SectionValues fields) {
        return Optional.of(
                new Evaporation(fields.get(GAS_TEMPERATURE), fields.get(SATURATION), fields.number(DIFFUSIVITY)));
    }
}
