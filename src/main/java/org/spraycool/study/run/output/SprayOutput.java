package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.ANGLE;
import static org.spraycool.format.result.OutputUnit.DROP_SIZE;
import static org.spraycool.format.result.OutputUnit.FLOW;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.PRESSURE;
import static org.spraycool.format.result.OutputUnit.SPEED;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.VOLUME_FLUX;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.impact.ImpactMap.Quantity;
import org.spraycool.spray.nozzle.Emitter;

/** Where the liquid lands. */
public final class SprayOutput {
    private static final int NOZZLES_SHOWN = 4;

    /** Means over the drops, which have no value where none landed. */
    private static final Set<Quantity> MEANS =
            Set.of(Quantity.SAUTER_DIAMETER, Quantity.SPEED, Quantity.ANGLE, Quantity.WEBER);

    private SprayOutput() {}

    static void declare(StudyResult result, Group section, SprayResult spray, Result found) {
        Tracking tracking = spray.tracking();
        Group group = section.figures(figures -> SprayFigures.draw(figures, spray, found))
                .group("spray");
        nozzles(group, spray.emitters());
        group.number("captured_fraction", FRACTION, tracking.capturedFraction());
        if (found.heater().isEmpty()) {
            group.key("Lands on the surface", "of the flow");
        }
        group.shown("lands on the surface", " of the flow")
                .number("captured_fraction_error", FRACTION, tracking.capturedFractionError());
        double intercepted = tracking.fraction(Fate.INTERCEPTED);
        group.line("intercepted", intercepted > 0 ? FRACTION.text(intercepted) + ", by parts above it" : "");
        if (tracking.capturedFraction() > 0) {
            group.number("mean_impact_speed", SPEED, tracking.meanImpactSpeed())
                    .shown("impact speed")
                    .number("mean_impact_temperature", TEMPERATURE, tracking.meanImpactTemperature())
                    .number("impact_sauter_diameter", DROP_SIZE, tracking.sauterDiameter())
                    .shown("d32 at impact");
        }
        Vector3 momentum = tracking.momentum();
        group.numbers("momentum", OutputUnit.of("N"), momentum.x(), momentum.y(), momentum.z())
                .optional("analytic_difference", FRACTION, spray.analyticDifference())
                .shown("against the analytic flux", " apart (relative L2)")
                .count("parcels", tracking.parcels())
                .table("fates", tracking.fates())
                .titled("What becomes of the flow")
                .choice("fate", Tracking.FateShare::fate)
                .count("parcels", Tracking.FateShare::parcels)
                .number("fraction", FRACTION, Tracking.FateShare::fraction)
                .showInReport();
        group.table("regimes", tracking.regimes())
                .choice("regime", Tracking.RegimeShare::regime)
                .number("fraction", FRACTION, Tracking.RegimeShare::fraction);
        PlaneGrid grid = spray.map().grid();
        result.fields(root -> SurfaceOutput.store(root.group("spray"), grid, spray.area(), maps(spray)));
        if (found.surface().isEmpty()) {
            SurfaceOutput.table(result, grid, spray.area(), maps(spray));
        }
    }

    public static void nozzles(Group group, List<Emitter> emitters) {
        group.each("nozzles", ResultTable.indices(emitters.size()), (row, number) -> {
            String label = emitters.size() == 1 ? "nozzle" : "nozzle " + number;
            nozzle(number < NOZZLES_SHOWN ? row : row.unseen(), label, emitters.get(number));
        });
        int others = emitters.size() - NOZZLES_SHOWN;
        group.line("other nozzles", others > 0 ? others + ", in summary.json" : "");
    }

    private static void nozzle(Group row, String label, Emitter emitter) {
        OptionalDouble pressure = emitter.nozzle().pressureDrop();
        String aim = "inclined by " + ANGLE.text(emitter.nozzle().inclination()) + " at an azimuth of "
                + ANGLE.text(emitter.nozzle().azimuth());
        String supply = pressure.isPresent() ? " at " + UnitText.of(pressure.getAsDouble() / 1e5, "bar") : "";
        String orifice = emitter.orifice().isEmpty()
                ? ""
                : " through " + LENGTH.text(emitter.orifice().getAsDouble())
                        + (emitter.nozzle().orifice().isEmpty() ? " (estimated)" : "");
        row.point("position", emitter.position())
                .line(label, "at " + UnitText.point(emitter.position()))
                .choice("type", emitter.nozzle().type())
                .shown("  pattern", ", " + ANGLE.text(emitter.nozzle().coneAngle()) + " wide, " + aim)
                .number("flow_rate", FLOW, emitter.flowRate())
                .shown("  flow", supply + orifice)
                .optional("pressure_drop", PRESSURE, pressure)
                .optional("orifice", LENGTH, emitter.orifice())
                .number("sauter_diameter", DROP_SIZE, emitter.sauterDiameter())
                .shown("  drops", " d32, leaving at " + SPEED.text(emitter.speed()))
                .number("speed", SPEED, emitter.speed());
        emitter.footprint().ifPresent(ellipse -> {
            String size = UnitText.of(2e3 * ellipse.semiMajor(), "by ") + LENGTH.text(2 * ellipse.semiMinor());
            row.number("semi_major", LENGTH, ellipse.semiMajor()).number("semi_minor", LENGTH, ellipse.semiMinor());
            row.point("footprint_centre", ellipse.centre()).line("  footprint", size);
        });
        emitter.breakup().ifPresent(regime -> row.choice("breakup", regime));
    }

    /** Each quantity's map and its standard error, and the analytic flux. Without drops every map is the analytic one, which is then all NaN. */
    static List<Field> maps(Optional<ImpactMap> drops, double[] analytic, List<String> first) {
        List<Field> maps = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            OutputUnit unit = quantity == Quantity.VOLUME_FLUX ? VOLUME_FLUX : OutputUnit.of(quantity.unit());
            double[] values = drops.map(map -> map.value(quantity)).orElse(analytic);
            double[] errors = drops.map(map -> map.error(quantity)).orElse(analytic);
            Optional<double[]> landed =
                    drops.filter(any -> MEANS.contains(quantity)).map(ImpactMap::volumeFlux);
            Stream.of(new Field(quantity.label(), unit, values), new Field(quantity.label() + "_error", unit, errors))
                    .forEach(field -> maps.add(landed.map(field::where).orElse(field)));
        }
        maps.add(new Field("analytic_volume_flux", VOLUME_FLUX, analytic));
        maps.sort(
                Comparator.comparingInt(map -> first.contains(map.name()) ? first.indexOf(map.name()) : first.size()));
        return maps;
    }

    static List<Field> maps(SprayResult spray) {
        List<String> first = List.of("volume_flux", "analytic_volume_flux", "pressure", "sauter_diameter", "speed");
        return maps(Optional.of(spray.map()), spray.analyticVolumeFlux(), first);
    }
}
