package org.spraycool.study.invert.history;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Vector3;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.grid.Patch;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.history.StateSpace.Variant;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.model.Signals;

/** Gives a settled inversion its bands, and makes the result of it. */
final class HistoryBands {
    /** The grid, the basis and the frozen properties err by about this share of the flux, at 95%. */
    private static final double NUMERICAL_ERROR = 0.004;

    /** The grid across the surface adds this share to a station's. */
    private static final double LOCAL_NUMERICAL_ERROR = 0.01;

    /** A probe whose misfit is this many times its noise does not agree with the model. */
    private static final double DISAGREES = 2;

    /** Probes beyond this many are moved together, in as many sets, to find the error from their positions. */
    private static final int MOST_MOVES = 4;

    private final HistoryInversion inversion;
    private final HistoryRequest request;
    private final PreparedLog log;
    private final ProbedHeater probed;
    private final Stations stations;
    private final Smoother best;
    private final int places;

    /** The half-width of the band of each of the best estimate's outputs, at each row. */
    private final double[][] bands;

    HistoryBands(HistoryInversion inversion, Smoother best) {
        this.inversion = inversion;
        this.best = best;
        request = inversion.request;
        log = inversion.log;
        probed = inversion.probed;
        stations = probed.stations;
        places = probed.places.size();
        bands = Dense.rows(2 * places, output -> MapArithmetic.of(log.rows(), row -> halfWidth(best, output, row)));
    }

    private static double halfWidth(Smoother found, int output, int row) {
        return Uncertainties.COVERAGE * Math.sqrt(found.variances[output][row]);
    }

    FluxHistory result() {
        require(
                Double.isFinite(MapArithmetic.total(best.values[places - 1])),
                "heater.probes",
                "no flux at the test surface explains these readings",
                stations.depthAdvice() + " Else check the log's units.");
        HistoryWarnings warnings = new HistoryWarnings(probed, log);
        Front front = probed.front(best.values);
        inversion.between.ifPresent(between -> allowForFluxBetween(between, front));
        for (int probe = 0; probe < log.probes(); probe++) {
            double scatter = inversion.scatter(best, probe);
            if (scatter >= DISAGREES * log.noise[probe]) {
                warnings.ofMisfit(probe, best.residuals[probe], scatter);
                allowForDisagreement(probe);
            }
        }
        Smoother found = request.resolution().isPresent()
                ? inversion.withResolution(request.resolution().getAsDouble())
                : best;
        List<Smoother> variants = new ArrayList<>(variants());
        request.runOff().ifPresent(liquid -> variants.add(inversion.withStrongerRunOff(found, liquid)));
        List<FluxHistory.Local> locals = new ArrayList<>();
        double[] coarsest = new double[log.logged.length];
        double blur = 0;
        for (int station = 0; station < stations.count(); station++) {
            double[] resolution = logged(inversion.priors.get(station).resolution(found.bendFreedoms[station]));
            Arrays.setAll(coarsest, row -> Math.max(coarsest[row], resolution[row]));
            double arrival = front.arrivals[station];
            SurfaceHistory own = history(found, station, variants, resolution);
            String lead = probed.name(probed.leads.get(station));
            locals.add(new FluxHistory.Local(lead, Vector3.of(stations.places.get(station)), own, arrival));
            blur = Math.max(blur, Double.isNaN(arrival) ? 0 : Signals.at(own.time(), resolution, arrival));
        }
        FluxHistory history = new FluxHistory(
                history(found, places - 1, variants, coarsest),
                locals.size() > 1 ? locals : List.of(),
                stations.pattern,
                front.speed(blur),
                IntStream.range(0, log.probes())
                        .mapToObj(probe -> new FluxHistory.ProbeFit(
                                probed.name(probe),
                                logged(log.values[probe]),
                                logged(found.residuals[probe]),
                                inversion.noise[probe],
                                found.offset(probe)))
                        .toList(),
                inversion.start.kind,
                probed.delay,
                request,
                log.warnings);
        warnings.ofResult(history.strongest(), history.start());
        return history;
    }

    private SurfaceHistory history(Smoother found, int place, List<Smoother> variants, double[] resolution) {
        double[] flux = found.values[place];
        double[] temperature = found.values[places + place].clone();
        if (place < stations.count()) {
            // The flux between the stations changes the surface about as it does the probe just under it.
            MapArithmetic.add(temperature, 1, inversion.fromBetween[probed.leads.get(place)]);
        }
        Modes modes = found.system.heater.at(0);
        double drop = modes.stepResponse(modes.surfaceMean(), probed.delay);
        FluxEstimate estimate = new FluxEstimate(
                logged(flux),
                band(found, place, MapArithmetic.times(flux, NUMERICAL_ERROR)),
                systematic(found, place, variants),
                logged(temperature),
                band(found, places + place, MapArithmetic.times(flux, NUMERICAL_ERROR * drop)));
        double[] time = request.log().time();
        double[] fromCase = systematic(found, places + place, variants);
        return new SurfaceHistory(time, estimate, fromCase, resolution, probed.resolvedRows(time), places > 1);
    }

    /** The variants' changes to an output, added in quadrature. */
    private double[] systematic(Smoother found, int output, List<Smoother> variants) {
        return logged(MapArithmetic.of(
                log.rows(),
                row -> variants.stream()
                        .mapToDouble(variant -> variant.values[output][row] - found.values[output][row])
                        .reduce(0, Math::hypot)));
    }

    /** A chosen resolution may smooth away what the data show, so its band includes that of the best estimate. */
    private double[] band(Smoother found, int output, double[] numerical) {
        return logged(MapArithmetic.of(log.rows(), row -> {
            double holding = Math.abs(found.values[output][row] - best.values[output][row]) + bands[output][row];
            return Math.hypot(Math.max(halfWidth(found, output, row), holding), numerical[row]);
        }));
    }

