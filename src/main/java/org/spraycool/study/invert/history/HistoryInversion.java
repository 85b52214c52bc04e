package org.spraycool.study.invert.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.study.logs.model.WallCooling;

/**
 * Finds the flux behind a log. The smoother, its regularisation, the probes' noise, the flux between the stations and the
 * heater's properties along the way depend on each other, and are iterated together.
 */
public final class HistoryInversion {
    /** The regularisation has one strength in the first rounds, and is settled in {@link #ROUNDS}. */
    private static final int EVEN_ROUNDS = 4;

    private static final int ROUNDS = 16;
    private static final int MOST_ROUNDS = 40;

    /** The stretches of frozen properties, for one station. Each costs time with the cube of the stations. */
    private static final int MOST_STRETCHES = 400;

    /** A probe under a station's first one starts with this share of the log's range as its noise. */
    private static final double FIRST_DISTRUST = 0.01;

    /** The share of its change that the flux between the stations takes in a round. */
    private static final double RELAXATION = 0.5;

    /** The h of the run-off is uncertain by this factor, at 95%. */
    private static final double RUN_OFF_DOUBT = 3;

    /** The surface may be in film boiling if it is this many kelvin above the liquid. */
    private static final double FILM_BOILING_EXCESS = 50;

    /** Within about this many kelvin of the liquid, the surface's h cannot be told, and the spray is taken to run. */
    private static final double LEAST_EXCESS = 0.5;

    final HistoryRequest request;
    final PreparedLog log;
    final ProbedHeater probed;
    final StartingField start;
    final List<FluxPrior> priors = new ArrayList<>();
    final Optional<FluxBetween> between;

    /** The standard deviation of each probe's readings about the model, K. */
    final double[] noise;

    /** What the flux between the stations adds to each probe's reading at each row, K. */
    final double[][] fromBetween;

    /** The shortest time that the log can resolve, s. */
    private final double quick;

    private Linearisation heater;

    /** The h of the liquid beside the test surface at each row, W/(m² K). */
    private final double[] runOffH;

    /** The standard deviation of the flux at the first row, W/m². */
    private double startFlux;

    private HistoryInversion(HistoryRequest request, Stations stations, Workers workers) {
        this.request = request;
        log = new PreparedLog(request.log(), request.noise());
        probed = new ProbedHeater(request, stations, log, workers);
        between = probed.leads.size() > 1 ? Optional.of(new FluxBetween(probed)) : Optional.empty();
        fromBetween = new double[log.probes()][log.rows()];
        noise = log.noise.clone();
        double[] felt = log.values[probed.quickest].clone();
        felt[0] = log.first(probed.quickest);
        Arrays.setAll(felt, row -> Double.isFinite(felt[row]) ? felt[row] : felt[row - 1]);
        runOffH = MapArithmetic.filled(log.rows(), probed.krylov.runOffH);
        heater = along(Dense.rows(log.rows(), row -> probed.reduced.uniform(felt[row])), runOffH);
        Modes modes = heater.at(0);
        quick = Math.max(probed.delay, 3 * log.medianStep);
        double slow = Math.max(quick, log.duration() / 10);
        double range = log.range.length() + noise[0];
        double flux = range / modes.stepResponse(modes.surfaceMean(), slow) + probed.heatingFlux();
        startFlux = 3 * (flux + range / modes.stepResponse(modes.surfaceMean(), 10 * quick));
        // Warm liquid must not pass for power.
        Modes dry = request.runOff().isEmpty() ? modes : probed.reduced.modes(probed.reduced.uniform(felt[0]), 0);
        start = new StartingField(request, probed, dry, noise);
        // Deeper probes earn their weight by agreeing. One that lags would otherwise drive the flux wild.
        Arrays.setAll(
                noise, probe -> Math.max(noise[probe], probed.leads.contains(probe) ? 0 : FIRST_DISTRUST * range));
        double rate = flux * flux / (slow * slow * quick);
        probed.leads.forEach(lead -> priors.add(new FluxPrior(log.time, MapArithmetic.filled(log.rows(), rate))));
    }

    public static FluxHistory invert(HistoryRequest request, Stations stations, Workers workers, Progress progress) {
        HistoryInversion inversion = new HistoryInversion(request, stations, workers);
        Smoother found = inversion.iterate(progress);
        if (stations.pattern == Stations.Pattern.HALF_ROW
                && inversion.probed.front(found.values).comesFromBeyond()) {
            return invert(
                    request, new Stations(request.heater(), stations.probes, Optional.empty()), workers, progress);
        }
        return new HistoryBands(inversion, found).result();
    }

    private Linearisation along(double[][] states, double[] h) {
        return new Linearisation(probed.reduced, states, h, MOST_STRETCHES / probed.leads.size());
    }

    /**
     * The liquid cools the faces beside the test surface no better than it cools that surface. They are thus dry before
     * the spray starts, and nearly so in film boiling. Each round goes halfway there, in the logarithm.
     */
    private void capRunOff(Smoother found, WallCooling.RunOff liquid) {
        int places = probed.places.size();
        Arrays.setAll(runOffH, row -> {
            double excess = found.values[2 * places - 1][row] - liquid.temperature();
            double doubt = LEAST_EXCESS * LEAST_EXCESS;
            double h = (found.values[places - 1][row] * excess + liquid.h() * doubt) / (excess * excess + doubt);
            return Math.sqrt(runOffH[row] * Math.max(1, Math.min(liquid.h(), h)));
        });
    }

