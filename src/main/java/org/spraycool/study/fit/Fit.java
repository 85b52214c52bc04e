package org.spraycool.study.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Probe;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.LeastSquares;
import org.spraycool.study.leastsquares.LinearisedFit;
import org.spraycool.study.logs.Estimate.Source;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.Uncertainties;

/** Fits keys to the probes of all steady states at once, and tests whether the stated uncertainties explain the residuals. */
public final class Fit {
    private static final LeastSquares.Precision PRECISION = new LeastSquares.Precision(5e-3, 2e-3, 1e-4, 1e5);
    /** A pattern in the residuals smaller than this, in K, is not worth a degree of freedom. */
    private static final double SLIGHT = 1e-3;

    public final SteadyStates logged;
    public final Uncertainties stated;
    public final Cooling cooling;
    public final FittedKeys keys;
    public final RigModel.Prediction best;
    /** The standard deviation of one reading that the intervals rest on, K. */
    public final double scatter;
    /** Of that estimate; 0 if the stated uncertainty had to stand in for it. */
    public final int degreesOfFreedom;
    /** The half-width of the 95% interval of the best prediction's loss fraction. */
    public final double lossUncertainty;

    private final RigModel model;
    private final CaseFit<RigModel.Prediction> search;

    /** What cools the test surface during a fit. */
    public enum Cooling {
        /** Whatever each plateau's probes ask for, so that no error of a wall model passes into the keys. */
        FREE,
        /** The case's own wall. */
        CASE
    }

    /** One of a set of orthogonal patterns: its variance, and the sum of squares of the residuals along it, both in K². */
    private record Trend(double variance, double squares) {}

    public Fit(FitProblem problem, SteadyStates logged, Cooling cooling) {
        this.logged = logged;
        this.cooling = cooling;
        stated = problem.stated();
        Optional<ChfBound> chfBound = ChfBound.of(problem, logged);
        FitProblem held = chfBound.map(bound -> bound.hold(problem)).orElse(problem);
        model = new RigModel(logged, held, cooling == Cooling.FREE);
        search = new CaseFit<>(held, model, PRECISION);
        best = search.driver.solution();
        LinearisedFit fit = search.linearised;
        RealVector loss = fit.weights(search.driver.gradient(RigModel.Prediction::lossFraction));
        addSystematicErrors();
        RigModel.Prediction flooded = model.flooded(best);
        double[] runOff = MathArrays.ebeSubtract(model.residuals(flooded), model.residuals(best));
        search.add(Source.CORRECTION, Uncertainties.CORRECTION, runOff);

        // The scatter is what neither the keys nor the systematic errors could have caused.
        List<Trend> explained = trends(Stream.concat(
                biases(), IntStream.range(0, problem.keys().size()).mapToObj(fit::direction)));
        double squares = fit.residuals().dotProduct(fit.residuals())
                - explained.stream().mapToDouble(Trend::squares).sum();
        degreesOfFreedom = Math.max(0, model.independentReadings() - explained.size());
        scatter = degreesOfFreedom > 0
                ? Math.sqrt(Math.max(0, squares) / degreesOfFreedom)
                : Math.max(standardError(), stated.temperature() / Uncertainties.COVERAGE);
        FitIntervals intervals = search.intervals(scatter, degreesOfFreedom);
        keys = search.keys(intervals, best.warnings());
        addWarnings();
        chfBound.ifPresent(bound -> bound.report(keys));

        // The run-off changes the loss both through the keys and directly, so these add before they are squared.
        double throughKeys = Uncertainties.CORRECTION * loss.dotProduct(new ArrayRealVector(runOff));
        double direct = Uncertainties.CORRECTION * (flooded.lossFraction() - best.lossFraction());
        lossUncertainty = Math.sqrt(Math.pow(intervals.halfWidth(loss), 2) + direct * (direct + 2 * throughKeys));
    }

