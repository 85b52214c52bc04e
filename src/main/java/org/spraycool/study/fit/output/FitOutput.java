package org.spraycool.study.fit.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;
import static org.spraycool.format.result.OutputUnit.KELVINS;
import static org.spraycool.format.result.OutputUnit.POWER;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.study.fit.Fit;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.input.LoggedRuns;
import org.spraycool.study.logs.output.LogOutput;
import org.spraycool.wall.WallModel;

/** The result of a fit to plateaus. */
public final class FitOutput {
    /** An inlet further than this from the case's {@code wall.ambient}, in K, changes what {@code wall.h} means. */
    private static final double OTHER_LIQUID = 0.5;

    private record Reading(Fit.State state, int probe) {}

    private FitOutput() {}

    public static StudyResult of(
            CaseDocument file,
            LoggedRuns campaign,
            List<Probe> probes,
            Map<String, SteadyStates> zeroed,
            Uncertainties stated,
            Fit fit) {
        KeysOutput keys = new KeysOutput("Fit to a log", file, fit.keys());
        StudyResult result = keys.result.warn(otherLiquid(file.toCase(), fit));
        double topPower =
                fit.states().stream().mapToDouble(Fit.State::power).max().orElseThrow();
        String ofPower = "of " + POWER.text(topPower);
        String free = "free on each plateau" + (file.toCase().nozzles().isEmpty() ? "" : ", with the spray's pattern");
        Group section = keys.fittedCase(fit.cooling(), fit.cooling() == Fit.Cooling.FREE ? free : "as the case has it")
                .optional("loss_fraction", FRACTION, fit.lossFraction())
                .optional("loss_fraction_uncertainty", FRACTION, fit.lossUncertainty())
                .words(
                        Double.isFinite(fit.lossFraction())
                                ? FRACTION.plusMinus(fit.lossFraction(), fit.lossUncertainty())
                                : "")
                .key("Lost", ofPower + ", at 95%")
                .note(" " + ofPower)
                .shown("loses")
                .number("scatter", KELVINS, fit.scatter())
                .count("degrees_of_freedom", fit.degreesOfFreedom());
        List<String> labels = campaign.runs().stream()
                .flatMap(run -> run.conditions().stream().map(any -> run.label()))
                .toList();
        residuals(result, section, fit, probes, labels);
        LogOutput.declare(result, campaign, zeroed, stated);
        return keys.withOverrides();
    }

    private static void residuals(StudyResult result, Group section, Fit fit, List<Probe> probes, List<String> labels) {
        List<Reading> readings = fit.states().stream()
                .flatMap(state -> IntStream.range(0, probes.size()).mapToObj(probe -> new Reading(state, probe)))
                .filter(row -> !Double.isNaN(row.state().residual(row.probe())))
                .toList();
        result.table(readings)
                .csv("residuals")
                .stored("residuals")
                .count(
                        "plateau",
                        row -> row.state().number()
                                - labels.indexOf(labels.get(row.state().number() - 1)))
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
                .text("label", row -> labels.get(row.state().number() - 1));
        for (int probe = 0; probe < probes.size(); probe++) {
            DoubleSummaryStatistics range = MapArithmetic.statistics(residualsOf(probe, fit));
            section.words(range.getCount() == 0 ? "" : Text.format("%+.3f to %+.3f K", range.getMin(), range.getMax()))
                    .shown("  " + probes.get(probe).name());
        }
        section.figures(page -> draw(page, fit, probes));
    }

    private static double[] residualsOf(int probe, Fit fit) {
        return fit.states().stream().mapToDouble(state -> state.residual(probe)).toArray();
    }

    private static void draw(Section section, Fit fit, List<Probe> probes) {
        List<Fit.State> states = fit.states();
        double[] watts = Trace.values(states, Fit.State::power);
        double[] lost = Trace.values(states, Fit.State::steadyLoss);
        List<String> labels =
                states.stream().map(state -> "Plateau " + state.number()).toList();
        Scale power = POWER.scale("Power").including(0);
        Plot residuals = new Plot(
                        "Measured minus modelled",
                        power,
                        KELVINS.scale("Residual").including(0))
                .caption("A trend with power is an error of position, conductivity or power, or something that the"
                        + " case lacks.");
        for (int probe = 0; probe < probes.size(); probe++) {
            residuals.add(Trace.points(probes.get(probe).name(), watts, residualsOf(probe, fit))
                    .labels(labels));
        }
        section.add(residuals)
                .add(new Plot(
                                "Losses of the fitted case",
                                power,
                                POWER.scale("Lost").including(0))
                        .add(Trace.points("", watts, lost).labels(labels)));
    }

    private static List<ResultWarning> otherLiquid(Case given, Fit fit) {
        if (fit.cooling() == Fit.Cooling.CASE
                && given.wall().model().orElse(null) instanceof WallModel.Constant wall
                && fit.states().stream()
                        .anyMatch(state -> Math.abs(state.plateau().inlet().value() - wall.ambient()) > OTHER_LIQUID)) {
            return List.of(new ResultWarning(
                    WarningKind.INLET_DIFFERS,
                    "The wall's h is taken to the logged inlet temperature, not to the case's wall.ambient of "
                            + UnitText.temperature(wall.ambient())
                            + ".",
                    "Set wall.ambient to match before reusing it, or fit with --ignore inlet."));
        }
        return List.of();
    }
}
