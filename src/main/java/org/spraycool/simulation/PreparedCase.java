package org.spraycool.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.array.HeaterReadings;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorReadings;
import org.spraycool.simulation.array.Sensors;
import org.spraycool.simulation.coupling.Neighbours;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.simulation.result.History;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.simulation.result.TemperatureInterval;
import org.spraycool.simulation.result.WallCondition;
import org.spraycool.spray.SprayModels;
import org.spraycool.spray.flight.Fate;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.interval.Calibration;
import org.spraycool.wall.interval.PoolConditions;
import org.spraycool.wall.interval.WallErrors;
import org.spraycool.wall.law.WallState;

/** A case with its grid built and its spray tracked, as far as it has them. It completes a solution to a {@link Result}. */
public final class PreparedCase {
    /** Beyond this relative error in each cell's volume flux, the bias of h and CHF passes about half a percent. */
    private static final double MOST_NOISE = 0.2;

    final ResolvedCase resolved;
    final Optional<HeaterModel> model;
    final Neighbours neighbours;
    final Optional<SurfaceGrid> surface;
    final Optional<SprayResult> spray;

    /** Empty without a spray or a pool, and for a measured curve. */
    final Optional<WallErrors> errors;

    private final long start = System.nanoTime();
    private final double trackingSeconds;

    /** Builds the heater's grid while the spray is tracked. */
    PreparedCase(ResolvedCase resolved, SolverCache cache, Workers workers, Progress progress) {
        this.resolved = resolved;
        neighbours = cache.neighbours;
        Optional<Supplier<HeaterModel>> building = resolved.heater.map(plan -> cache.heater(resolved, workers));
        Optional<SurfaceGrid> bare = resolved.heater.isPresent()
                ? Optional.empty()
                : resolved.given.sensorArray().map(SurfaceGrid::of).or(() -> resolved.spray.map(SurfaceGrid::under));
        long launch = System.nanoTime();
        Optional<TrackedSpray> tracked = resolved.spray
                .flatMap(placed -> bare.map(SurfaceGrid::grid)
                        .or(() ->
                                resolved.heater.map(plan -> plan.surfaceCells().plane())))
                .map(grid -> cache.spray(resolved, grid, workers, progress));
        trackingSeconds = tracked.isPresent() ? (System.nanoTime() - launch) / 1e9 : 0;
        model = building.map(Supplier::get);
        surface = resolved.outline.isEmpty() || bare.isPresent() ? bare : model.map(SurfaceGrid::of);
        spray = tracked.map(flown -> flown.on(surface.orElseThrow()));
        errors = resolved.wall.filter(wall -> !wall.isMeasured()).flatMap(this::errorsOf);
    }

    /** The spray, with no conduction. */
    Result sprayResult() {
        return result(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of());
    }

    private Optional<WallErrors> errorsOf(WallModel model) {
        WallSettings settings = resolved.given.wall();
        if (model instanceof WallModel.Pool pool) {
            double width = Math.sqrt(MapArithmetic.total(surface.orElseThrow().area()));
            PoolConditions at = PoolConditions.of(resolved.coolant(), pool, settings.finish(), width);
            return Optional.of(WallErrors.of(settings, at));
        }
        return spray.flatMap(landed ->
                WallErrors.of(settings, resolved.coolant(), landed.paths().deposit()));
    }

    /** Refuses a spray of which nothing reaches the test surface. */
    void requireLanding() {
        if (spray.isPresent()) {
            double intercepted = spray.get().tracking().fraction(Fate.INTERCEPTED);
            String cause = intercepted > 0
                    ? "parts that stand above it intercept " + Text.significant(100 * intercepted, 3) + "% of the flow"
                    : "the drops pass it, or the gas stops them short of it";
            InvalidCaseException.require(
                    spray.get().paths().supply() > 0,
                    "nozzles",
                    "nothing lands on the test surface, and no film reaches it: " + cause,
                    "Move the nozzles nearer, or aim them at the surface. 'spraycool spray' says where the drops go.");
        }
    }

