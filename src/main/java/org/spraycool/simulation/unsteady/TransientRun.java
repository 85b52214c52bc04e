package org.spraycool.simulation.unsteady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.Probe;
import org.spraycool.heater.power.MappedPart.BlockHeat;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.heater.solver.PartRange;
import org.spraycool.heater.solver.RangeWarnings;
import org.spraycool.simulation.CoupledProblem;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.simulation.steady.SteadyRun;

/** Runs a transient to its end, and finds in its history the times of warm-up, burnout and rewetting. */
public final class TransientRun {
    private static final double WARM = 0.95;
    private static final int PROGRESS_UNITS = 1000;

    private final CoupledProblem problem;
    private final boolean onTrace;
    private final Workers workers;
    private final HeaterModel model;
    private final TimeSettings settings;
    private final Drive drive;
    private final SteadyRun steady;

    /** The temperature of the hottest face that can burn out, at the time of each sample after a uniform start. */
    private final Map<Double, Double> hottestAt = new HashMap<>();

    private final List<History.Sample> samples = new ArrayList<>();
    private final Snapshots snapshots;

    /** Present if a wall cools a surface that starts at one temperature. */
    private final Optional<QuenchWatch> quench;

    private final List<ResultWarning> warnings = new ArrayList<>();

    /**
     * @param onTrace whether the case has no {@code time} of its own, and is judged on its power trace. The heater is then
     *     reported at its hottest moment, and the power at CHF is the mean power at which the trace burns out
     */
    public TransientRun(SteadyRun steady, boolean onTrace, Workers workers) {
        this.steady = steady;
        this.onTrace = onTrace;
        this.workers = workers;
        problem = steady.problem;
        model = problem.model;
        settings = problem.resolved.given.time().orElseThrow();
        snapshots = new Snapshots(settings, model.cells());
        drive = new Drive(settings, model.power(), problem.resolved.flowRate());
        quench = problem.wall
                .filter(wall -> settings.initialTemperature().isPresent())
                .map(wall -> new QuenchWatch(wall, settings.initialTemperature().getAsDouble()));
    }

    /** If a step fails, the result has the status FAILED and holds the steps before it. */
    public Result solve(Progress progress) {
        if (settings.initialTemperature().isEmpty() && steady.isAboveChf()) {
            return steady.solve();
        }
        TimeStepper stepper = new TimeStepper(problem, drive, start(), workers);
        HeaterState heater = stepper.advance();
        HeaterState hottest = heater;
        double hottestTime = stepper.time();
        List<PartRange> reached = heater.ranges();
        Optional<String> failure = Optional.empty();
        while (failure.isEmpty()) {
            reached = PartRange.together(reached, heater.ranges());
            if (heater.maxTemperature() > hottest.maxTemperature()) {
                hottest = heater;
                hottestTime = stepper.time();
            }
            sample(stepper.time(), heater);
            progress.update("transient", (long) (PROGRESS_UNITS * stepper.time() / settings.end()), PROGRESS_UNITS);
            if (stepper.time() >= settings.end()) {
                break;
            }
            try {
                heater = stepper.advance();
            } catch (NotConvergedException stuck) {
                failure = Optional.of(stuck.getMessage() + " The results end there.");
            }
        }
        warnings.addAll(RangeWarnings.of(hottest, reached, true));
        warnings.addAll(RangeWarnings.ofFaces(heater));
        warnings.addAll(problem.law.state(hottest.wallTemperatures()).warnings());
        warnings.addAll(stepper.warnings());
        warnings.addAll(TopLayer.warnings(model, samples));
        Optional<History.PowerTraceRun> trace = Optional.empty();
        if (onTrace) {
            heater = hottest;
            trace = Optional.of(new History.PowerTraceRun(
                    hottestTime, steady.at(1, 1).orElseThrow().heater(), reached));
        }
        return conclude(heater, problem.surfaceOf(heater, stepper.law()), trace, failure);
    }

