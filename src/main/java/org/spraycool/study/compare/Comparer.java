package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Plan;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Tracker;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.study.compare.ComparedMap.CentredPressure;
import org.spraycool.study.compare.ComparedMap.Centring;

/** Sets every model against a map: centres the spray on it, and predicts each heater. */
public final class Comparer {
    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_PRESSURE_CELLS_ACROSS = 200;

    private final MapRequest request;
    private final Coolant coolant;
    private final PlaneGrid heaters;
    private final double pitch;
    private final int parts;
    private final List<Candidate> models;
    private final Workers workers;
    private final Progress progress;
    private final Simulation simulation;
    private final Plan plan;
    private final Map<Aim, Result> blocks = new HashMap<>();
    private final ComparisonWarnings warnings = new ComparisonWarnings();

    /** How far the nozzles are moved, and by what their parcels are divided. */
    private record Aim(Shift shift, int thinning) {}

    /** Bad input is an {@link InvalidCaseException}, with no key if the case is not at fault. */
    public Comparer(MapRequest request, Workers workers, Progress progress) {
        this.request = request;
        this.workers = workers;
        this.progress = progress;
        coolant = request.given().coolant().orElseThrow();
        heaters = request.heaters();
        pitch = request.array().pitch();
        parts = request.parts();
        double margin = 2.0 * CentreSearch.REACH;
        InvalidCaseException.require(
                (heaters.columns() + margin) * (heaters.rows() + margin) * parts * parts <= MOST_CELLS,
                "",
                heaters.rows() + " by " + heaters.columns() + " heaters in " + parts
                        + " subdivisions are too many cells",
                "Use fewer --subdivisions, or a larger sensor_array.pitch.");
        simulation = new Simulation(workers, progress);
        plan = simulation.check(request.given());
        InvalidCaseException.require(
                !request.solvesBlock() || request.given().heater().isPresent(),
                "sensor_array",
                "nothing gives the wall's temperature, on which "
                        + request.measurand().label() + " depends",
                "Add sensor_array.temperature or a 'heater', or give --wall-temperature.");
        models = Candidate.all(request.given(), request.measurand().quantity());
    }

    /** The run that was to give the wall's temperature, if it finds the load above CHF. */
    public Optional<Result> burnout() {
        return block(new Aim(request.shift().orElse(Shift.NONE), 1)).filter(Comparer::isBurnout);
    }

    /**
     * Centring takes most of a map's time, so in a pool it is done with a third of the subdivisions and of the parcels.
     *
     * @param run the map's label in a pool; empty for a map on its own
     * @param ofFiles the warnings that arose in reading it
     */
    public Observation compare(String run, List<ResultWarning> ofFiles) {
        warnings.found.addAll(ofFiles);
        Optional<CentredPressure> centred = request.pressure().map(this::centrePressure);
        Optional<LocalMap> pressure = centred.map(CentredPressure::map);
        Centring centring = centre(pressure, run.isEmpty() ? 1 : 3);
        Aim aim = new Aim(centring.shift(), 1);
        Tracking tracking = track(subdivided(heaters, 0, parts, MOST_CELLS), aim);
        LocalConditions local = conditions(tracking, aim, pressure);
        double[] divisors = request.measurand().divisors(local, coolant);
        Map<String, Observation.Prediction> predictions = Observation.predict(models, local, divisors);

        double[] tracked =
                local.means(new LocalMap(local.grid(), tracking.maps().get(0).pressure()));
        List<HeaterUse> use = use(predictions.values());
        ComparedMap map = new ComparedMap(request, use, axis().plus(centring.shift()), centring, centred, tracked);
        double[] measured = map.compared(request.against()
                .map(name -> predictions.get(
                        Candidate.named(models, name, "--against").name()))
                .map(Observation.Prediction::values)
                .orElseGet(() -> request.measured().orElseThrow().map().values()));
        requireSome(measured);

        warnings.found.addAll(plan.warnings());
        warnings.sampling(tracking);
        block(aim).filter(block -> request.solvesBlock()).ifPresent(block -> warnings.found.addAll(block.warnings()));
        warnings.map(request, local, measured);
        return new Observation(
                run,
                request.measurand(),
                measured,
                coolant,
                local,
                divisors,
                predictions,
                Optional.of(map),
                List.copyOf(warnings.found));
    }

    private Shift axis() {
        List<Emitter> nozzles = plan.emitters();
        return nozzles.get(0)
                .aimPoint()
                .filter(point -> nozzles.size() == 1)
                .map(point -> new Shift(point.x(), point.y()))
                .orElse(Shift.NONE);
    }

    private void requireSome(double[] measured) {
        DoubleSummaryStatistics values = MapArithmetic.statistics(measured);
        InvalidCaseException.require(
                values.getCount() > 0,
                "",
                "no heater is left to compare: each is masked, or off a map or the test surface",
                "Check the maps' offsets and pitches, and the dead heaters.");
        InvalidCaseException.require(
                values.getMax() > 0,
                "",
                "the " + request.measurand().label() + " is not above zero on any heater",
                request.measured().isPresent()
                        ? "Count the heat that leaves the wall as positive."
                        : "Check that the spray reaches the array, and that the wall is warmer than the liquid.");
    }

