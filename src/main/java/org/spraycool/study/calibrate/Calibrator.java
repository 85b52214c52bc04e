package org.spraycool.study.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.calibrate.Calibrated.Residual;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.interval.Calibration;
import org.spraycool.wall.interval.FactorProcess;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.WallConditions;
import org.spraycool.wall.interval.WallErrors;

/**
 * Updates the wall model's three factors from their scatter between rigs to what one rig's measurements say. Burnouts
 * give the CHF factor directly. For the other two, the boiling curves are linearised about the posterior mean until it
 * stops moving.
 */
public final class Calibrator {
    private static final int MOST_STEPS = 12;

    /** Later steps are halved, since whole ones can oscillate across the onset of boiling. */
    private static final int WHOLE_STEPS = 3;

    /** Every run of a calibrated case factorises a matrix with a row for each reading. */
    private static final int MOST_CURVE_READINGS = 500;

    private static final int MOST_ON_ONE_CURVE = 40;
    private static final int FEWEST_ON_ONE_CURVE = 3;

    /** Points may scatter up to 1.2^12 times as much as is usual. */
    private static final double SCATTER_STEP = 1.2;

    private static final int SCATTER_STEPS = 12;

    /** The prior standard deviation of the logarithm of that multiple. */
    private static final double SCATTER_PRIOR = 0.8;

    private static final double POOR_FIT = 2;

    /** One rig in a hundred is expected to lie more than this many standard deviations from the model. */
    private static final double UNUSUAL = 2.576;

    private final List<RunReadings> runs = new ArrayList<>();
    private final List<ResultWarning> warnings = new ArrayList<>();
    private double chfScatter = 1;
    private double curveScatter = 1;

    private Calibrator(Simulation simulation, List<MeasuredRun> measured, Progress progress) {
        int curves = (int) measured.stream().filter(MeasuredRun::hasCurve).count();
        int most = Math.min(MOST_ON_ONE_CURVE, MOST_CURVE_READINGS / Math.max(1, curves));
        for (MeasuredRun run : measured) {
            runs.add(new RunReadings(simulation, run, Math.max(FEWEST_ON_ONE_CURVE, most), warnings));
            progress.update("measured conditions", runs.size(), measured.size());
        }
    }

    /** For a case whose wall model can be calibrated. Its own factors and any earlier calibration are set aside. */
    public static Calibrated calibrate(
            Simulation simulation, Case given, List<MeasuredRun> measured, Progress progress) {
        Calibrator fit = new Calibrator(simulation, measured, progress);
        Calibration calibration =
                new Calibration(modelOf(given).version(), Optional.empty(), FilmConstants.FITTED, fit.settle());
        ModelCurve own = ModelCurve.of(simulation, with(given, calibration), 1);
        FactorProcess process = new FactorProcess(calibration.runs());
        Iterator<Double> leftOut = process.leftOutErrors().iterator();
        List<Residual> residuals = new ArrayList<>();
        fit.runs.forEach(run -> residuals.addAll(run.residuals(calibration, leftOut)));
        residuals.sort(Comparator.comparing(
                Residual::point, Comparator.comparing(MeasuredPoint::file).thenComparingInt(MeasuredPoint::line)));
        fit.warnOfPoints(calibration, own, given);
        fit.warnIfUnusual(process);
        fit.warnOfFit(residuals);
        return new Calibrated(calibration, own, residuals, fit.warnings);
    }

    /** The case with its factors at 1 and this calibration. */
    public static Case with(Case given, Calibration calibration) {
        return given.withWall(given.wall().withFactors(WallFactors.NONE).withCalibration(Optional.of(calibration)));
    }

    static WallModel modelOf(Case given) {
        return given.wall().model().orElseGet(WallModel.Film::new);
    }

