package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.POWER;

import org.spraycool.base.Text;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Span;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Plan;

/** The result of {@code check}: the rig as it was understood, and what a run will cost. */
public final class PlanOutput {
    private static final double START_SECONDS = 1;
    private static final double JVM_BYTES = 150e6;

    private PlanOutput() {}

    public static StudyResult of(String file, Case given, Plan plan, int threads) {
        StudyResult result = new StudyResult("Check of the case", given.name())
                .answer(
                        Report.Tone.PLAIN,
                        file + " is valid. Nothing has been solved; the report shows the rig as it was read, to scale.")
                .warn(plan.warnings());
        Group rig = result.section("The rig").figures(section -> RigFigures.draw(section, given, plan.emitters()));
        given.heater().ifPresent(heater -> parts(rig, heater));
        SprayOutput.nozzles(rig.under("Spray").group("plan"), plan.emitters());
        Group heat = rig.under("Heat").group("plan").number("power", POWER, plan.power());
        if (plan.cells() > 0) {
            heat.headline("power", "with imposed fluxes");
        }
        plan.outline()
                .ifPresent(outline -> heat.number("area", AREA, outline.area()).headline("test surface", ""));
        heat.text("wall_model", plan.wallModel()).shown("wall model");
        heat.under("A run needs")
                .count("cells", plan.cells())
                .shown("cells")
                .count("parcels", plan.parcels())
                .shown("parcels")
                .line("memory", "roughly " + memory(plan))
                .line("time", "roughly " + time(plan, threads))
                .key("A run needs", "and " + memory(plan) + " of memory");
        return result;
    }

    private static void parts(Group rig, Heater heater) {
        ResultTable<Part> table = rig.table(heater.parts())
                .titled("Parts, of which a later one wins where they overlap")
                .text("part", Part::name)
                .text("material", part -> part.material().name())
                .text(
                        "shape",
                        part -> part.shape() instanceof Shape.Cylinder round
                                ? "round, along " + Text.label(round.axis())
                                : "box");
        for (Axis axis : Axis.values()) {
            table.text(Text.label(axis) + ", mm", part -> range(part.shape().extent(axis.index())));
        }
        table.number("power", POWER, Part::power).showInReport();
    }

    private static String range(Span span) {
        return Text.significant(span.min() * 1e3, 5) + " to " + Text.significant(span.max() * 1e3, 5);
    }

    private static String memory(Plan plan) {
        double bytes = JVM_BYTES + plan.effort().bytes();
        return bytes < 1e9 ? Text.significant(bytes / 1e6, 2) + " MB" : Text.significant(bytes / 1e9, 2) + " GB";
    }

    private static String time(Plan plan, int threads) {
        double seconds = START_SECONDS
                + plan.effort().seconds(Math.min(threads, Runtime.getRuntime().availableProcessors()));
        if (seconds < 90) {
            return Text.significant(seconds, seconds < 2 ? 2 : 1) + " s";
        }
        return seconds < 5400 ? Text.significant(seconds / 60, 1) + " min" : Text.significant(seconds / 3600, 1) + " h";
    }
}