    private CoupledState start() {
        if (settings.initialTemperature().isPresent()) {
            double temperature = settings.initialTemperature().getAsDouble();
            CoupledState uniform =
                    CoupledState.uniform(0, model.newField(temperature), problem.faces.area().length, temperature);
            sampleUniform(uniform.surface());
            return uniform;
        }
        SteadyRun.Operating operating = steady.at(1, 1).orElseThrow();
        sample(0, operating.heater());
        if (drive.isPlain() && !model.heating().varies()) {
            warnings.add(new ResultWarning(
                    WarningKind.STEADY_START,
                    "With no time.initial_temperature the run starts from the steady state, and nothing changes it."));
        }
        return operating.state();
    }

    /**
     * Compares the history with the steady states, for CHF and warm-up. If they do not converge, it is returned with a
     * warning.
     */
    private Result conclude(
            HeaterState heater,
            Optional<SurfaceResult> surface,
            Optional<History.PowerTraceRun> trace,
            Optional<String> failure) {
        Optional<ChfResult> chf = Optional.empty();
        OptionalDouble burnout;
        OptionalDouble warmUp = OptionalDouble.empty();
        try {
            Optional<ChfMargin> margin = problem.chfLaw
                    .filter(law -> problem.canBeSteady())
                    .map(law -> ChfMargin.of(steady, drive, samples, traceRatio(), onTrace));
            chf = margin.map(ChfMargin::chf);
            margin.map(ChfMargin::warnings).ifPresent(warnings::addAll);
            String sooner = " That is for the trace's mean powers, and its peaks reach the limit sooner.";
            trace.ifPresent(run -> steady.limitsBeforeChf(Optional.of(run.mean()))
                    .forEach(limit -> warnings.add(new ResultWarning(limit.kind(), limit.finding() + sooner))));
            warmUp = failure.isEmpty() ? warmUpTime() : warmUp;
            burnout = margin.map(found -> burnoutTime(found::hottestAtChf)).orElseGet(this::dryOutTime);
        } catch (NotConvergedException noSteadyState) {
            warnings.add(SteadyRun.unknownChf(noSteadyState));
            burnout = dryOutTime();
        }
        List<String> probes = model.heater().probes().stream().map(Probe::name).toList();
        List<String> blocks = blockNames(heater.blocks());
        Optional<History.Quench> cooling = quench.flatMap(watch -> watch.result(warnings));
        History history =
                new History(probes, blocks, samples, snapshots.taken(), warmUp, burnout, cooling, failure, trace);
        return steady.result(Optional.of(heater), surface, chf, Optional.of(history), warnings);
    }

    /** Empty without a trace, or if the surface is never hotter than it was made at the start. */
    private OptionalDouble traceRatio() {
        double hottest = Collections.max(hottestAt.values());
        return model.heating().varies()
                        && drive.power() > 0
                        && hottest > settings.initialTemperature().orElse(0)
                        && steady.loadAtChf(1) > 0
                ? OptionalDouble.of(new TraceMargin(steady, drive, workers).loadRatio(hottest))
                : OptionalDouble.empty();
    }

    private History.Sample last() {
        return samples.get(samples.size() - 1);
    }

    private void sampleUniform(double[] surface) {
        double temperature = settings.initialTemperature().orElseThrow();
        double[] area = model.surfaceAreas();
        double flow = drive.flow(Double.MIN_VALUE);

        double[] flux = problem.law.atFlow(flow).state(surface).flux();
        quench.ifPresent(watch -> watch.watch(0, surface, flux));
        double onSurface = MapArithmetic.total(area) > 0 ? temperature : Double.NaN;
        int blocks =
                model.heating().blocks(0, model.newField(temperature), false).size();
        samples.add(new History.Sample(
                0,
                model.heating().before(0).power() * drive.load(Double.MIN_VALUE),
                flow,
                problem.wall.isPresent() ? MapArithmetic.mean(flux, area) : Double.NaN,
                onSurface,
                onSurface,
                temperature,
                MapArithmetic.filled(model.heater().probes().size(), temperature),
                MapArithmetic.filled(blocks, temperature)));
    }

