package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.NUMBER;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.spraycool.base.Text;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.FieldGroup;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.vtk.VtkGrid;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.solver.HeatBudget;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;
import org.spraycool.heater.solver.HeatBudget.InterfaceHeat;
import org.spraycool.heater.solver.HeatBudget.PartHeat;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.HeaterState.ProbeReading;
import org.spraycool.heater.solver.TemperatureField;
import org.spraycool.simulation.result.Result;

/** The heater block, its probes and its heat budget. */
public final class HeaterOutput {

    private HeaterOutput() {}

    static void declare(StudyResult result, Group top, Result found, String when) {
        HeaterState state = found.heater().orElseThrow();
        Group section = top.under("Heater" + when + Text.format(" (%,d cells)", state.cells()))
                .figures(figures -> figures.add(BlockFigures.balance(state, residual(state))));
        Group heat = section.group("heat")
                .show("power", POWER, state.power())
                .number("to_surface", POWER, state.toSurface())
                .line("  to the surface", state.hasSurface() ? share(state.toSurface(), state) : "")
                .number("lost", POWER, state.lost())
                .line(state.hasSurface() ? "  lost elsewhere" : "  given off", share(state.lost(), state))
                .key(state.hasSurface() ? "Lost" : "Given off", "of " + POWER.text(state.power()))
                .number("lost_to_liquid", POWER, found.lostToLiquid())
                .line("    of that, to the liquid", found.lostToLiquid() == 0 ? "" : share(found.lostToLiquid(), state))
                .number("imbalance", NUMBER, state.imbalance());
        if (found.history().isPresent()) {
            heat.number("stored", POWER, state.stored()).line("  being stored", share(state.stored(), state));
        }
        HeatBudget budget = state.budget();
        PartHeat hottest = Collections.max(budget.parts(), Comparator.comparingDouble(PartHeat::maxTemperature));
        Group heater = section.group("heater")
                .count("cells", state.cells())
                .number("max_temperature", TEMPERATURE, state.maxTemperature())
                .headline("hottest point", "in " + hottest.name())
                .count("iterations", state.iterations());
        parts(heater.table("parts", budget.parts()))
                .negligible(POWER, residual(state))
                .showInReport();
        faces(heater.table("faces", budget.faces()));
        interfaces(heater.table("interfaces", budget.interfaces()));
        for (ProbeReading probe : state.probes()) {
            section.group("probes")
                    .named(probe.name(), TEMPERATURE, probe.temperature())
                    .shown("probe " + probe.name());
        }
        RunOutput.block(top, state, when);
        List<String> partNames = partNames(state.heater());

        // The field is copied only while the file is written.
        result.file(new ResultFile("heater.vtr", path -> VtkGrid.write(state.field(), partNames, path)))
                .fields(root -> store(state, root));
    }

    /** The budget's columns, here and below, are also those of the tables of {@code losses}. */
    public static ResultTable<PartHeat> parts(ResultTable<PartHeat> table) {
        return table.text("part", PartHeat::name)
                .summarisedAs("name")
                .text("material", part -> part.material().name())
                .number("power", POWER, PartHeat::power)
                .number("to_surface", POWER, PartHeat::toSurface)
                .number("lost", POWER, PartHeat::lost)
                .number("to_other_parts", POWER, PartHeat::toOtherParts)
                .number("min_temperature", TEMPERATURE, PartHeat::minTemperature)
                .number("max_temperature", TEMPERATURE, PartHeat::maxTemperature)
                .summarisedWith((row, part) -> row.number("volume", OutputUnit.of("m3"), part.volume())
                        .point("hottest_point", part.hottestPoint()));
    }

    /** A CSV file spells the side out, since a spreadsheet would take "-x" or "+x" for a formula. */
    public static ResultTable<FaceHeat> faces(ResultTable<FaceHeat> table) {
        return table.text("part", FaceHeat::part)
                .choice("side", FaceHeat::side)
                .choice("role", FaceHeat::role)
                .number("area", AREA, FaceHeat::area)
                .number("heat", POWER, FaceHeat::heat)
                .summarisedWith((row, face) -> row.text("side", face.side().key()));
    }

    public static ResultTable<InterfaceHeat> interfaces(ResultTable<InterfaceHeat> table) {
        return table.text("from", InterfaceHeat::from)
                .text("to", InterfaceHeat::to)
                .number("area", AREA, InterfaceHeat::area)
                .number("heat", POWER, InterfaceHeat::heat);
    }

    /** A smaller heat is the solver's residual: a millionth of the power, or of all that leaves. */
    private static double residual(HeaterState state) {
        double leaving = state.budget().faces().stream()
                .mapToDouble(face -> Math.max(0, face.heat()))
                .sum();
        return 1e-6 * Math.max(Math.abs(state.power()), leaving);
    }

    /** A heat and its share of the power. */
    private static String share(double heat, HeaterState state) {
        double shown = Math.abs(heat) < residual(state) ? 0 : heat;
        return POWER.text(shown) + (state.power() > 0 ? " (" + FRACTION.text(shown / state.power()) + ")" : "");
    }

    static List<String> partNames(Heater heater) {
        return heater.parts().stream().map(Part::name).toList();
    }

    private static void store(HeaterState state, FieldGroup root) {
        TemperatureField field = state.field();
        int columns = field.xEdges().length - 1;
        int rows = field.yEdges().length - 1;
        root.group("heater")
                .column("x_edges", LENGTH, field.xEdges())
                .column("y_edges", LENGTH, field.yEdges())
                .column("z_edges", LENGTH, field.zEdges())
                .array(new Field("temperature", TEMPERATURE, field.temperatures()), rows, columns)
                .indices("part", field.parts(), rows, columns)
                .texts("part_names", partNames(state.heater()))
                .texts(
                        "probe_names",
                        state.probes().stream().map(ProbeReading::name).toList())
                .array(Field.of("probe_temperature", TEMPERATURE, state.probes(), ProbeReading::temperature));
    }
}