    /** With the run-off as strong as it may be. Insulation can be wet while the test surface is still in film boiling. */
    Smoother withStrongerRunOff(Smoother found, WallCooling.RunOff liquid) {
        double[] surface = found.values[2 * probed.places.size() - 1];
        double[] h = MapArithmetic.of(log.rows(), row -> {
            boolean hot = surface[row] > liquid.temperature() + FILM_BOILING_EXCESS;
            return RUN_OFF_DOUBT * (hot ? Math.sqrt(runOffH[row] * liquid.h()) : runOffH[row]);
        });
        return smooth(along(found.fields(), h), StateSpace.Variant.EXACT, fromBetween, noise);
    }

    private Smoother smooth() {
        return smooth(StateSpace.Variant.EXACT, fromBetween, noise);
    }

    /** With a change to the case, to {@link #fromBetween} or to the {@link #noise}. */
    Smoother smooth(StateSpace.Variant variant, double[][] gained, double[] deviations) {
        return smooth(heater, variant, gained, deviations);
    }

    private Smoother smooth(Linearisation course, StateSpace.Variant variant, double[][] gained, double[] deviations) {
        StateSpace system = new StateSpace(probed, course, priors, variant, start.offset > 0);
        double[][] covariance = start.covariance(system, startFlux, startFlux / quick);
        double[][] readings = Dense.rows(log.probes(), i -> MathArrays.ebeSubtract(log.values[i], gained[i]));
        return new Smoother(system, start.state(system), covariance, readings, deviations);
    }

    private Smoother iterate(Progress progress) {
        Smoother found = smooth();
        double moved = 0;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            progress.update("invert", Math.min(round, ROUNDS), ROUNDS);
            if (round <= ROUNDS) {
                adapt(found, round);
            }
            if (round > 1 && round <= ROUNDS && between.isPresent()) {
                double[][] gained = between.get().atProbes(found.values);

                Arrays.setAll(
                        fromBetween, probe -> MapArithmetic.toward(fromBetween[probe], gained[probe], RELAXATION));
            }
            // The properties follow in rounds 1, 2, 4, 8 and so on, since they cost the most.
            boolean varies = !heater.isConstant() || request.runOff().isPresent();
            if (round == EVEN_ROUNDS || (varies && (Integer.bitCount(round) == 1 || round > ROUNDS))) {
                if (request.runOff().isPresent()) {
                    capRunOff(found, request.runOff().get());
                }
                heater = along(found.fields(), runOffH);
            }
            Smoother next = smooth();
            moved = change(found, next);
            found = next;
            if (round >= ROUNDS && (heater.isConstant() || (round > ROUNDS && moved < 0.005))) {
                return found;
            }
        }
        log.warn(
                WarningKind.NOT_SETTLED,
                "The flux still moves by " + Text.significant(100 * moved, 2)
                        + "% of its peak as the properties are updated.",
                "Check the property tables for a sharp spike, or give a larger --noise.");
        return found;
    }

    private void adapt(Smoother found, int round) {
        // An unnecessarily wide initial covariance would lose precision in the first rows' variances.
        startFlux = 0;
        for (int station = 0; station < priors.size(); station++) {
            startFlux = Math.max(startFlux, 5 * Math.sqrt(found.variances[station][0]));
            for (int row = 0; row < log.rows(); row++) {
                double weight = log.time[row] < log.time[0] + 10 * quick ? 5 : 0.05;
                startFlux = Math.max(startFlux, weight * Math.abs(found.values[station][row]));
            }
            priors.get(station).update(found.bendSquares[station], found.bendFreedoms[station], round > EVEN_ROUNDS);
        }
        for (int probe = 0; probe < noise.length; probe++) {
            if (found.freedom[probe] > 1) {
                // Until the regularisation has settled, a lead's misfit is no sign of noise.
                boolean held = probed.leads.contains(probe)
                        && (round <= ROUNDS / 2 || request.noise().isPresent());
                double fitted = Math.min(scatter(found, probe), held ? log.noise[probe] : Double.POSITIVE_INFINITY);
                noise[probe] = Math.max(log.leastNoise[probe], fitted);
            }
        }
    }

    /** The noise that would explain a probe's misfit. */
    double scatter(Smoother found, int probe) {
        return noise[probe] * Math.sqrt(found.misfit[probe] / Math.max(1, found.freedom[probe]));
    }

    /** The fluxes' RMS change as a share of their peak; the largest change would be that at the ends of the stretches. */
    private double change(Smoother before, Smoother after) {
        double largest = 0;
        double peak = Double.MIN_NORMAL;
        for (int station = 0; station < priors.size(); station++) {
            largest = Math.max(largest, MathArrays.distance(after.values[station], before.values[station]));
            peak = Math.max(peak, MapArithmetic.largestDifference(after.values[station], 0));
        }
        return largest / Math.sqrt(log.rows()) / peak;
    }

    /** From now on smooths with one strength throughout, such that the readings fix a value of the flux in each such time. */
    Smoother withResolution(double resolution) {
        double[] ratios = MapArithmetic.filled(priors.size(), 1);
        for (int round = 0; ; round++) {
            for (int station = 0; station < ratios.length; station++) {
                priors.get(station).level(Math.max(1e-3, Math.min(30, Math.pow(ratios[station], 5))));
            }
            Smoother found = smooth();
            Arrays.setAll(
                    ratios, station -> log.duration() / resolution / MapArithmetic.total(found.bendFreedoms[station]));
            if (round == ROUNDS || MapArithmetic.largestDifference(ratios, 1) < 0.02) {
                return found;
            }
        }
    }
}
