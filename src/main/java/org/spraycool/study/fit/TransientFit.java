package org.spraycool.study.fit;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.study.invert.history.ProbeDepths;
import org.spraycool.study.leastsquares.LeastSquares;
import org.spraycool.study.leastsquares.LinearisedFit;
import org.spraycool.study.logs.Estimate.Source;
import org.spraycool.study.logs.LogCleaner;
import org.spraycool.study.logs.Uncertainties;

/** Fits keys to every row of a transient. */
public final class TransientFit {
    /** The step is well above the error of the adaptive time steps. */
    private static final LeastSquares.Precision PRECISION = new LeastSquares.Precision(0.02, 5e-4, 1e-3, 2000);

    public final FittedKeys keys;
    /** Each logged probe's readings, K. */
    public final double[][] modelled;
    /** That of the first row, if the case gives no start. */
    public final OptionalDouble initialTemperature;

    private final TransientModel model;
    private final CaseFit<TransientModel.Readings> search;

    TransientFit(FitProblem problem, TransientModel model) {
        this.model = model;
        initialTemperature = model.start;
        search = new CaseFit<>(problem, model, PRECISION);
        TransientModel.Readings best = search.driver.solution();
        modelled = best.values();
        addSystematicErrors(problem.stated());
        LinearisedFit fit = search.linearised;
        double correlated = autocorrelationTime(fit.residuals());
        double freedom = Math.max(1, fit.residuals().getDimension() / correlated - fit.values().length);
        keys = search.keys(search.intervals(fit.rms() * Math.sqrt(correlated), freedom), best.warnings());
        if (correlated > 10 && fit.rms() > 2 * problem.stated().temperature()) {
            keys.warn(
                    WarningKind.POOR_FIT,
                    "The fitted case misses the log by " + Text.significant(fit.rms(), 2) + " K rms, in a pattern and"
                            + " not as noise. The intervals are widened, but the keys may be making up for a wrong"
                            + " model; 'invert' shows what the surface really did.");
        }
    }

    /** In rows: the residuals' autocorrelation, summed to where it first falls to zero. */
    private static double autocorrelationTime(RealVector residuals) {
        int count = residuals.getDimension();
        double squares = residuals.dotProduct(residuals);
        double sum = 1;
        for (int lag = 1, stride = 1; lag < count / 2 && squares > 0; lag += stride, stride = 1 + lag / 20) {
            double product =
                    residuals.getSubVector(0, count - lag).dotProduct(residuals.getSubVector(lag, count - lag));
            if (product <= 0) {
                break;
            }
            sum += 2 * stride * product / squares;
        }
        return sum;
    }

    private void addSystematicErrors(Uncertainties stated) {
        search.addConductivity();
        search.addHeatCapacity();
        search.addPower(false);
        model.start.ifPresent(start -> {
            // The first row has the noise of any other.
            double noise = Uncertainties.COVERAGE
                    * LogCleaner.noise(search.linearised.residuals().toArray());
            search.addSolved(
                    Source.SCATTER, 1, () -> model.run(search.cases.get(0), 1, OptionalDouble.of(start + noise)));
        });
        // A switch between two rows is known to within half a step.
        double[] steps = model.whereRead((probe, row) -> modelled[probe][row] - modelled[probe][Math.max(0, row - 1)]);
        search.add(Source.SCATTER, 0.5, steps);
        List<Case> deeper = search.with(heater -> heater.withProbes(heater.probes().stream()
                .map(probe -> new Probe(
                        probe.name(), ProbeDepths.moved(heater, probe.at(), stated.position()), probe.offset()))
                .toList()));
        double[][] displaced = stated.position() > 0 ? model.solve(deeper, 1).values() : modelled;
        for (int index = 0; index < modelled.length; index++) {
            int own = index;
            search.add(Source.TEMPERATURE, stated.temperature(), model.whereRead((probe, row) -> probe == own ? 1 : 0));
            if (!search.isFitted(model.probes.get(own), Probe::at)) {
                double[] change = MathArrays.ebeSubtract(displaced[own], modelled[own]);
                search.add(Source.POSITION, 1, model.whereRead((probe, row) -> probe == own ? change[row] : 0));
            }
        }
    }
}
