package org.spraycool.study.fit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.fit.output.FitOutput;
import org.spraycool.study.invert.history.CoolingLog;
import org.spraycool.study.invert.input.TransientLog;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.input.InstrumentOptions;
import org.spraycool.study.logs.input.LogColumns;
import org.spraycool.study.logs.input.LogFiles;
import org.spraycool.study.logs.input.LogTable;
import org.spraycool.study.logs.input.LoggedRuns;
import org.spraycool.study.logs.input.OperatingPoint;
import org.spraycool.study.logs.input.RunsTable;
import org.spraycool.study.logs.model.ProbeZeros;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.units.Dimension;

/** The verb {@code fit}. */
public final class FitStudy implements Study {
    private static final int MOST_KEYS = 20;

    private static final Option<String> KEY = Option.text("key", "KEY", "A key to fit, starting from the case's value.")
            .with(Trait.REPEATED);
    private static final Option<Fit.Cooling> COOLING = Option.choice(
            "cooling",
            Fit.Cooling.values(),
            "Let each plateau's probes set the surface's cooling, or take it from the case's wall."
                    + " Default: free, unless a key is outside 'heater', the case is dry, or there is one probe.");
    private static final Option<Boolean> TRANSIENT = Option.flag(
            "transient",
            "Fit every row of one log by running the case in time. Default: if the case has 'time', and"
                    + " the log has no plateau or the case no power.");
    private static final Option<Double> LAG =
            Option.amount("lag", "TIME", Dimension.TIME, "The probes' time constant in a transient.");

