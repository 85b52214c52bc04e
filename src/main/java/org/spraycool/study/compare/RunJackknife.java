package org.spraycool.study.compare;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.study.compare.Ranking.Refit;
import org.spraycool.study.leastsquares.LinearisedFit;

/** A linearised fit, made again without each run in turn. The readings of a run share errors, such as that of its flow. */
final class RunJackknife {
    /** Without a run that alone determines a key, the slopes' least singular value falls below this share. */
    private static final double SINGULAR = 0.03;

    private final LinearisedFit fit;
    private final Map<String, double[]> steps = new LinkedHashMap<>();

    /** Takes the run of each of the fit's readings. */
    RunJackknife(LinearisedFit fit, List<String> runOfRow) {
        this.fit = fit;
        int keys = fit.values().length;
        RealMatrix all = MatrixUtils.createRealMatrix(runOfRow.size(), keys);
        IntStream.range(0, keys).forEach(key -> all.setColumnVector(key, fit.direction(key)));
        double least = SINGULAR * new SingularValueDecomposition(all).getSingularValues()[keys - 1];
        for (String run : new LinkedHashSet<>(runOfRow)) {
            RealMatrix others = all.copy();
            IntStream.range(0, runOfRow.size())
                    .filter(row -> runOfRow.get(row).equals(run))
                    .forEach(row -> others.setRow(row, new double[keys]));
            SingularValueDecomposition rest = new SingularValueDecomposition(others);
            if (rest.getSingularValues()[keys - 1] >= least) {
                RealVector change = all.operate(rest.getSolver().solve(fit.residuals()));
                steps.put(run, MapArithmetic.of(keys, key -> fit.weights(key).dotProduct(change)));
            }
        }
    }

    /** The keys as the other runs give them; empty if this one is needed to determine some key. */
    Optional<double[]> without(String run) {
        return Optional.ofNullable(steps.get(run)).map(step -> MathArrays.ebeAdd(fit.values(), step));
    }

    /** Of a key's interval, from the scatter between runs; 0 if fewer than two can be left out. */
    double halfWidth(int key) {
        int runs = steps.size();
        double squares = steps.values().stream()
                .mapToDouble(step -> step[key] * step[key])
                .sum();
        return runs < 2
                ? 0
                : new TDistribution(runs - 1).inverseCumulativeProbability((1 + Refit.CONFIDENCE) / 2)
                        * Math.sqrt(squares * (runs - 1) / runs);
    }
}
