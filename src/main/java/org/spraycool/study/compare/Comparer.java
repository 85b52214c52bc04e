package org.spraycool.study.compare;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.simulation.result.Result;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.study.compare.ComparedMap.CentredPressure;
import org.spraycool.study.compare.LocalConditionsBuilder.Aim;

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
    private final LocalConditionsBuilder builder;
    private final ComparisonWarnings warnings = new ComparisonWarnings();

    /** Bad input is an {@link InvalidCaseException}, with no key if the case is not at fault. */
    public Comparer(MapRequest request, Workers workers, Progress progress) {
        this.request = request;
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
        builder = new LocalConditionsBuilder(request, workers, progress);
        models = Candidate.all(request.given(), request.measurand().quantity());
    }

    /** The run that was to give the wall's temperature, if it finds the load above CHF. */
    public Optional<Result> burnout() {
        return builder.block(new Aim(request.shift().orElse(Shift.NONE), 1))
                .filter(block -> block.status() == Result.Status.BURNOUT);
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
        Tracking tracking = builder.track(subdivided(heaters, 0, parts, MOST_CELLS), aim);
        LocalConditions local = builder.build(tracking, aim, pressure);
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

        warnings.found.addAll(builder.plan.warnings());
        warnings.sampling(tracking);
        builder.block(aim)
                .filter(block -> request.solvesBlock())
                .ifPresent(block -> warnings.found.addAll(block.warnings()));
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
        List<Emitter> nozzles = builder.plan.emitters();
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
                around,
                builder.track(around, new Aim(Shift.NONE, 1)).maps().get(0).pressure());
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
        LocalConditions local = builder.build(builder.track(around, aim), aim, pressure);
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
        double left = grid.xEdges()[0] - margin * pitch;
        double right = grid.xEdges()[grid.columns()] + margin * pitch;
        double bottom = grid.yEdges()[0] - margin * pitch;
        double top = grid.yEdges()[grid.rows()] + margin * pitch;
        int columns = (int) Math.min(mostAcross, Math.round((right - left) / pitch * subdivisions));
        int rows = (int) Math.min(mostAcross, Math.round((top - bottom) / pitch * subdivisions));
        return PlaneGrid.uniform(left, right, columns, bottom, top, rows);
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
}
