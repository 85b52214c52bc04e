package org.spraycool.study.fit;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.ChfResult;
import org.spraycool.study.calibrate.ChfFactorSearch;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitIntervals.Verdict;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.wall.WallModel;

/**
 * What a log says of {@code wall.chf_factor}. Temperatures below CHF do not tell where it lies, so the factor is not
 * fitted to them. It must carry the highest steady load, and if a burnout follows, it must not carry that.
 *
 * @param index of the key
 * @param high infinite without a burnout
 */
record ChfBound(int index, double low, double value, double high) {
    static final String KEY = "wall.chf_factor";

    /** Keeps the highest load clear of CHF while other keys are varied. */
    private static final double MARGIN = 1.05;

    /** Empty unless the key is fitted and the case has a modelled CHF. */
    static Optional<ChfBound> of(FitProblem problem, SteadyStates logged) {
        int index = problem.keys().stream().map(FitKey::name).toList().indexOf(KEY);
        Plateau top = logged.plateaus().stream()
                .filter(plateau -> !plateau.pastBurnout())
                .max(Comparator.comparingDouble(plateau -> plateau.power().orElse(0)))
                .orElse(null);
        if (index < 0 || top == null) {
            return Optional.empty();
        }
        Simulation simulation = new Simulation(problem.workers(), Progress.NONE);
        Case ofPlateau = problem.startingCases().get(logged.plateaus().indexOf(top));
        Case given = RunModel.steady(ofPlateau, top.inlet().value());
        if (given.wall().model().filter(WallModel::isMeasured).isPresent()
                || !simulation.check(given).tracesCurve()) {
            return Optional.empty();
        }
        ChfResult chf = simulation.curve(given, 1).last().chf().orElseThrow();
        double steady = top.power().orElse(HeaterPlan.powerOf(given.heater().orElseThrow()));
        if (chf.power().isEmpty() || !(steady > 0)) {
            return Optional.empty();
        }
        double share = steady / chf.power().getAsDouble();
        double own = problem.keys().get(index).start();
        // Far below CHF the factor that would just carry the load is out of the search's reach, and of no interest.
        double low = share < 0.2 ? own * share : ChfFactorSearch.chfFactor(simulation, given, share * chf.flux());
        double high = logged.burnouts().stream()
                .mapToDouble(Plateau.Burnout::power)
                .filter(power -> power >= steady)
                .map(power -> low * power / steady)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double value =
                Double.isFinite(high) ? Math.max(1.01 * low, Math.sqrt(low * high)) : Math.max(own, MARGIN * low);
        return Optional.of(new ChfBound(index, low, value, Math.max(value, high)));
    }

    /** The same problem with the factor held, so that the search sees no effect of it. */
    FitProblem hold(FitProblem problem) {
        Function<double[], double[]> held =
                values -> MapArithmetic.of(values.length, key -> key == index ? value : values[key]);
        return new FitProblem(
                problem.keys(), held.andThen(problem.cases()), problem.stated(), problem.workers(), problem.progress());
    }

    /** Puts what is known of the factor into the held problem's fit. */
    void report(FittedKeys keys) {
        FittedKeys.Value unseen = keys.values().get(index);
        Verdict verdict = high < 2 * low ? Verdict.DETERMINED : Verdict.WEAK;
        if (Double.isInfinite(high)) {
            verdict = Verdict.LOWER_BOUND;
            keys.warn(
                    WarningKind.CHF_NOT_MEASURED,
                    "The log has no burnout, so it only bounds CHF from below: " + KEY + " is at least "
                            + Text.significant(low, 3) + ". It is left at " + Text.significant(value, 3)
                            + "; measure a burnout to determine it.");
        }
        FitIntervals.Interval interval = new FitIntervals.Interval(low, high, verdict);
        keys.values().set(index, new FittedKeys.Value(unseen.key(), value, interval, unseen.shares()));
        keys.warnings().remove(FitIntervals.unseen(KEY));
    }
}
