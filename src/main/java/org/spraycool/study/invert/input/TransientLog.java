package org.spraycool.study.invert.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Edges;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.InputException;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.unsteady.Schedule;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.study.invert.history.CoolingLog;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.LogCleaner;
import org.spraycool.study.logs.input.LogTable;

/** Checks and cleans a log as the record of one transient. Bad input is an {@link InputException}. */
public final class TransientLog {
    private static final int FEWEST_ROWS = 8;

    /** A longer log is averaged in blocks down to this many rows, divided by the number of stations. */
    private static final int MOST_ROWS = 40_000;

    /** A step this many times those around it is a gap. */
    private static final double GAP = 5;

    /** A gap is refused if it hides this share of the log's time or of a probe's range. */
    private static final double WIDE_GAP = 0.02;

    public final List<ResultWarning> warnings;
    private final Table table;

    /** The rows that have a time and a reading. */
    private final Log log;

    private final double[] time;
    private final List<Log.Channel> probes = new ArrayList<>();
    private final double[] load;

    /** Gaps and pauses that may hide part of the transient are refused unless {@code bridge}. */
    public TransientLog(LogTable read, Case given, boolean bridge) {
        Log all = read.log;
        table = read.table;
        warnings = read.warnings;
        String interval = "the time between rows, as in --interval \"10 ms\".";
        double[] seconds = all.seconds()
                .orElseThrow(() -> table.error(
                        "the log has no time column", "Name it with --column time=HEADER, or give " + interval));
        log = all.where(row -> Double.isFinite(seconds[row]) && all.isRead(row));
        if (log.rows() < FEWEST_ROWS) {
            throw table.error(
                    "the log has too few readings for a transient: " + log.rows(),
                    "At least " + FEWEST_ROWS + " rows with a time and a reading are needed.");
        } else if (log.time(0) == log.time(log.rows() - 1)) {
            throw table.error("all rows of the log have the same time", "Give " + interval);
        }
        time = spreadEqualTimes(log.seconds().orElseThrow());
        log.probes().forEach(this::addIfAlive);
        if (probes.isEmpty()) {
            throw table.error(
                    "no probe has " + FEWEST_ROWS + " readings that change",
                    "Check which columns are read, and choose others with --column.");
        }
        load = load(given);
        addPauses(given.heater().orElseThrow(), bridge);
        checkGaps(bridge);
    }

    public List<Probe> probes() {
        return probes.stream().map(Log.Channel::probe).toList();
    }

    private void addIfAlive(Log.Channel channel) {
        Probe probe = channel.probe();
        double[] readings = LogCleaner.ofTransient(channel, time, warnings);
        DoubleSummaryStatistics range = MapArithmetic.statistics(readings);
        if (range.getCount() >= FEWEST_ROWS && range.getMax() > range.getMin()) {
            probes.add(new Log.Channel(probe, readings));
        } else {
            warnings.add(new ResultWarning(
                    WarningKind.DEAD_PROBE,
                    "Probe '" + probe.name() + "' is left out: it has too few readings, or they never change."));
        }
    }

    /** A clock that is coarser than the logger gives several rows one time. */
    private double[] spreadEqualTimes(double[] stamps) {
        double[] spread = stamps.clone();
        double mean = (stamps[stamps.length - 1] - stamps[0]) / (stamps.length - 1);
        for (int from = 0, to; from < stamps.length; from = to) {
            to = Edges.below(stamps, stamps[from]) + 1;
            double step = to < stamps.length ? (stamps[to] - stamps[from]) / (to - from) : mean;
            for (int row = from + 1; row < to; row++) {
                spread[row] += (row - from) * step;
            }
        }
        if (!Arrays.equals(spread, stamps)) {
            warnings.add(new ResultWarning(
                    WarningKind.EQUAL_TIMES,
                    "Rows that share a time are spread evenly up to the next.",
                    "If the logger's rate is known, give it with --interval."));
        }
        return spread;
    }