    /** The pressure is measured in a run of its own, so it is centred by itself, on the tracked pressure. */
    private CentredPressure centrePressure(LocalMap measured) {
        PlaneGrid around = subdivided(measured.grid(), CentreSearch.REACH, parts, MOST_PRESSURE_CELLS_ACROSS);
        LocalMap tracked = new LocalMap(
                around, track(around, new Aim(Shift.NONE, 1)).maps().get(0).pressure());
        Centring centring = request.shift().filter(shift -> shift.length() == 0).isPresent()
                ? Centring.unmoved(Centring.Outcome.GIVEN)
                : new CentreSearch(measured, pitch).find(List.of(tracked));
        warnings.centring("pressure map", centring, pitch);
        LocalMap moved = measured.moved(centring.shift().reversed());
        double[] beside =
                MapArithmetic.where(tracked.meansOn(moved.grid()), cell -> !Double.isNaN(moved.values()[cell]));
        double trackedForce = new LocalMap(moved.grid(), beside).integral();
        warnings.force(moved.integral(), trackedForce);
        return new CentredPressure(moved, centring, trackedForce);
    }

    private Centring centre(Optional<LocalMap> pressure, int thinning) {
        if (request.shift().isPresent() || request.measured().isEmpty()) {
            return new Centring(Centring.Outcome.GIVEN, request.shift().orElse(Shift.NONE), Double.NaN);
        }
        Aim aim = new Aim(Shift.NONE, thinning);
        int subdivisions = Math.max(Math.min(2, parts), parts / thinning);
        PlaneGrid around = subdivided(heaters, CentreSearch.REACH, subdivisions, MOST_CELLS);
        LocalConditions local = conditions(track(around, aim), aim, pressure);
        double[] flux = MathArrays.ebeMultiply(
                request.measurand().divisors(local, coolant),
                request.measured().get().map().values());
        List<LocalMap> patterns = models.stream()
                .filter(model -> model.applies(local))
                .map(model -> model.predict(local, new HashSet<>()))
                .toList();
        for (LocalMap pattern : patterns) {
            // Patterns can be ranked only on the heaters that all of them reach.
            double[] unmoved = pattern.meansOn(heaters);
            Arrays.setAll(flux, cell -> Double.isNaN(unmoved[cell]) ? Double.NaN : flux[cell]);
        }
        Centring centring = new CentreSearch(new LocalMap(heaters, flux), pitch).find(patterns);
        warnings.centring("measured map", centring, pitch);
        return centring;
    }

    /** The grid's extent and a margin of whole pitches, in subdivisions of a heater, with a limit to the cells across. */
    private PlaneGrid subdivided(PlaneGrid grid, int margin, int subdivisions, int mostAcross) {
        Outline box = grid.bounds();
        double rim = margin * pitch;
        int columns = (int) Math.min(mostAcross, Math.round((box.width() + 2 * rim) / pitch * subdivisions));
        int rows = (int) Math.min(mostAcross, Math.round((box.height() + 2 * rim) / pitch * subdivisions));
        return PlaneGrid.uniform(box.xMin() - rim, box.xMax() + rim, columns, box.yMin() - rim, box.yMax() + rim, rows);
    }

    /** Every model is judged on the same heaters, so one that any model cannot predict is left out for all. */
    private List<HeaterUse> use(Collection<Observation.Prediction> predictions) {
        List<HeaterUse> use = request.measured()
                .map(Measurement::use)
                .orElseGet(() -> Arrays.stream(request.array().cover())
                        .mapToObj(count -> count > 0 ? HeaterUse.COMPARED : HeaterUse.ABSENT)
                        .toList());
        for (Observation.Prediction prediction : predictions) {
            use = HeaterUse.within(use, prediction.values());
        }
        return use;
    }

    private Tracking track(PlaneGrid grid, Aim aim) {
        Case moved = moved(aim);
        Spray spray = SprayResolver.resolve(
                moved.nozzles(), moved.droplets(), moved.coolant().orElseThrow(), plan.outline());
        return Tracker.track(spray, List.of(grid), workers, progress);
    }

    /** The conditions under a spray that was tracked with this aim. A measured pressure moves with the nozzles. */
    private LocalConditions conditions(Tracking tracking, Aim aim, Optional<LocalMap> pressure) {
        Optional<Result> block = block(aim);
        InvalidCaseException.require(
                block.filter(Comparer::isBurnout).isEmpty(),
                "",
                "the load is above CHF, so the case gives no wall temperature",
                "Lower the load, or give --wall-temperature.");
        return LocalConditions.of(request, tracking, block, pressure.map(map -> map.moved(aim.shift)));
    }

    private static boolean isBurnout(Result block) {
        return block.status() == Result.Status.BURNOUT;
    }

    /** The spray on the case's heater block, if it has one, and the block's temperatures if they are needed. */
    private Optional<Result> block(Aim aim) {
        Function<Case, Result> solve = request.solvesBlock() ? simulation::run : simulation::spray;
        return request.given().heater().map(heater -> blocks.computeIfAbsent(aim, solve.compose(this::moved)));
    }

    private Case moved(Aim aim) {
        Case given = request.given();
        Vector3 shift = new Vector3(aim.shift.x(), aim.shift.y(), 0);
        List<Nozzle> nozzles = plan.emitters().stream()
                .map(emitter -> emitter.nozzle()
                        .withPose(
                                emitter.nozzle().inclination(),
                                emitter.nozzle().azimuth(),
                                Optional.of(emitter.position().plus(shift))))
                .toList();
        return new Case(
                given.name(),
                given.coolant(),
                aim.shift.length() == 0 ? given.nozzles() : nozzles,
                aim.thinning == 1
                        ? given.droplets()
                        : given.droplets().withParcels(Math.max(1, plan.parcels() / aim.thinning)),
                given.heater(),
                given.wall(),
                given.correlations(),
                given.sensorArray(),
                given.time());
    }
}
