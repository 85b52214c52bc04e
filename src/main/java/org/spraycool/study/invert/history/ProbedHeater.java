package org.spraycool.study.invert.history;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Edges;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Probe;
import org.spraycool.heater.Wetting;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.material.Material;
import org.spraycool.study.logs.model.WallCooling;

/**
 * The case's heater on a grid that suits a log, reduced. Its points are the logged probes, then each of them moved by
 * the error of its depth, then the stations, and last the surface's mean.
 */
final class ProbedHeater {
    /** A uniform flux needs fewer cells across the surface than a spray does. */
    private static final int CELLS_ACROSS = 16;

    /** Cells between two stations, and at most over all of them along one axis. */
    private static final int CELLS_IN_GAP = 5;

    private static final int MOST_CELLS_OVER_STATIONS = 48;

    /** A probe's delay is the time until it shows this fraction of a step change at the surface. */
    private static final double DELAY_RESPONSE = 0.1;

    final PreparedLog log;
    final double lag;
    final Stations stations;
    final KrylovModes krylov;
    final ReducedHeater reduced;

    /** The patches of the test surface. */
    final List<Patch> surface;

    /** The material of the test surface. */
    final Material top;

    /** Each station's share in the flux out of each patch. */
    final double[][] shares;

    /** The stations, and then the mean of the surface if there are several. It also stands in for one off the surface. */
    final List<Place> places = new ArrayList<>();

    /** The probe that feels the surface first, and its delay in seconds. */
    final int quickest;

    final double delay;

    /** For each station, the probe that feels it first. */
    final List<Integer> leads;

    /** A place whose flux and temperature are wanted: each station's share in the one, and the point of the other. */
    record Place(double[] shares, int point) {}

    ProbedHeater(HistoryRequest request, Stations stations, PreparedLog log, Workers workers) {
        this.log = log;
        lag = request.lag();
        this.stations = stations;
        Heater given = request.heater();
        top = given.surfaceParts().get(0).material();
        krylov = onGrid(given, request.runOff(), workers);
        Patch[] patches = krylov.model.network().patches();
        Predicate<Patch> onSurface = krylov.model.surface()::contains;
        surface = Arrays.stream(patches).filter(onSurface).toList();
        shares = Dense.rows(
                stations.count(),
                station -> MapArithmetic.of(
                        patches.length,
                        i -> onSurface.test(patches[i]) ? stations.weights(patches[i].at())[station] : 0));
        List<Vector3> points =
                new ArrayList<>(stations.probes.stream().map(Probe::at).toList());
        stations.probes.forEach(probe ->
                points.add(ProbeDepths.moved(given, probe.at(), request.errors().position())));
        for (int station = 0; station < stations.count() && stations.onSurface; station++) {
            int own = station;
            places.add(new Place(MapArithmetic.of(shares.length, other -> other == own ? 1 : 0), points.size()));
            points.add(Vector3.of(stations.places.get(station)));
        }
        List<double[]> loads = Arrays.stream(shares)
                .filter(any -> shares.length > 1)
                .map(own -> krylov.onNodes(patch -> own[patch]))
                .toList();
        reduced = new ReducedHeater(krylov, krylov.basis(loads), stations, shares, points);
        if (places.size() != 1) {
            places.add(new Place(reduced.shares(), points.size()));
        }
        Modes modes = reduced.modes(reduced.uniform(krylov.reference), krylov.runOffH);
        quickest = Dense.largest(log.probes(), probe -> -delay(modes, probe));
        leads = stations.count() > 1 ? stations.leads : List.of(quickest);
        delay = delay(modes, quickest) + lag;
        require(
                delay < log.duration() / 2,
                "heater.probes." + given.probes().indexOf(stations.probes.get(quickest)) + ".at",
                "probe '" + name(quickest) + "' is too deep: it hardly feels the test surface within the "
                        + Text.significant(log.duration(), 3) + " s of the log",
                stations.depthAdvice() + " Else check the unit of time, or use a longer log.");
    }

