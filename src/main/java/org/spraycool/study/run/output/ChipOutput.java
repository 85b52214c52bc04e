package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.LENGTH;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.report.HeatMap;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Heater;
import org.spraycool.heater.power.MappedPart;
import org.spraycool.heater.power.MappedPart.BlockHeat;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.HeaterState.SurfaceHeat;
import org.spraycool.heater.solver.Junction;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.HottestPoint;
import org.spraycool.simulation.result.Result;
import org.spraycool.wall.WallModel;

/** What a chip's designer asks of a solved heater: each test surface, each block, and the junction. */
final class ChipOutput {
    private static final int ROWS_SHOWN = 8;
    private static final int PARTS_DRAWN = 4;

    private ChipOutput() {}

    static void declare(Group top, Case given, Result found, String when) {
        HeaterState state = found.heater().orElseThrow();
        surfaces(top.under("Surface" + when), state.surfaces());
        // A block with cartridges has a junction too, but only in the summary.
        Group section = isChip(state.heater()) ? top.under("Junction" + when) : top.unseen();
        Junction.of(state).ifPresent(junction -> {
            junction(section, junction, given, found);
            state.plans().stream()
                    .limit(PARTS_DRAWN)
                    .forEach(plan -> section.figures(page -> draw(page, plan, junction)));
        });
        if (!state.blocks().isEmpty()) {
            blocks(section.table("blocks", state.blocks()));
            blocks(hottestFirst(section, "Blocks", state.blocks(), BlockHeat::maxTemperature))
                    .show("part", "block", "power", "mean_temperature", "max_temperature");
        }
        if (!state.blocksAndCells().isEmpty()) {
            blocks(section.table(state.blocksAndCells())).csv("blocks");
        }
    }

    private static void surfaces(Group section, List<SurfaceHeat> surfaces) {
        ResultTable<SurfaceHeat> table = hottestFirst(
                        section, "Each test surface", surfaces, SurfaceHeat::maxTemperature)
                .summariseUnder(surface -> section.group("surfaces").group(surface.part()))
                .number("area", AREA, SurfaceHeat::area)
                .number("mean_flux", FLUX, SurfaceHeat::meanFlux)
                .number("mean_temperature", TEMPERATURE, SurfaceHeat::meanTemperature)
                .number("max_temperature", TEMPERATURE, SurfaceHeat::maxTemperature);
        if (surfaces.size() > 1) {
            table.words("part", SurfaceHeat::part).show();
        }
    }

    private static <T> ResultTable<T> hottestFirst(
            Group section, String title, List<T> rows, ToDoubleFunction<T> hottest) {
        List<T> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(hottest).reversed())
                .toList();
        return section.table(sorted).titled(title + ", the hottest first").firstRows(ROWS_SHOWN);
    }

    /** The resistance to the inlet is that of a steady state: under a trace, at its mean powers. */
    private static void junction(Group section, Junction junction, Case given, Result found) {
        Junction steady =
                found.trace().flatMap(trace -> Junction.of(trace.mean())).orElse(junction);

        String place = "in " + junction.block().map(block -> block + " of ").orElse("") + junction.part() + " at "
                + UnitText.point(junction.at());
        boolean known = steady.power() > 0
                && (found.history().isEmpty() || found.trace().isPresent());
        double resistance = known ? (steady.temperature() - inlet(given)) / steady.power() : Double.NaN;
        Group group = section.group("junction")
                .text("part", junction.part())
                .text("block", junction.block())
                .point("point", junction.at())
                .number("temperature", TEMPERATURE, junction.temperature())
                .headline("junction", place);
        HottestPoint.junction(found)
                .filter(point -> found.surfaceInterval().isPresent())
                .ifPresent(point -> group.interval("temperature_", TEMPERATURE, point.low(), point.high())
                        .shown("90% interval"));
        group.number("power", POWER, steady.power())
                .optional("resistance", OutputUnit.of("K/W"), resistance)
                .shown("resistance to the inlet", ", for " + POWER.text(steady.power()));
    }

    private static double inlet(Case given) {
        return given.wall().model().orElse(null) instanceof WallModel.Constant wall
                ? wall.ambient()
                : given.coolant().map(Coolant::inletTemperature).orElse(Double.NaN);
    }

    private static ResultTable<BlockHeat> blocks(ResultTable<BlockHeat> table) {
        return table.text("part", BlockHeat::part)
                .text("block", BlockHeat::name)
                .summarisedAs("name")
                .number("x", LENGTH, block -> block.x().middle())
                .number("y", LENGTH, block -> block.y().middle())
                .number("area", AREA, block -> block.x().length() * block.y().length())
                .number("power", POWER, BlockHeat::power)
                .number("mean_temperature", TEMPERATURE, BlockHeat::meanTemperature)
                .number("max_temperature", TEMPERATURE, BlockHeat::maxTemperature);
    }

    private static boolean isChip(Heater heater) {
        return heater.parts().stream()
                .anyMatch(part -> part.map().isPresent()
                        || (part.power() > 0 && part.material().name().equals("silicon")));
    }

    private static void draw(Section section, MappedPart.Plan plan, Junction junction) {
        section.add(new HeatMap("Power of " + plan.part(), FLUX.scale("Power per area"), plan.grid(), plan.flux())
                .caption("As the heater's grid takes it."));
        HeatMap map = new HeatMap(
                "Temperature of " + plan.part(), TEMPERATURE.scale("Temperature"), plan.grid(), plan.temperature());
        if (junction.part().equals(plan.part())) {
            map.add(Trace.point("Junction", junction.at().x(), junction.at().y())
                    .colour(Trace.Colour.BLUE));
        }
        section.add(map.caption("The highest through the part's depth."));
    }
}
