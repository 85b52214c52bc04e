package org.spraycool.validation.measure;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spraycool.base.Progress;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.study.calibrate.Calibrator;
import org.spraycool.study.calibrate.MeasuredRun;
import org.spraycool.validation.Bench;
import org.spraycool.validation.fit.MeasuredChf;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.interval.Calibration;

/** Calibrates on some of a published rig's burnouts, and sets the intervals against its others. */
final class CalibrationMeasures {
    private CalibrationMeasures() {}

    /** Over the five choices of one of Thiagarajan's plain points, with the other four predicted. */
    record OnePoint(long fewestHeld, long printedMissed) {}

    /** Of Balıkcı's tilted points: the share within their interval, the widest high over low, and the mean error. */
    record Upright(double held, double widest, double error) {}

    /** A prediction: whether its interval holds the measurement, that interval's high over low, and its error. */
    private record Tried(boolean printed, boolean held, double width, double error) {}

    static OnePoint onePoint(Bench bench) {
        List<MeasuredChf> plain =
                points(bench, "thiagarajan", point -> point.given().wall().finish() == Finish.PLAIN);
        long fewest = plain.size();
        long missed = 0;
        for (MeasuredChf known : plain) {
            List<Tried> others = tried(bench, List.of(known), plain.stream().filter(Predicate.not(known::equals)));
            fewest = Math.min(fewest, others.stream().filter(Tried::held).count());
            missed += others.stream()
                    .filter(point -> point.printed && !point.held)
                    .count();
        }
        return new OnePoint(fewest, missed);
    }

    /** Calibrates on the upright points whose fluid's name starts as given. */
    static Upright upright(Bench bench, String fluid) {
        Predicate<MeasuredChf> isUpright =
                point -> point.given().nozzles().get(0).inclination() == 0;
        List<MeasuredChf> known =
                points(bench, "balikci", isUpright.and(point -> point.fluid().startsWith(fluid)));
        List<Tried> tilted = tried(bench, known, points(bench, "balikci", isUpright.negate()).stream());
        return new Upright(
                (double) tilted.stream().filter(Tried::held).count() / tilted.size(),
                tilted.stream().mapToDouble(Tried::width).max().orElseThrow(),
                tilted.stream().mapToDouble(Tried::error).average().orElseThrow());
    }

    private static List<MeasuredChf> points(Bench bench, String rig, Predicate<MeasuredChf> wanted) {
        return MeasuredChf.all(bench).stream()
                .filter(point -> point.rig().equals(rig) && wanted.test(point))
                .toList();
    }

    private static List<Tried> tried(Bench bench, List<MeasuredChf> known, Stream<MeasuredChf> unknown) {
        Simulation simulation = bench.simulation();
        List<MeasuredRun> runs = known.stream().map(MeasuredChf::asRun).toList();
        Calibration calibration = Calibrator.calibrate(simulation, known.get(0).given(), runs, Progress.NONE)
                .calibration();
        return unknown.map(point -> {
                    ChfResult chf = simulation
                            .run(Calibrator.with(point.given(), calibration))
                            .chf()
                            .orElseThrow();
                    return new Tried(
                            point.basis() == MeasuredChf.Basis.PRINTED,
                            chf.low() <= point.flux() && point.flux() <= chf.high(),
                            chf.high() / chf.low(),
                            Math.abs(chf.flux() / point.flux() - 1));
                })
                .toList();
    }
}