    private List<Calibration.Run> settle() {
        chfScatter = likeliestScatter(scatter -> readings(scatter, 1));
        for (int step = 0; step < MOST_STEPS; step++) {
            List<Calibration.Run> readings = readings(chfScatter, curveScatter);
            FactorProcess process = new FactorProcess(readings);
            boolean moved = false;
            for (RunReadings run : runs) {
                moved |= run.linearise(
                        WallErrors.of(process, readings, run.conditions).factors(), step < WHOLE_STEPS ? 1 : 0.5);
            }
            if (!moved) {
                break;
            }
            curveScatter = likeliestScatter(scatter -> readings(chfScatter, scatter));
        }
        return readings(chfScatter, curveScatter);
    }

    private List<Calibration.Run> readings(double chf, double curve) {
        return runs.stream().map(run -> run.readings(chf, curve)).toList();
    }

    /** The multiple of the usual scatter that the points make likeliest. It is at least 1, since few points cannot show less. */
    private static double likeliestScatter(DoubleFunction<List<Calibration.Run>> readings) {
        double[] scatters = MapArithmetic.of(SCATTER_STEPS + 1, step -> Math.pow(SCATTER_STEP, step));
        double[] evidence = Arrays.stream(scatters)
                .map(scatter -> FactorProcess.logRestrictedLikelihood(readings.apply(scatter))
                        - Math.pow(Math.log(scatter) / SCATTER_PRIOR, 2) / 2)
                .toArray();
        return scatters[MapArithmetic.largest(evidence, scatters)];
    }

    private void warnOfPoints(Calibration calibration, ModelCurve own, Case given) {
        if (!given.wall().factors().equals(WallFactors.NONE)) {
            warnings.add(new ResultWarning(
                    WarningKind.FACTORS_SET_ASIDE,
                    "The case's chf_factor, h_factor and boiling_factor were taken as 1.",
                    "Remove them when you add the calibration, or they will scale its results."));
        }
        if (own.chf().isPresent()
                && calibration.runs().stream().allMatch(run -> run.chf().isEmpty())) {
            warnings.add(new ResultWarning(
                    WarningKind.CHF_NOT_MEASURED,
                    "No point is a burnout, so the measurements only bound CHF from below, and do not"
                            + " determine it.",
                    "Add a row with 'chf' to narrow its interval."));
        }
    }

    /** The calibration follows such measurements, but a wrong unit or a wrong case is the likelier cause. */
    private void warnIfUnusual(FactorProcess after) {
        FactorProcess before = new FactorProcess(List.of());
        for (RunReadings run : runs) {
            WallConditions at = run.conditions;
            boolean chf = isUnusual(after.chf(at), before.chf(at));
            if (chf || isUnusual(after.convection(at), before.convection(at))) {
                double factor = Math.exp((chf ? after.chf(at) : after.convection(at)).mean());
                String format =
                        "The measurements put %s at %.2f times the model's, further off than is expected of 99 rigs in 100.";
                warnings.add(new ResultWarning(
                        WarningKind.UNUSUAL_RIG,
                        Text.format(format, chf ? "CHF" : "convection", factor),
                        "Check the units, the losses and the case. If they are right, trust the intervals only near"
                                + " the measured conditions."));
                return;
            }
        }
    }

    private static boolean isUnusual(FactorProcess.Normal found, FactorProcess.Normal expected) {
        return Math.abs(found.mean()) > UNUSUAL * expected.deviation();
    }

    /** Of wide scatter, and of the first point that lies more than twice as far from the model as its interval reaches. */
    private void warnOfFit(List<Residual> residuals) {
        if (Math.max(chfScatter, curveScatter) > POOR_FIT) {
            String format =
                    "The measured %s scatter %.1f times as much as is usual, and the intervals are widened to match.";
            String what = chfScatter > curveScatter ? "burnouts" : "temperatures";
            warnings.add(new ResultWarning(
                    WarningKind.POOR_FIT,
                    Text.format(format, what, Math.max(chfScatter, curveScatter)),
                    "Check the residuals for a wrong row."));
        }
        residuals.stream()
                .filter(row -> row.isOutside(2))
                .findFirst()
                .map(Residual::point)
                .ifPresent(point -> warnings.add(new ResultWarning(
                        WarningKind.POOR_FIT,
                        "The point on " + point.place() + " lies far outside the calibrated interval.",
                        "Check that row; if it is right, do not trust the intervals near it.")));
    }
}
