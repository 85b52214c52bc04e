package org.spraycool.validation.measure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spraycool.base.Progress;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.study.fit.Fit;
import org.spraycool.study.fit.FitProblem;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.validation.Bench;

/** Fits to noisy logs of the layered bar, which are drawn from its closed form and owe nothing to the solver. */
final class LogMeasures {
    private static final List<FitKey> KEYS = List.of(
            new FitKey("heater.faces.0.h", 2000, 2000, 0, Double.POSITIVE_INFINITY, true),
            new FitKey("heater.contacts.0.resistance", 3e-4, 3e-4, 0, Double.POSITIVE_INFINITY, true));
    private static final double[] TRUTH = {3000, 2e-4};
    private static final double NOISE = 0.05;
    private static final int PLATEAUS = 6;
    private static final double AMBIENT = 298.15;
    private static final double AREA = 1e-4;
    private static final double STEEL = 15;
    private static final double BACKING = 4.9e-3;

    private LogMeasures() {}

    /** The share of the logs in which each 95% interval holds the truth. */
    record Coverage(double h, double contact, double loss) {}

    private record Drawn(Log log, double lossFraction) {}

    /** With instrument errors, each log also has its own calibration, positions, conductivity and power meter. */
    static Coverage coverage(Bench bench, int logs, boolean instrumentErrors) {
        CaseDocument file = CaseDocument.load(bench.file("validation/cases/layered-bar.yaml"));
        Case given = file.toCase();
        Function<double[], Optional<List<Case>>> cases = values -> Optional.of(Collections.nCopies(
                PLATEAUS,
                file.with(KEYS.get(0).name(), values[0])
                        .with(KEYS.get(1).name(), values[1])
                        .toCase()));
        Uncertainties stated = instrumentErrors ? Uncertainties.DEFAULT : new Uncertainties(0, 0, 0, 0, 0, 0);
        Random random = new Random(1);
        double[] held = new double[3];
        for (int log = 0; log < logs; log++) {
            Drawn drawn = draw(given.heater().orElseThrow().probes(), stated, random);
            Fit fit = new Fit(
                    new FitProblem(KEYS, cases, stated, bench.workers, Progress.NONE),
                    SteadyStates.ofRows(given, drawn.log()),
                    Fit.Cooling.FREE);
            for (int key = 0; key < TRUTH.length; key++) {
                FitIntervals.Interval found = fit.keys.values().get(key).interval();
                held[key] += found.low() <= TRUTH[key] && TRUTH[key] <= found.high() ? 1 : 0;
            }
            held[2] += Math.abs(fit.best.lossFraction() - drawn.lossFraction()) <= fit.lossUncertainty ? 1 : 0;
        }
        return new Coverage(held[0] / logs, held[1] / logs, held[2] / logs);
    }

    private static Drawn draw(List<Probe> probes, Uncertainties stated, Random random) {
        DoubleUnaryOperator error = halfWidth -> halfWidth / Uncertainties.COVERAGE * random.nextGaussian();
        double copper = 393 * (1 + error.applyAsDouble(stated.conductivity()));
        double gain = 1 + error.applyAsDouble(stated.power());
        double[] depths = probes.stream()
                .mapToDouble(probe ->
                        error.applyAsDouble(stated.position()) - probe.at().z())
                .toArray();
        double[] offsets = probes.stream()
                .mapToDouble(probe -> error.applyAsDouble(stated.temperature()))
                .toArray();
        double[][] readings = new double[probes.size()][PLATEAUS];
        double[] power = new double[PLATEAUS];
        double lossFraction = 0;
        for (int plateau = 0; plateau < PLATEAUS; plateau++) {
            double flux = 15e4 * (plateau + 1);
            double surface = 303 + 20 * Math.sqrt(plateau + 1.0);
            double lost = (surface + flux * 10e-3 / copper - AMBIENT) / (TRUTH[1] + BACKING / STEEL + 1 / TRUTH[0]);
            for (int probe = 0; probe < depths.length; probe++) {
                double exact = depths[probe] < 10e-3
                        ? surface + flux * depths[probe] / copper
                        : AMBIENT + lost * (1 / TRUTH[0] + (15e-3 - depths[probe]) / STEEL);
                readings[probe][plateau] = exact + offsets[probe] + NOISE * random.nextGaussian();
            }
            power[plateau] = gain * (flux + lost) * AREA;
            lossFraction = lost / (flux + lost);
        }
        List<Log.Channel> channels = IntStream.range(0, depths.length)
                .mapToObj(probe -> new Log.Channel(probes.get(probe), readings[probe]))
                .toList();
        return new Drawn(
                new Log("", row -> row, Optional.empty(), channels, Map.of(Log.Reading.POWER, power)), lossFraction);
    }
}
