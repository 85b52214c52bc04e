package org.spraycool.study.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.spraycool.base.Workers;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.input.InstrumentOptions;
import org.spraycool.study.logs.input.LogFiles;
import org.spraycool.study.logs.input.LoggedRuns;
import org.spraycool.study.logs.input.LoggedRuns.LoggedRun;
import org.spraycool.study.reduce.output.ReductionOutput;
import org.spraycool.study.reduce.output.ReductionOutput.ReducedRun;
import org.spraycool.units.Dimension;

/** The verb {@code reduce}. */
public final class ReduceStudy implements Study {
    private static final Option<Boolean> CORRECT = Option.toggle(
                    "correct", "Correct by the case's three-dimensional model.")
            .byDefault("true");
    private static final Option<Double> LOSS =
            Option.percentage("loss", "Of the power, where the flux comes from the power. Default: the model's.");
    private static final Option<Double> LOSS_UNCERTAINTY = Option.percentage(
                    "loss-uncertainty", "Of that loss, as a share of the power, at 95%.")
            .byDefault(UnitText.percent(Uncertainties.DEFAULT.loss()));
    private static final Option<Double> SATURATION_UNCERTAINTY = Option.amount(
                    "saturation-uncertainty",
                    "KELVINS",
                    Dimension.TEMPERATURE_DIFFERENCE,
                    "Of the boiling point, at 95%.")
            .byDefault(UnitText.of(Uncertainties.DEFAULT.saturation(), "K"));
    private static final Option<Double> JOINT_UNCERTAINTY = Option.percentage(
                    "joint-uncertainty", "Of the contact resistances above the probes, at 95%.")
            .byDefault("20%");
    private static final Option<Double> CORRECTION_UNCERTAINTY = Option.percentage(
                    "correction-uncertainty", "Of the model's losses and its pattern of cooling, at 95%.")
            .byDefault(UnitText.percent(Uncertainties.CORRECTION));

    @Override
    public Help help() {
        return new Help(
                "Reduce thermocouple logs to heat flux, surface temperature and h.",
                "Finds the steady plateaus and any burnout, and gives each result with its 95% uncertainty.",
                List.of(
                        "reduce cases/rigs/thiagarajan-spray.yaml cases/logs/synthetic-spray.csv",
                        "reduce cases/logs/rig.yaml --runs cases/logs/runs.csv",
                        "reduce rig.yaml run7.csv --column tc1=CH1 --column tc2=3",
                        "reduce rig.yaml 20W.xlsx 40W.xlsx 60W.xlsx --sheet Data"));
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(CORRECT, LOSS));
        options.addAll(LogFiles.OPTIONS);
        options.addAll(InstrumentOptions.ALL);
        options.addAll(List.of(LOSS_UNCERTAINTY, SATURATION_UNCERTAINTY, JOINT_UNCERTAINTY, CORRECTION_UNCERTAINTY));
        return options;
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        Reduction.Settings settings = new Reduction.Settings(
                InstrumentOptions.of(options, options.get(LOSS_UNCERTAINTY), options.get(SATURATION_UNCERTAINTY)),
                options.findDouble(LOSS),
                options.get(CORRECT),
                options.get(JOINT_UNCERTAINTY),
                options.get(CORRECTION_UNCERTAINTY));
        Case given = request.document().toCase();
        LoggedRuns campaign = LoggedRuns.read(request);
        // One heater at a time is solved on its own grid, which may be large.
        Map<Heater, Correction.Grids> grids = Collections.synchronizedMap(new LinkedHashMap<>());
        // Several runs take a thread each, and a single one takes them all.
        int count = campaign.runs().size();
        Workers within = count == 1 ? request.workers() : Workers.of(1);
        AtomicInteger done = new AtomicInteger();
        Function<LoggedRun, ReducedRun> work = run -> {
            Reduction reduction = new Reducer(run.cases(), run.logs().states(), settings, within).reduce(grids);
            synchronized (done) {
                request.progress().update("runs", done.incrementAndGet(), count);
            }
            return new ReducedRun(run, reduction);
        };
        List<ReducedRun> reduced = campaign.each(work, count == 1 ? Workers.of(1) : request.workers());
        StudyResult result = new ReductionOutput(given.name(), campaign, settings, reduced).result();
        grids.values().forEach(solved -> result.warn(solved.fine().warnings()));
        return campaign.report(result);
    }
}