    private void widen(int output, IntToDoubleFunction error) {
        Arrays.setAll(bands[output], row -> Math.hypot(bands[output][row], error.applyAsDouble(row)));
    }

    /**
     * The probes do not show the flux between and beyond them, so the bands allow for how much it matters: the change of
     * each flux if it is straight between them and level beyond, and if it is otherwise beyond them. One station's change
     * may be small by chance, so each also gets the RMS of all, in proportion to the range of their fluxes at that row. The
     * mean also allows for the surface that is far from every probe.
     */
    private void allowForFluxBetween(FluxBetween between, Front front) {
        Smoother straight = inversion.smooth(Variant.EXACT, new double[log.probes()][log.rows()], inversion.noise);
        double[][] gained = between.fromBeyond(best.values);
        Arrays.setAll(gained, probe -> MathArrays.ebeAdd(gained[probe], inversion.fromBetween[probe]));
        Smoother beyond = inversion.smooth(Variant.EXACT, gained, inversion.noise);
        int mean = stations.count();

        double[] contrast = stations.contrast(best.values, 0);
        double[] changes =
                MapArithmetic.of(mean, station -> MathArrays.distance(straight.values[station], best.values[station]));
        double typical = Math.sqrt(MapArithmetic.meanSquare(changes)) / MathArrays.safeNorm(contrast);
        double[] meanError = new double[log.rows()];
        for (int index = 0; index < mean; index++) {
            int station = index;
            double[] flux = best.values[station];
            double[] errors = envelope(
                    row -> Math.hypot(
                            straight.values[station][row] - flux[row], beyond.values[station][row] - flux[row]),
                    front.passage());
            Arrays.setAll(errors, row -> Math.hypot(errors[row], typical * contrast[row]));
            IntToDoubleFunction error = row -> Math.hypot(errors[row], LOCAL_NUMERICAL_ERROR * flux[row]);
            double resistance = stations.depth(probed.leads.get(station))
                    / probed.top.conductivity().at(Axis.Z, log.range.middle());
            widen(station, error);
            widen(places + station, row -> 1.5 * resistance * error.applyAsDouble(row));
            MapArithmetic.add(meanError, probed.places.get(mean).shares()[station], errors);
        }
        widen(mean, row -> meanError[row]);
        double unprobed = unprobedShare();
        for (int first : new int[] {0, places}) {
            double[] range = stations.contrast(best.values, first);
            widen(first + mean, row -> unprobed * range[row] / 2);
        }
    }

    /** The share of the surface that is farther from every station than that station is from the next. */
    private double unprobedShare() {
        double far = 0;
        for (Patch patch : probed.surface) {
            int nearest = stations.nearest(patch.at());
            boolean apart = MathArrays.distance(patch.at(), stations.places.get(nearest)) > stations.gap(nearest);
            far += apart ? patch.area() : 0;
        }
        return far / MapArithmetic.total(probed.krylov.model.surfaceAreas());
    }

    /** A size at each row, falling off to either side no faster than by e in the given time. */
    private double[] envelope(IntToDoubleFunction size, double fall) {
        double[] sizes = MapArithmetic.of(log.rows(), size);
        for (int row = 1; row < sizes.length; row++) {
            sizes[row] = Math.max(sizes[row], sizes[row - 1] * Math.exp(-log.step(row) / fall));
        }
        for (int row = sizes.length - 1; row > 0; row--) {
            sizes[row - 1] = Math.max(sizes[row - 1], sizes[row] * Math.exp(-log.step(row) / fall));
        }
        return sizes;
    }

    /** Widens the bands to hold what a deeper probe gives alone, as far as its own scatter does not explain the difference. */
    private void allowForDisagreement(int probe) {
        if (probed.leads.contains(probe)) {
            return;
        }
        double[] instead = MapArithmetic.of(
                log.probes(),
                other -> probed.leads.contains(other) && other != probed.leadOf(probe)
                        ? inversion.noise[other]
                        : Double.POSITIVE_INFINITY);
        // With only its own noise, a deep probe would turn every small error of the model into swings of the flux.
        instead[probe] = Math.sqrt(log.noise[probe] * inversion.noise[probe]);
        Smoother own = inversion.smooth(Variant.EXACT, inversion.fromBetween, instead);
        for (int output = 0; output < bands.length; output++) {
            for (int row = 0; row < log.rows(); row++) {
                double excess =
                        Math.pow(own.values[output][row] - best.values[output][row], 2) - own.variances[output][row];
                bands[output][row] =
                        Math.max(bands[output][row], Uncertainties.COVERAGE * Math.sqrt(Math.max(0, excess) / 2));
            }
        }
    }

    /** The inversion with each uncertain input moved by its 95% error. */
    private List<Smoother> variants() {
        CaseErrors errors = request.errors();
        IntPredicate none = Variant.EXACT.moved();
        List<Variant> variants = new ArrayList<>(List.of(
                new Variant(1 + errors.properties(), 1, 1, none),
                new Variant(1, 1 + errors.properties(), 1, none),
                new Variant(1, 1, 1 + (probed.heatingFlux() > 0 ? errors.power() : 0), none)));
        IntStream.range(0, Math.min(MOST_MOVES, log.probes()))
                .forEach(set -> variants.add(new Variant(1, 1, 1, probe -> probe % MOST_MOVES == set)));
        return variants.stream()
                .filter(variant -> !variant.equals(Variant.EXACT))
                .map(variant -> inversion.smooth(variant, inversion.fromBetween, inversion.noise))
                .toList();
    }

    private double[] logged(double[] values) {
        return Arrays.stream(log.logged).mapToDouble(row -> values[row]).toArray();
    }
}