    private void sample(double time, HeaterState heater) {
        snapshots.offer(time, heater);
        problem.wall.ifPresent(wall -> hottestAt.put(time, problem.faces.hottest(heater.wallTemperatures())));
        quench.ifPresent(watch -> watch.watch(time, heater.surfaceTemperatures(), heater.surfaceFluxes()));
        samples.add(new History.Sample(
                time,
                heater.power(),
                drive.flow(time),
                heater.meanSurfaceFlux(),
                heater.meanSurfaceTemperature(),
                heater.maxSurfaceTemperature(),
                heater.maxTemperature(),
                heater.probes().stream()
                        .mapToDouble(HeaterState.ProbeReading::temperature)
                        .toArray(),
                heater.blocks().stream().mapToDouble(BlockHeat::maxTemperature).toArray()));
    }

    /** Blocks go by their own names, unless several parts have floorplans. */
    private static List<String> blockNames(List<BlockHeat> blocks) {
        boolean several = blocks.stream().map(BlockHeat::part).distinct().count() > 1;
        return blocks.stream()
                .map(block -> (several ? block.part() + "_" : "") + block.name())
                .toList();
    }

    /** Without a steady CHF, only a dry patch is burnout. */
    private OptionalDouble dryOutTime() {
        return problem.chfLaw
                .map(boiling -> burnoutTime(flow -> problem.wall.orElseThrow().dryOutTemperature(boiling)))
                .orElse(OptionalDouble.empty());
    }

    /**
     * When the surface's hottest point first rises through a limit that depends on the flow. A surface that starts above
     * it has burnt out from the start if the power keeps it there.
     */
    private OptionalDouble burnoutTime(DoubleUnaryOperator limit) {
        ToDoubleFunction<History.Sample> excess =
                sample -> hottestAt.getOrDefault(sample.time(), sample.maxSurfaceTemperature())
                        - limit.applyAsDouble(sample.flowFactor());
        OptionalDouble crossing = risesThroughZero(excess).findFirst();
        if (crossing.isEmpty() && excess.applyAsDouble(last()) > 0 && last().power() > 0 && !isStillCooling()) {
            crossing = OptionalDouble.of(0);
        }
        if (crossing.isPresent()) {
            warnings.add(new ResultWarning(
                    WarningKind.AFTER_BURNOUT,
                    "The run goes on after burnout as if nothing melted, decomposed or tripped, so what follows it,"
                            + " rewetting included, holds only if the heater survives."));
        }
        return crossing;
    }

    private boolean isStillCooling() {
        History.Sample earlier = samples.stream()
                .filter(sample -> sample.time() <= 0.9 * last().time())
                .reduce((first, second) -> second)
                .orElseThrow();
        return last().maxSurfaceTemperature() < earlier.maxSurfaceTemperature() - settings.tolerance();
    }

    private OptionalDouble warmUpTime() {
        double flow = drive.flow(settings.end());
        if (!problem.canBeSteady()
                || settings.pulse().isPresent()
                || model.heating().varies()
                || flow == 0) {
            return OptionalDouble.empty();
        }
        Optional<SteadyRun.Operating> settled = steady.at(drive.load(settings.end()), flow);
        if (settled.isEmpty()) {
            return OptionalDouble.empty();
        }
        HeaterState last = settled.get().heater();
        ToDoubleFunction<History.Sample> reading =
                last.hasSurface() ? History.Sample::surfaceTemperature : History.Sample::maxTemperature;
        double goal = last.hasSurface() ? last.meanSurfaceTemperature() : last.maxTemperature();
        double band = (1 - WARM) * Math.abs(goal - reading.applyAsDouble(samples.get(0)));
        ToDoubleFunction<History.Sample> within = sample -> band - Math.abs(goal - reading.applyAsDouble(sample));
        boolean settles = within.applyAsDouble(last()) > 0;
        return settles && band > settings.tolerance() * (1 - WARM)
                ? risesThroughZero(within).max()
                : OptionalDouble.empty();
    }

    /** The times at which a quantity becomes positive, in order. */
    private DoubleStream risesThroughZero(ToDoubleFunction<History.Sample> quantity) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (int index = 1; index < samples.size(); index++) {
            double before = quantity.applyAsDouble(samples.get(index - 1));
            double after = quantity.applyAsDouble(samples.get(index));
            if (before <= 0 && after > 0) {
                double from = samples.get(index - 1).time();
                times.add(from + (samples.get(index).time() - from) * before / (before - after));
            }
        }
        return times.build();
    }
}