    /**
     * Adds to a solution what every result has: the spray, the array, the warnings and the models.
     *
     * @param own the warnings of the solver
     * @param held the heaters at each position of an array that holds the surface; empty for any other case
     */
    public Result result(
            Optional<CooledWall> wall,
            Optional<HeaterState> heater,
            Optional<SurfaceResult> solved,
            Optional<ChfResult> chf,
            Optional<History> history,
            List<ResultWarning> own,
            List<HeaterReadings> held) {
        Case given = resolved.given;
        Set<ResultWarning> warnings = new LinkedHashSet<>(resolved.warnings);
        spray.ifPresent(landed -> warnings.addAll(landed.tracking().warnings()));
        spray.filter(landed -> wall.isPresent())
                .flatMap(PreparedCase::samplingWarning)
                .ifPresent(warnings::add);
        // A transient's own warnings already have those of the heater for the whole run.
        heater.filter(steady -> history.isEmpty()).map(HeaterState::warnings).ifPresent(warnings::addAll);
        solved.flatMap(SurfaceResult::wall).map(WallState::warnings).ifPresent(warnings::addAll);
        warnings.addAll(own);
        warnings.removeIf(warning -> warning.kind() == WarningKind.TRACE_PEAKS && history.isPresent());
        Optional<Calibration> calibration = given.wall().calibration();
        if (wall.isPresent() && errors.isPresent() && calibration.isPresent()) {
            String version = resolved.wall.orElseThrow().version();
            warnings.addAll(calibration.get().warnings(version, errors.get().conditions()));
        }
        Optional<SensorReadings> sensors = given.sensorArray().map(array -> readings(array, wall, solved, held));
        int off = sensors.map(read -> Sensors.offSurface(read.array(), read.positions()))
                .orElse(0);
        if (off > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.ARRAY_OFF_SURFACE,
                    off + " of the array's heaters lie off the test surface, and read no temperature."));
        }
        Set<ModelDescriptor> models = new LinkedHashSet<>();
        wall.ifPresent(cooled -> models.addAll(cooled.law.models()));
        wall.flatMap(cooled -> cooled.chfLaw).ifPresent(law -> models.addAll(law.models()));
        spray.ifPresent(landed -> models.addAll(SprayModels.usedBy(given.nozzles(), given.droplets())));
        // A transient has no interval, unless it is that of a power trace.
        boolean hasInterval = heater.isPresent()
                && errors.isPresent()
                && history.stream().allMatch(run -> run.trace().isPresent());
        Optional<TemperatureInterval> interval = solved.filter(known -> hasInterval)
                .flatMap(known -> TemperatureInterval.of(known, wall.orElseThrow().law, errors.orElseThrow(), given));
        return new Result(
                List.copyOf(warnings),
                List.copyOf(models),
                spray,
                heater,
                solved,
                interval,
                errors,
                wall.map(cooled ->
                        new WallCondition(cooled.law, cooled.boilingPoint().orElse(Double.POSITIVE_INFINITY))),
                chf,
                sensors,
                history,
                new Result.Timing(trackingSeconds, (System.nanoTime() - start) / 1e9 - trackingSeconds));
    }

    private SensorReadings readings(
            SensorArray array, Optional<CooledWall> wall, Optional<SurfaceResult> solved, List<HeaterReadings> held) {
        OptionalDouble inlet = wall.stream()
                .mapToDouble(cooled -> cooled.law.inletTemperature())
                .findAny();
        List<HeaterReadings> positions =
                held.isEmpty() && solved.isPresent() ? Sensors.readAll(array, solved.get(), inlet) : held;
        Optional<SprayResult.OnArray> landed = spray.flatMap(SprayResult::onArray);
        return new SensorReadings(
                array,
                landed.map(SprayResult.OnArray::map),
                landed.map(own -> own.analytic().volumeFlux()),
                positions.isEmpty() ? Optional.empty() : Optional.of(Sensors.stitch(array, positions)),
                positions);
    }

    /** Heat transfer is concave in the volume flux, so sampling noise biases it low. */
    private static Optional<ResultWarning> samplingWarning(SprayResult landed) {
        double noise = MapArithmetic.integral(landed.map().error(ImpactMap.Quantity.VOLUME_FLUX), landed.area())
                / MapArithmetic.integral(landed.map().volumeFlux(), landed.area());
        String finding = Text.format(
                "The flux on a typical surface cell has a sampling error of %.0f%%, which biases h and CHF low.",
                100 * noise);
        return noise > MOST_NOISE
                ? Optional.of(new ResultWarning(WarningKind.FEW_PARCELS, finding, "Raise droplets.parcels."))
                : Optional.empty();
    }
}