    /** The top cells are as thin as the shallowest probe and the log's rate call for. */
    private KrylovModes onGrid(Heater given, Optional<WallCooling.RunOff> runOff, Workers workers) {
        double reference = log.range.middle();
        double diffusivity = ProbeDepths.diffusivity(given, reference);
        double height = given.roundSurface()
                .map(CurvedWall::largestRadius)
                .orElse(new Solids(given).extent(2).length());
        double depth = StatUtils.min(MapArithmetic.of(log.probes(), stations::depth));
        double skin = Math.min(height / 3, Math.max(depth / 3, Math.sqrt(diffusivity * log.medianStep) / 2));
        double fastest = 60 * diffusivity / (skin * skin);
        Span rates = new Span(Math.min(1 / log.duration(), fastest / 1000), fastest);
        HeaterPlan plan = HeaterPlan.of(
                given.withGrid(grid(given, skin)), runOff.isPresent() ? Wetting.SPRAY : Wetting.TEST_SURFACE);
        return new KrylovModes(HeaterModel.build(plan), runOff, reference, rates, workers);
    }

    private GridSettings grid(Heater given, double skin) {
        List<GridSettings.Detail> details = new ArrayList<>();

        CurvedWall round = given.roundSurface().orElse(null);
        double coarse = round == null ? cellOf(given.outline()) : round.largestRadius() / CELLS_ACROSS;
        double cell = round == null ? coarse : Math.max(coarse / 2, Math.min(skin, coarse));
        for (int axis = 0; axis < 3; axis++) {
            if (stations.count() > 1) {
                Span range = Stations.range(stations.places, axis);
                details.add(new GridSettings.Detail(
                        axis,
                        new Span(range.min() - stations.spacing / 2, range.max() + stations.spacing / 2),
                        Math.max(stations.spacing / CELLS_IN_GAP, range.length() / MOST_CELLS_OVER_STATIONS)));
            }
            if (round != null && round.axis().index() != axis) {
                // Cells cannot follow a round wall, so they are thin only between it and the probes.
                for (int lead : stations.leads) {
                    double[] at = stations.probes.get(lead).at().array();
                    Span range = Stations.range(List.of(at, ProbeDepths.foot(given, at)), axis);
                    details.add(new GridSettings.Detail(axis, range, Math.max(skin, cell) / 3));
                }
            }
        }
        GridSettings own = given.grid();
        OptionalDouble across = OptionalDouble.of(own.cell().orElse(cell));
        return new GridSettings(across, own.growth(), own.refinement(), OptionalDouble.of(skin), details);
    }

    private static double cellOf(Outline outline) {
        return Math.min(Math.sqrt(outline.area()) / CELLS_ACROSS, Math.min(outline.width(), outline.height()) / 4);
    }

    private double delay(Modes modes, int probe) {
        double time = log.medianStep / 100;
        while (time < log.duration()
                && modes.stepResponse(probe, time) < DELAY_RESPONSE * modes.stepResponse(modes.surfaceMean(), time)) {
            time *= 1.02;
        }
        return time;
    }

    /** The number of these times to whose flux the probes have responded by the last. */
    int resolvedRows(double[] time) {
        return Math.max(2, Edges.below(time, time[time.length - 1] - delay) + 1);
    }

    Front front(double[][] fluxes) {
        return new Front(stations, log.time, resolvedRows(log.time), fluxes);
    }

    /** The lead of the station above a probe. */
    int leadOf(int probe) {
        return leads.get(stations.nearest(stations.probes.get(probe).at().array()));
    }

    String name(int probe) {
        return stations.probes.get(probe).name();
    }

    /** The log's highest power over the test surface's area. */
    double heatingFlux() {
        return Math.abs(krylov.model.power())
                * StatUtils.max(log.load)
                / MapArithmetic.total(krylov.model.surfaceAreas());
    }
}
