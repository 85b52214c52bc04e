package org.spraycool.study.run;

import static org.spraycool.format.result.OutputUnit.AREA;
import static org.spraycool.format.result.OutputUnit.POWER;

import java.util.List;
import org.spraycool.base.Text;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Plan;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.run.output.RigFigures;
import org.spraycool.study.run.output.SprayOutput;

/** The verb {@code check}: the rig as it was understood, and what a run will cost. */
public final class CheckStudy implements Study {
    private static final double START_SECONDS = 1;
    private static final double JVM_BYTES = 150e6;

    @Override
    public Help help() {
        return new Help(
                "Say whether a case is valid, and what it will cost.",
                "Solves nothing, and draws the rig to scale in report.html.",
                List.of(
                        "check cases/inclined-spray.yaml",
                        "check cases/inclined-spray.yaml --set heater.grid.cell=\"0.1 mm\""));
    }

    @Override
    public StudyResult solve(Request request) {
        Case given = request.document().toCase();
        Plan plan = request.simulation().checkWithSpray(given);
        StudyResult result = new StudyResult("Check of the case", given.name())
                .answer(
                        Report.Tone.PLAIN,
                        request.document().name()
                                + " is valid. Nothing has been solved; the report shows the rig as it was read, to scale.")
                .warn(plan.warnings());
        Group rig = result.section("The rig").figures(section -> RigFigures.draw(section, given, plan.emitters()));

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
                .line("time", "roughly " + time(plan, request.workers().threads()))
                .key("A run needs", "and " + memory(plan) + " of memory");
        return result;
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
