package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;
import org.spraycool.heater.solver.HeatBudget.InterfaceHeat;
import org.spraycool.heater.solver.HeatBudget.PartHeat;

/** The columns of a heater's budget, which the summary of {@code run} and the tables of {@code losses} share. */
public final class BudgetOutput {
    private BudgetOutput() {}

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
}
