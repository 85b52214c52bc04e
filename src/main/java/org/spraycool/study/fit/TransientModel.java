package org.spraycool.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.unsteady.Schedule;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.study.invert.history.CoolingLog;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.study.logs.model.Signals;

/** Runs a case from a log's first row to its last, and reads its probes at the log's times. */
final class TransientModel implements CaseFit.Model<TransientModel.Readings> {
    /** A logged power is followed in at most this many steps. */
    private static final int MOST_CHANGES = 200;

    final List<Probe> probes;

    /** The mean of the probes' first readings, unless the case has a start of its own. */
    final OptionalDouble start;

    private final CoolingLog log;

    private final boolean powerLogged;
    private final double lag;
    private final Simulation simulation;

    /** Each logged probe's readings, K. */
    record Readings(double[][] values, List<ResultWarning> warnings) {}

    /**
     * @param powerLogged whether the log's load takes the place of the case's schedule
     * @param lag the probes' time constant, s
     */
    TransientModel(Case given, CoolingLog log, boolean powerLogged, double lag, Workers workers) {
        this.log = log;
        this.powerLogged = powerLogged;
        this.lag = lag;
        simulation = new Simulation(workers, Progress.NONE);
        probes = log.probes().stream().map(Log.Channel::probe).toList();
        DoubleStream first = log.probes().stream().mapToDouble(probe -> Signals.first(probe.readings()));
        start = hasOwnStart(given) ? OptionalDouble.empty() : first.average();
    }

    /** Whether the case starts from a temperature of its own, or from a steady state that it then changes. */
    private static boolean hasOwnStart(Case given) {
        TimeSettings time = given.time().orElse(null);
        if (time == null || time.initialTemperature().isPresent()) {
            return time != null;
        }
        boolean level = time.power().equals(Schedule.STEADY) && time.flow().equals(Schedule.STEADY);
        return !level && HeaterPlan.powerOf(given.heater().orElseThrow()) > 0;
    }

    @Override
    public double[] residuals(Readings modelled) {
        return whereRead((probe, row) -> log.probes().get(probe).readings()[row] - modelled.values()[probe][row]);
    }

    /** A value for each probe and row at which the log has a reading. */
    double[] whereRead(ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, probes.size())
                .boxed()
                .flatMapToDouble(probe -> IntStream.range(0, log.time().length)
                        .filter(row -> Double.isFinite(log.probes().get(probe).readings()[row]))
                        .mapToDouble(row -> value.applyAsDouble(probe, row)))
                .toArray();
    }

    @Override
    public Readings solve(List<Case> cases, double gain) {
        return run(cases.get(0), gain, start);
    }

    /** {@code from} takes the place of the case's initial temperature. */
    Readings run(Case given, double gain, OptionalDouble from) {
        Result result = simulation.run(RunModel.steady(given, Double.NaN)
                .withHeater(CaseFit.withProbes(given, probes).scaled(gain))
                .withTime(Optional.of(settings(given.time(), gain, from))));
        History history = result.history()
                .orElseThrow(() -> new InvalidCaseException(
                        "time",
                        "the case burns out in the steady state that it would start from",
                        "Give time.initial_temperature, or start from a higher wall.chf_factor with --set."));
        double[] time = log.time();
        List<History.Sample> samples = history.samples();
        double[] steps = samples.stream().mapToDouble(History.Sample::time).toArray();
        double[][] readings = new double[probes.size()][];
        Arrays.setAll(readings, probe -> {
            double[] stepped =
                    MapArithmetic.of(steps.length, step -> samples.get(step).probes()[probe]);
            double[] atRows = MapArithmetic.of(time.length, row -> Signals.at(steps, stepped, time[row] - time[0]));
            return Signals.lagged(time, atRows, lag);
        });
        return new Readings(readings, result.warnings());
    }

    private TimeSettings settings(Optional<TimeSettings> given, double gain, OptionalDouble from) {
        double end = log.time()[log.time().length - 1] - log.time()[0];
        List<Schedule.Change> power = given.stream()
                .flatMap(own -> own.power().changes().stream())
                .map(change -> change.relative()
                        ? change
                        : new Schedule.Change(change.time(), gain * change.level(), false, change.ramp()))
                .toList();
        return new TimeSettings(
                end,
                from.isPresent() ? from : given.orElseThrow().initialTemperature(),
                new Schedule(powerLogged ? loggedPower() : power),
                given.map(TimeSettings::flow).orElse(Schedule.STEADY),
                given.flatMap(TimeSettings::pulse),
                given.map(TimeSettings::tolerance).orElse(TimeSettings.DEFAULT_TOLERANCE),
                given.map(TimeSettings::step).orElse(OptionalDouble.empty()));
    }

    /** Steps at the mean of each stretch in which the power stays level, so that the energy is kept. */
    private List<Schedule.Change> loggedPower() {
        double[] time = log.time();
        double[] load = log.load();
        List<Schedule.Change> changes = new ArrayList<>();
        double band = 0.005 * Arrays.stream(load).map(Math::abs).max().orElseThrow();
        for (; changes.isEmpty() || changes.size() > MOST_CHANGES; band *= 2) {
            changes.clear();
            for (int from = 1, to; from < time.length; from = to) {
                double energy = 0;
                for (to = from; to < time.length && Math.abs(load[to] - load[from]) <= band; to++) {
                    energy += load[to] * (time[to] - time[to - 1]);
                }
                double mean = Math.max(0, energy / (time[to - 1] - time[from - 1]));
                changes.add(new Schedule.Change(time[from - 1] - time[0], mean, true, false));
            }
        }
        return changes;
    }
}
