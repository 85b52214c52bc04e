package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.TIME;

import java.util.List;
import java.util.Optional;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.StudyResult;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.spray.nozzle.Emitter;

/** A solved case as a result. A study that has more to say starts from this, and adds its own sections. */
public final class RunOutput {
    private RunOutput() {}

    /** The whole result of {@code run}. */
    public static StudyResult of(Case given, Result found) {
        String title = found.trace().isPresent()
                ? "Run on a power trace"
                : found.history().isPresent() ? "Transient run" : "Steady run";
        StudyResult result = new StudyResult(title, given.name());
        RunAnswer.declare(result, found);
        declare(result, given, found);
        return result;
    }

    /** Declares all of a run, and shows it. */
    public static void declare(StudyResult result, Case given, Result found) {
        Optional<Double> moment = found.trace()
                .map(History.PowerTraceRun::hottestTime)
                .or(() -> found.history().map(HistoryOutput::end));
        String when = moment.map(time -> " at " + TIME.text(time)).orElse("");
        declare(result, result.section(""), given, found, when);
    }

    /**
     * Declares all of a run.
     *
     * @param top of the summary, which decides where the run is shown
     * @param when ends the headings of the thermal sections, as {@code " at CHF"} does
     */
    public static void declare(StudyResult result, Group top, Case given, Result found, String when) {
        result.warn(found.warnings()).models(found.models());
        if (found.status() == Result.Status.BURNOUT) {
            result.ended(StudyResult.Status.BURNOUT, RunAnswer.burnout(found));
        } else {
            found.history().flatMap(History::failure).ifPresent(why -> result.ended(StudyResult.Status.FAILED, why));
        }

        found.history().ifPresent(history -> HistoryOutput.declare(result, top, given, history, found));
        found.surface()
                .ifPresent(surface -> SurfaceOutput.declare(result, top.under("Surface" + when), surface, found));

        found.heater().ifPresent(state -> ChipOutput.declare(top, given, found, when));
        found.chf().ifPresent(chf -> ChfOutput.declare(top, given, chf, found));
        found.heater().ifPresent(state -> HeaterOutput.declare(result, top, found, when));
        rig(top, given, found);
        found.sensors().ifPresent(sensors -> ArrayOutput.declare(result, top.under("Array" + when), sensors, found));
        found.spray().ifPresent(spray -> SprayOutput.declare(result, top.under("Spray"), spray, found));
        top.group("timing")
                .number("tracking", TIME, found.timing().tracking())
                .number("solve", TIME, found.timing().solve());
    }

    /** A section with the rig to scale. */
    public static void rig(Group top, Case given, Result found) {
        top.under("The rig").figures(section -> RigFigures.draw(section, given, emitters(found)));
    }

    static List<Emitter> emitters(Result found) {
        return found.spray().map(SprayResult::emitters).orElse(List.of());
    }

    /** A section with planes through the heater. */
    public static void block(Group top, HeaterState state, String when) {
        top.under("Inside the heater" + when)
                .figures(section ->
                        BlockFigures.sections(state.heater(), state.field(), true, (cut, map) -> section.add(map)));
    }
}
