package org.spraycool.study.reduce;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.reduce.ProbeSet.Factors;
import org.spraycool.study.reduce.ProbeSet.Projection;

/**
 * The added standard deviations of a flux and a surface temperature whose probes do not lie on one line. Each has two
 * parts: the residuals' own scatter, and the move from a line to a parabola, since heat that leaves sideways bends the
 * profile and the bend is largest at the surface, outside the probes.
 *
 * @param flux W/m²
 * @param temperature K
 * @param suspect the one probe without which the others agree
 */
record Misfit(double flux, double temperature, Optional<String> suspect) {
    /** The least deviation assumed, so that rounding of the readings is not taken for a misfit, K. */
    private static final double FINEST = 0.005;

    /** One probe is to blame if the others agree this many times better without it. */
    private static final double ONE_PROBE = 10;

    /**
     * Empty if a chi-squared test at 95% finds the residuals within the stated uncertainties. Under a correction, only the
     * disagreement that the model's own probes do not share counts.
     */
    static Optional<Misfit> of(StraightLine line, Optional<Correction> correction, Uncertainties stated) {
        ProbeSet probeSet = line.probeSet();
        int count = probeSet.sites().size();
        double flux = line.surface().flux();
        double[] resistances = new double[count];
        double[] residuals = new double[count];
        double variance = 0;
        for (int probe = 0; probe < count; probe++) {
            ProbeSet.Site site = probeSet.sites().get(probe);
            Plateau.Mean read = line.plateau().probes().get(site.index());
            Projection up = site.project(site.depth(), read.value(), flux, Factors.NONE);
            Projection misplaced = site.project(site.depth() + stated.position(), read.value(), flux, Factors.NONE);
            resistances[probe] = up.resistance();
            residuals[probe] = correction
                    .map(found -> read.value() - found.model.probes()[site.index()])
                    .orElse(up.temperature());
            double error = Math.hypot(stated.temperature(), misplaced.temperature() - up.temperature());
            variance += (Math.pow(error / Uncertainties.COVERAGE, 2) + Math.pow(read.standardError(), 2)) / count;
        }
        SimpleRegression fit = regression(resistances, residuals, -1);
        int freedom = count - (probeSet.hasGradient() ? 2 : 1);
        double squares = probeSet.hasGradient() ? fit.getSumSquaredErrors() : fit.getTotalSumSquares();
        double chiSquared = squares / Math.max(variance, FINEST * FINEST);
        if (freedom < 1 || new ChiSquaredDistribution(null, freedom).cumulativeProbability(chiSquared) <= 0.95) {
            return Optional.empty();
        } else if (!probeSet.hasGradient()) {
            return Optional.of(new Misfit(0, Math.sqrt(squares / freedom / count), Optional.empty()));
        }
        // What a line leaves of x² is the parabola's own part. Fitting that moves the line by a multiple of x²'s line.
        SimpleRegression square = regression(resistances, MathArrays.ebeMultiply(resistances, resistances), -1);
        double[] parabola =
                MapArithmetic.of(count, i -> resistances[i] * resistances[i] - square.predict(resistances[i]));
        boolean threeDepths = StatUtils.sumSq(parabola) > 1e-4 * Math.pow(fit.getXSumSquares(), 2) / count;
        double bend = threeDepths ? regression(parabola, residuals, -1).getSlope() : 0;
        List<String> suspects = IntStream.range(0, freedom < 2 ? 0 : count)
                .filter(probe ->
                        ONE_PROBE * regression(resistances, residuals, probe).getSumSquaredErrors() < squares)
                .mapToObj(line.probes()::get)
                .toList();
        return Optional.of(new Misfit(
                Math.hypot(fit.getSlopeStdErr(), bend * square.getSlope()),
                Math.hypot(fit.getInterceptStdErr(), bend * square.getIntercept()),
                suspects.size() == 1 ? Optional.of(suspects.get(0)) : Optional.empty()));
    }

    private static SimpleRegression regression(double[] x, double[] y, int leftOut) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).filter(i -> i != leftOut).forEach(i -> line.addData(x[i], y[i]));
        return line;
    }
}