    @Override
    public Help help() {
        return new Help(
                "Fit keys of the case to thermocouple logs.",
                "Finds the values with which the probes read as logged on every plateau, or throughout a transient, with"
                        + " 95% intervals. Without --key, lists what could be fitted.",
                List.of("fit cases/rigs/thiagarajan-spray.yaml cases/logs/synthetic-spray.csv\n"
                        + "--key heater.parts.insulation.material.conductivity"));
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(KEY, COOLING, TRANSIENT, LAG));
        options.addAll(LogFiles.OPTIONS);
        options.addAll(InstrumentOptions.ALL);
        return options;
    }

    @Override
    public StudyResult solve(Request request) {
        Case given = request.document().toCase();
        return isTransient(given, request) ? toTransient(given, request) : toPlateaus(request);
    }

    private static boolean isTransient(Case given, Request request) {
        OptionValues options = request.options();
        if (options.get(TRANSIENT) || options.has(LAG)) {
            return true;
        }
        if (given.time().isEmpty() || options.all(LogFiles.LOGS).size() != 1 || options.has(RunsTable.OPTION)) {
            return false;
        }
        LogFiles logs = LogFiles.read(options.all(LogFiles.LOGS), given, request);
        double steady = logs.steadiness().drift();
        boolean drifts = logs.states().plateaus().stream().allMatch(plateau -> Math.abs(plateau.drift()) > steady);
        return logs.table().log.seconds().isPresent()
                && (drifts || HeaterPlan.powerOf(given.heater().orElseThrow()) == 0);
    }

    private static StudyResult toTransient(Case given, Request request) {
        OptionValues options = request.options();
        FitProblem problem = problem(request, List.of(request.document()));
        InputException.require(
                options.all(LogFiles.LOGS).size() == 1
                        && !options.has(RunsTable.OPTION)
                        && !options.all(COOLING).contains(Fit.Cooling.FREE),
                "a transient is fitted from one log, under the case's own wall",
                "Give one log, and leave out --runs and --cooling. 'invert' finds the cooling itself.");
        LogTable table = LogColumns.table(options.get(LogFiles.LOGS), given, request);
        TransientLog read = new TransientLog(table, given, true);
        CoolingLog log = read.shortened(1);
        boolean powerLogged = table.log.power().isPresent()
                && HeaterPlan.powerOf(given.heater().orElseThrow()) > 0;
        TransientModel model = new TransientModel(
                given, log, powerLogged, options.findDouble(LAG).orElse(0), request.workers());
        return FitOutput.ofTransient(request.document(), log, new TransientFit(problem, model))
                .warn(read.warnings);
    }

    private static StudyResult toPlateaus(Request request) {
        LoggedRuns campaign = LoggedRuns.read(request);
        List<CaseDocument> documents = campaign.runs().stream()
                .flatMap(run -> run.conditions().stream().map(OperatingPoint::document))
                .toList();
        FitProblem problem = problem(request, documents);
        problem.keys().forEach(key -> requireCommon(key.name(), documents, campaign));
        Map<String, SteadyStates> zeroed = new LinkedHashMap<>();
        for (LoggedRuns.LoggedRun run : campaign.runs()) {
            SteadyStates read = run.logs().states();
            boolean several = read.plateaus().size() > 1 || campaign.runs().size() > 1;
            if (several && !read.hasPower()) {
                LogTable log = run.logs().table();
                throw log.table.error(
                        "there are several plateaus, and this log has no power, which a fit then needs",
                        "Name its column with --column power=HEADER, or the voltage's and the current's.");
            }
            Case own = run.cases().get(0);
            Supplier<Optional<RunModel>> model =
                    () -> RunModel.of(own, read.probes(), read.plateaus(), request.workers());
            zeroed.put(run.label(), ProbeZeros.zeroed(own, read, model));
        }
        SteadyStates states = SteadyStates.joined(List.copyOf(zeroed.values()));
        Fit.Cooling usual = defaultCooling(request.document().toCase(), states, problem.keys());
        Fit fit = new Fit(problem, states, request.options().find(COOLING).orElse(usual));
        return campaign.report(FitOutput.of(request.document(), campaign, zeroed, fit));
    }

    private static void requireCommon(String key, List<CaseDocument> documents, LoggedRuns campaign) {
        InputException.require(
                documents.stream().map(file -> file.valueAt(key)).distinct().count() == 1,
                "--key " + key + ": the runs have different values of it, and a fit finds one",
                "Fit another key, or one run at a time.");
        InputException.require(
                !key.equals(ChfBound.KEY) || campaign.runs().size() == 1,
                "--key " + key + ": the burnouts of several runs do not give one factor",
                "Run 'reduce' on the table, and 'calibrate' on its results.");
    }

    /** The case of each document at these values; empty if one is not valid. Plateaus often share a document. */
    private static Optional<List<Case>> trials(List<CaseDocument> documents, List<FitKey> keys, double[] values) {
        Map<CaseDocument, Case> made = new IdentityHashMap<>();
        try {
            return Optional.of(documents.stream()
                    .map(file -> made.computeIfAbsent(
                            file, own -> FitKeys.with(own, keys, values).toCase()))
                    .toList());
        } catch (InputException notValid) {
            return Optional.empty();
        }
    }

    private static FitProblem problem(Request request, List<CaseDocument> documents) {
        List<FitKey> keys = FitKeys.of(request.document(), request.options().all(KEY));
        InputException.require(
                keys.size() <= MOST_KEYS,
                keys.size() + " keys are too many to fit at once",
                "Give at most " + MOST_KEYS + ".");
        // Invalid starting values are reported here, since the search only steps back from an invalid trial.
        FitKeys.with(request.document(), keys, FitKey.starts(keys)).toCase();
        Uncertainties stated = InstrumentOptions.of(request.options(), 0, 0);
        return new FitProblem(
                keys, values -> trials(documents, keys, values), stated, request.workers(), request.progress());
    }

    private static Fit.Cooling defaultCooling(Case given, SteadyStates states, List<FitKey> keys) {
        boolean cooled = !given.nozzles().isEmpty() || given.wall().model().isPresent();
        boolean free = cooled
                && states.probes().size() > 1
                && keys.stream().allMatch(key -> key.name().startsWith("heater."));
        return free ? Fit.Cooling.FREE : Fit.Cooling.CASE;
    }
}