    /** The logged power if there is one, and otherwise the case's, whose schedule starts at the first row. */
    private double[] load(Case given) {
        double own = HeaterPlan.powerOf(given.heater().orElseThrow());
        if (log.power().isEmpty()) {
            Schedule power = given.time().map(TimeSettings::power).orElse(Schedule.STEADY);
            return MapArithmetic.of(log.rows(), row -> power.factorBefore(meanOfStep(time, row) - time[0], own));
        }
        double[] watts = log.power().get();
        double first = Arrays.stream(watts).filter(Double::isFinite).findFirst().orElse(own);
        Arrays.setAll(watts, row -> Double.isFinite(watts[row]) ? watts[row] : row > 0 ? watts[row - 1] : first);
        InvalidCaseException.require(
                own > 0 || Arrays.stream(watts).allMatch(power -> power == 0),
                "heater.parts",
                "the log has a power, but the case does not say which part it heats",
                "Give that part any 'power'; the log's takes its place. Or add --ignore power.");
        return MapArithmetic.of(log.rows(), row -> own > 0 ? meanOfStep(watts, row) / own : 0);
    }

    private static double meanOfStep(double[] values, int row) {
        return (values[Math.max(0, row - 1)] + values[row]) / 2;
    }

    /** Makes a gap of each pause that the clock does not show. */
    private void addPauses(Heater heater, boolean bridge) {
        // The readings themselves show whether time is missing where the clock starts again.
        boolean restarted = warnings.removeIf(warning -> warning.kind() == WarningKind.SEGMENTS_JOINED);
        for (Pauses.Pause pause : Pauses.in(time, probes, heater, restarted)) {
            if (!bridge) {
                throw new InputException(
                        table.source().at(log.line(pause.row())),
                        Text.format(
                                "the logger seems to have paused: probe '%s' jumps by %s K here, but the time does not",
                                pause.probe(), Text.significant(pause.jump(), 3)),
                        "The flux in a pause is unknown. Correct the times, cut the log here, or add --bridge-gaps to go on with a pause of "
                                + Text.significant(pause.length(), 2) + " s and wide bands.");
            }
            Arrays.setAll(time, row -> time[row] + (row >= pause.row() ? pause.length() : 0));
        }
    }

    private void checkGaps(boolean bridge) {
        CoolingLog whole = new CoolingLog(time, probes, load);
        int[] gaps = MapArithmetic.indices(
                time.length, row -> row > 0 && time[row] - time[row - 1] > GAP * whole.usualStep(row));
        for (double[] values : Stream.concat(Stream.of(time), probes.stream().map(Log.Channel::readings))
                .toList()) {
            DoubleSummaryStatistics range = MapArithmetic.statistics(values);
            for (int row : gaps) {
                if (!bridge && Math.abs(values[row] - values[row - 1]) > WIDE_GAP * (range.getMax() - range.getMin())) {
                    throw new InputException(
                            table.source().at(log.line(row)),
                            "the log has a gap in time " + gap(row),
                            "The flux in a gap is unknown. Cut the log at it, or add --bridge-gaps to go on with wide bands.");
                }
            }
        }
        if (gaps.length > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.TIME_GAP,
                    "Gaps in time that are bridged: " + gaps.length + ". The first is " + gap(gaps[0]) + " (line "
                            + log.line(gaps[0]) + "). A peak inside a gap is missed."));
        }
    }

    private String gap(int row) {
        return "from " + Text.significant(time[row - 1], 7) + " s to " + Text.significant(time[row], 7) + " s";
    }

    /** The log, with no more rows than an inversion for so many stations can take. */
    public CoolingLog shortened(int stations) {
        int block = (time.length - 1) / (MOST_ROWS / stations) + 1;
        if (block > 1) {
            warnings.add(new ResultWarning(
                    WarningKind.LONG_LOG,
                    "The log's rows are averaged " + block + " at a time.",
                    "To keep them all, cut it to " + MOST_ROWS / stations + " rows around the event."));
        }
        UnaryOperator<double[]> means =
                values -> MapArithmetic.of(values.length / block, i -> StatUtils.sum(values, i * block, block) / block);
        return new CoolingLog(
                means.apply(time),
                probes.stream()
                        .map(probe -> new Log.Channel(probe.probe(), means.apply(probe.readings())))
                        .toList(),
                means.apply(load));
    }
}
