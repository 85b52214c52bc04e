package org.spraycool.format.casefile.section;

import java.util.List;
import java.util.Optional;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.spray.Droplets;
import org.spraycool.spray.nozzle.Rating;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.Correlation;

/** The top level of a case. */
public final class CaseSection {
    private static final Key<String> NAME = Key.optional("name", TextKind.FREE, "A title for the results.");
    private static final Key<Coolant> FLUID =
            Key.optional("fluid", FluidSection.KIND, "The coolant, as it is supplied.");
    private static final Key<List<SectionValues>> NOZZLES =
            Key.optional("nozzles", NozzleSection.KIND.list(), "The sprays. Without any, the case is dry or a pool.");
    private static final Key<Droplets> DROPLETS = Key.optional(
            "droplets", DropletsSection.KIND, "How the drops are sampled, and what acts on them in flight.");
    private static final Key<Heater> HEATER = Key.optional("heater", HeaterSection.KIND, "The heated solid.");
    private static final Key<SectionValues> WALL =
            Key.optional("wall", WallSection.KIND, "How the test surface gives off heat.");
    private static final Key<List<Correlation>> CORRELATIONS = Key.optional(
            "correlations",
            CorrelationSection.KIND,
            "Your own [formulas](../models/correlations.md#your-own-formulas), for `wall.model` and `compare`.");
    private static final Key<SensorArray> SENSOR_ARRAY = Key.optional(
            "sensor_array",
            SensorArraySection.KIND,
            "A [micro-heater array](../models/array.md), centred on the origin unless offset.");
    private static final Key<TimeSettings> TIME =
            Key.optional("time", TimeSection.KIND, "Makes the case a transient; it is steady if this is absent.");

    public static final Kind<Case> KIND = KeySection.of(
            CaseSection::read, NAME, FLUID, NOZZLES, DROPLETS, HEATER, WALL, CORRELATIONS, SENSOR_ARRAY, TIME);

    private CaseSection() {}

    private static Case read(SectionValues fields) {
        Optional<Coolant> coolant = fields.find(FLUID);
        double density = coolant.map(fluid -> fluid.inlet().density()).orElse(Rating.WATER_DENSITY);
        List<Correlation> correlations = fields.list(CORRELATIONS);
        return new Case(
                fields.find(NAME).orElse(""),
                coolant,
                fields.expand(NOZZLES, item -> NozzleSection.nozzles(item, density)),
                fields.find(DROPLETS).orElse(Droplets.DEFAULT),
                fields.find(HEATER),
                fields.find(WALL)
                        .map(wall -> WallSection.settings(wall, correlations))
                        .orElse(WallSettings.DEFAULT),
                correlations,
                fields.find(SENSOR_ARRAY),
                fields.find(TIME));
    }
}