    private void addSystematicErrors() {
        for (Probe probe : logged.probes()) {
            int own = logged.probes().indexOf(probe);
            if (!search.isFitted(probe, Probe::offset)) {
                add(Source.TEMPERATURE, stated.temperature(), (state, read) -> read == own ? 1 : 0);
            }
            for (int axis = 0; axis < 3 && !search.isFitted(probe, Probe::at); axis++) {
                int along = 3 * own + axis;
                add(
                        Source.POSITION,
                        stated.position(),
                        (state, read) -> read == own ? state.model().gradients()[along] : 0);
            }
        }
        search.addConductivity();
        search.addPower(logged.hasPower());
        if (!search.isFitted(SteadyStates::coolantOf)) {
            add(Source.LIQUID, stated.temperature(), (state, probe) -> state.perKelvin()[probe]);
        }
        add(Source.STORAGE, Uncertainties.STORAGE, (state, probe) -> state.lag().probes()[probe]);
        add(Source.CORRECTION, Uncertainties.CORRECTION, (state, probe) -> state.pattern()[probe]);
    }

    private void add(Source source, double uncertainty, ToDoubleBiFunction<RigModel.State, Integer> error) {
        search.add(source, uncertainty, model.effect(best, error));
    }

    /** What one standard deviation of each systematic error does to the residuals. */
    private Stream<RealVector> biases() {
        return search.effects().stream().map(effect -> effect.mapDivide(Uncertainties.COVERAGE));
    }

    /** The largest standard error of a plateau's mean, K. */
    private double standardError() {
        return best.states().stream()
                .flatMap(state -> state.plateau().probes().stream())
                .mapToDouble(Plateau.Mean::standardError)
                .max()
                .orElse(0);
    }

    private List<Trend> trends(Stream<RealVector> patterns) {
        SingularValueDecomposition svd = new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(patterns.map(RealVector::toArray).toArray(double[][]::new)));
        RealVector found = svd.getVT().operate(search.linearised.residuals());
        double[] sizes = svd.getSingularValues();
        return IntStream.range(0, sizes.length)
                .filter(mode -> sizes[mode] > SLIGHT)
                .mapToObj(mode -> new Trend(sizes[mode] * sizes[mode], Math.pow(found.getEntry(mode), 2)))
                .toList();
    }

    /** A chi-squared test of the residuals' trends against those that the biases could leave once the keys are fitted. */
    private boolean needsUnlikelyBiases() {
        List<Trend> trends = trends(biases().map(search.linearised::unexplained));
        double noise = Math.max(0.01, Math.max(scatter, standardError()));
        double misfit = trends.stream()
                .mapToDouble(trend -> trend.squares() / (trend.variance() + noise * noise))
                .sum();
        return !trends.isEmpty() && new ChiSquaredDistribution(trends.size()).cumulativeProbability(misfit) > 0.99;
    }

    private void addWarnings() {
        double noise = Math.max(0.01, Math.max(stated.temperature(), 3 * standardError()));
        if (scatter > 1.5 * noise || needsUnlikelyBiases()) {
            keys.warn(
                    WarningKind.POOR_FIT,
                    Text.format("The residuals, %.2f K rms,", keys.rms())
                            + " are more than the stated uncertainties explain. The case lacks something that the rig has,"
                            + " and the intervals do not cover that.");
        }
        if (degreesOfFreedom == 0) {
            keys.warn(
                    WarningKind.NO_REDUNDANCY,
                    "The log has too few plateaus to show its scatter or to test the fit; the uncertainty of"
                            + " temperature stands in for the scatter.");
        }
        int skipped = logged.plateaus().size() - best.states().size();
        if (skipped > 0) {
            keys.warn(
                    WarningKind.PLATEAU_SKIPPED,
                    "Plateaus left out, as past burnout or short of readings: " + skipped + ".");
        }
        if (keys.values().stream().anyMatch(found -> found.name().matches("wall\\.\\w+_factor"))) {
            keys.warn(
                    WarningKind.FACTOR_ONLY_SCALES,
                    "A fitted wall factor scales the predictions, and leaves their intervals as wide as they were."
                            + " To narrow them, run 'reduce' on the log, and 'calibrate' on its results.");
        }
    }
}
