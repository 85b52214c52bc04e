package org.spraycool.study.logs.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.ProbeFaults;
import org.spraycool.study.logs.RowPattern;
import org.spraycool.study.logs.Steadiness;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.units.Dimension;

/**
 * The logs of one run of {@code reduce} or {@code fit}, with the steady states found in them.
 *
 * @param states those of all the parts, one after another
 */
public record LogFiles(List<LogTable> parts, SteadyStates states, Steadiness steadiness) {
    private static final int MOST_STATES = 1000;

    public static final Option<Path> LOGS = Option.path(
                    "log", "LOG", "The logger's files, text or Excel, with a column for each probe.")
            .with(Trait.POSITIONAL, Trait.REPEATED, Trait.DATA);
    private static final Option<Boolean> STEADY_ROWS =
            Option.flag("steady-rows", "Take each row as a steady state, whatever the times.");
    private static final Option<Double> HOLD = Option.positive("hold", "TIME", Dimension.TIME, "The shortest plateau.")
            .byDefault(UnitText.of(Steadiness.DEFAULT.hold(), "s"));
    private static final Option<Double> DRIFT = Option.positive(
                    "drift",
                    "RATE",
                    Dimension.TEMPERATURE_RATE,
                    "The fastest change on a plateau. Unless this is given, the end of a step that is still settling counts too.")
            .byDefault(UnitText.of(60 * Steadiness.DEFAULT.drift(), "K/min"));

    public static final List<Option<?>> OPTIONS = Stream.<List<Option<?>>>of(
                    List.of(LOGS, RunsTable.OPTION),
                    LayoutOptions.ALL,
                    LogColumns.ALL,
                    List.of(STEADY_ROWS, HOLD, DRIFT))
            .flatMap(List::stream)
            .toList();

    /** Reads the logs against the case's probes, and finds their steady states, of which there may be none. */
    public static LogFiles read(List<Path> files, Case given, Request request) {
        OptionValues options = request.options();
        Steadiness steadiness = new Steadiness(options.get(HOLD), options.get(DRIFT), !options.has(DRIFT));
        List<LogTable> parts = new ArrayList<>();
        List<SteadyStates> states = new ArrayList<>();
        for (Path file : files.stream().map(Path::normalize).distinct().toList()) {
            LogTable part = LogColumns.read(file, given, request);
            parts.add(part);
            states.add(search(part, given, steadiness, options.get(STEADY_ROWS)));
        }
        return new LogFiles(parts, SteadyStates.joined(states).withBurnouts(given), steadiness);
    }

    /** The first file's. */
    public LogTable table() {
        return parts.get(0);
    }

    private static SteadyStates search(LogTable table, Case given, Steadiness steadiness, boolean steadyRows) {
        Log log = table.log;
        boolean timeless = log.seconds().isEmpty();
        boolean noted = steadyRows || timeless || RowPattern.looksNoted(log);
        boolean tooMany = noted && log.rows() > (steadyRows ? MOST_STATES : RowPattern.MOST_NOTED_ROWS);
        if (tooMany || (timeless && !steadyRows && !table.isIgnored("time") && RowPattern.looksContinuous(log))) {
            String problem =
                    log.rows() + " rows are too " + (tooMany ? "many" : "alike") + " to be one steady state each";
            String advice =
                    "Name the time with --column time=HEADER, or give --interval \"1 s\". --steady-rows takes up to "
                            + MOST_STATES + " steady states.";
            throw table.table.error(problem + (timeless ? ", and there is no time column" : ""), advice);
        }
        SteadyStates states = noted ? SteadyStates.ofRows(given, log) : SteadyStates.find(given, log, steadiness);
        List<ResultWarning> warnings = table.warnings;
        warnings.addAll(states.warnings());
        if (timeless && RowPattern.isRepetitive(log)) {
            warnings.add(new ResultWarning(
                    WarningKind.ROWS_ALIKE,
                    "The table has no time, so each row is taken as a steady state, though most are like the one before.",
                    "If it is a continuous log, give --interval."));
        }
        if (states.plateaus().isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.LOG_WITHOUT_PLATEAU,
                    "No plateau was found, so this adds no point.",
                    "Allow more with --drift, or shorten --hold."));
        }
        return states;
    }

    /** Refuses logs that have no steady state. */
    LogFiles requireStates() {
        String faults = ProbeFaults.inWords(states);
        if (!states.plateaus().isEmpty()) {
            return this;
        } else if (states.hold().isEmpty()) {
            throw table().table.error("no row has a reading of a probe", faults + "Check the columns and their units.");
        }
        throw new InputException(
                Place.of(table().log.file()),
                "no plateau: the power and the probes never stay within "
                        + UnitText.of(60 * steadiness.drift(), "K/min") + " for "
                        + UnitText.of(states.hold().getAsDouble(), "s"),
                faults
                        + "For a cooling or heating curve, 'spraycool invert' finds the flux against time. Otherwise allow"
                        + " more with --drift, as in --drift \"1 K/min\", or shorten --hold. If each row is a steady"
                        + " state, add --steady-rows.");
    }
}
