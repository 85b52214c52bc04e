package org.spraycool.study.fit.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.StudyResult;
import org.spraycool.heater.Probe;
import org.spraycool.study.fit.Fit;
import org.spraycool.study.fit.RigModel;
import org.spraycool.study.fit.RigModel.State;
import org.spraycool.study.fit.TransientFit;
import org.spraycool.study.invert.history.CoolingLog;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.input.LoggedRuns;
import org.spraycool.study.logs.output.LogOutput;
import org.spraycool.wall.WallModel;

/** The result of a fit to plateaus, or to a transient. */
public final class FitOutput {
    /** An inlet further than this from the case's {@code wall.ambient}, in K, changes what {@code wall.h} means. */
    private static final double OTHER_LIQUID = 0.5;

    private record Reading(State state, int probe) {}

    private FitOutput() {}

    public static StudyResult of(CaseDocument file, LoggedRuns campaign, Map<String, SteadyStates> zeroed, Fit fit) {
        KeysOutput keys = new KeysOutput("Fit to a log", file, fit.keys, fit.cooling);
        double loss = fit.best.lossFraction();
        String ofPower = "of " + POWER.text(fit.best.mostHeated().power());
        keys.fittedCase
                .optional("loss_fraction", FRACTION, loss)
                .optional("loss_fraction_uncertainty", FRACTION, fit.lossUncertainty)
                .words(Double.isFinite(loss) ? FRACTION.plusMinus(loss, fit.lossUncertainty) : "")
                .key("Lost", ofPower + ", at 95%")
                .shown("loses", " " + ofPower)
                .number("scatter", KELVINS, fit.scatter)
                .count("degrees_of_freedom", fit.degreesOfFreedom);
        List<String> labels = campaign.runs().stream()
                .flatMap(run -> run.conditions().stream().map(any -> run.label()))
                .toList();
        residualsFile(keys.result, fit.best.states(), fit.logged.probes(), labels);
        showResiduals(keys.fittedCase, fit.best.states(), fit.logged.probes());
        LogOutput.declare(keys.result, campaign, zeroed, fit.stated);
        if (fit.cooling == Fit.Cooling.CASE
                && file.toCase().wall().model().orElse(null) instanceof WallModel.Constant wall
                && fit.best.states().stream()
                        .anyMatch(state -> Math.abs(state.plateau().inlet().value() - wall.ambient()) > OTHER_LIQUID)) {
            keys.result.warn(new ResultWarning(
                    WarningKind.INLET_DIFFERS,
                    "The wall's h is taken to the logged inlet temperature, not to the case's wall.ambient of "
                            + TEMPERATURE.text(wall.ambient()) + ".",
                    "Set wall.ambient to match before reusing it, or fit with --ignore inlet."));
        }
        return keys.result;
    }

    /** {@code labels} has the run of each of the logs' plateaus. */
    private static void residualsFile(StudyResult result, List<State> states, List<Probe> probes, List<String> labels) {
        List<Reading> readings = states.stream()
                .flatMap(state -> RigModel.read(state.plateau()).mapToObj(probe -> new Reading(state, probe)))
                .toList();
        Function<Reading, String> label = row -> labels.get(row.state().number() - 1);
        result.table(readings)
                .csv("residuals")
                .stored("residuals")
                .count("plateau", row -> row.state().number() - labels.indexOf(label.apply(row)))
                .text("probe", row -> probes.get(row.probe()).name())
                .number("power", POWER, row -> row.state().power())
                .number("measured", TEMPERATURE, row -> row.state().plateau().temperatures()[row.probe()])
                .number("modelled", TEMPERATURE, row -> row.state().model().probes()[row.probe()])
                .number("residual", KELVINS, row -> row.state().residual(row.probe()))
                .number("heat_flux", FLUX, row -> row.state().model().flux())
                .number(
                        "surface_temperature",
                        TEMPERATURE,
                        row -> row.state().model().surfaceTemperature())
                .number("lost", POWER, row -> row.state().steadyLoss())
                .text("label", label);
    }

    private static void showResiduals(Group section, List<State> states, List<Probe> probes) {
        double[] watts = Trace.values(states, State::power);
        Scale residual = KELVINS.scale("Residual").including(0);
        Plot plot = new Plot("Measured minus modelled", POWER.scale("Power").including(0), residual);
        for (Probe probe : probes) {
            double[] residuals = Trace.values(states, state -> state.residual(probes.indexOf(probe)));
            DoubleSummaryStatistics range = MapArithmetic.statistics(residuals);
            String words = Text.format("%+.3f to %+.3f K", range.getMin(), range.getMax());
            section.line("  " + probe.name(), range.getCount() == 0 ? "" : words);
            plot.add(Trace.points(probe.name(), watts, residuals).labels(states, state -> "Plateau " + state.number()));
        }
        plot.caption(
                "A trend with power is an error of position, conductivity or power, or something that the case lacks.");
        section.figures(page -> page.add(plot));
    }

    public static StudyResult ofTransient(CaseDocument file, CoolingLog log, TransientFit fit) {
        KeysOutput keys = new KeysOutput("Fit to a transient", file, fit.keys, Fit.Cooling.CASE);
        double[] time = log.time();
        ResultTable<Integer> table = keys.result.table(ResultTable.indices(time.length));
        table.csv("residuals").number("time", OutputUnit.TIME, row -> time[row]);
        Plot temperatures = Plot.inTime("Probes", Scale.temperature("Temperature"));
        Plot residuals = Plot.inTime("Measured minus modelled", Scale.of("Residual", "K"));
        for (int probe = 0; probe < fit.modelled.length; probe++) {
            String name = log.probes().get(probe).probe().name();
            double[] measured = log.probes().get(probe).readings();
            double[] modelled = fit.modelled[probe];
            table.number("measured_" + name, TEMPERATURE, row -> measured[row])
                    .number("modelled_" + name, TEMPERATURE, row -> modelled[row])
                    .number("residual_" + name, KELVINS, row -> measured[row] - modelled[row]);
            temperatures.add(Trace.line(name, time, measured));
            temperatures.add(Trace.line(name + ", fitted", time, modelled).dashed());
            residuals.add(Trace.line(name, time, MathArrays.ebeSubtract(measured, modelled)));
        }
        keys.fittedCase
                .optional("initial_temperature", TEMPERATURE, fit.initialTemperature)
                .shown("starts at", ", as in the first row")
                .figures(page -> page.add(temperatures).add(residuals));
        return keys.result;
    }
}
