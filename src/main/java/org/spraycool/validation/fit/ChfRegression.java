package org.spraycool.validation.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.regression.GLSMultipleLinearRegression;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.validation.Bench;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.FittedRange;
import org.spraycool.wall.interval.RigScatter;
import org.spraycool.wall.interval.SprayConditions;

/**
 * One Gauss–Newton step of generalised least squares for the five constants of CHF, in its logarithm. The points of one
 * rig share an error, so a rig with many points counts for little more than one with few.
 */
final class ChfRegression {
    /** Weighs the points. It is fixed, so that a fit does not depend on the scatter that the last one found. */
    static final RigScatter WEIGHTS = new RigScatter(0.17, 0.18, 1);

    /**
     * The unknowns are ln C, n, k, ln η and ln β. The priors are weak but that of η, which lies between the highest
     * efficiency measured and 1.
     */
    private static final double[] PRIOR = {0, 0, 1, Math.log(0.68), 0};

    private static final double[] PRIOR_DEVIATION = {2, 0.2, 2, 0.24, 1.4};

    /** The variance of the unknown level that a rig's relative points share. */
    private static final double FREE_LEVEL = 1e4;

    final List<Point> points = new ArrayList<>();
    final FittedRange range;
    private final FilmConstants start;

    /** One measured CHF, its prediction at the start, and how the logarithm of that changes with each unknown. */
    record Point(MeasuredChf measured, Simulation simulation, SprayConditions at, double predicted, double[] slopes) {
        double chf(FilmConstants constants) {
            return simulation.run(measured.with(constants)).chf().orElseThrow().flux();
        }
    }

    ChfRegression(Bench bench, List<MeasuredChf> table, FilmConstants start) {
        this.start = start;
        table.forEach(measured -> points.add(linearised(bench.simulation(), measured)));
        range = FittedRange.of(conditions(MeasuredChf::isAbsolute), conditions(MeasuredChf::covered));
    }

    private List<SprayConditions> conditions(Predicate<MeasuredChf> wanted) {
        return points.stream()
                .filter(point -> wanted.test(point.measured))
                .map(Point::at)
                .toList();
    }

    private Point linearised(Simulation simulation, MeasuredChf measured) {
        Result result = simulation.run(measured.with(start));
        SprayConditions at = (SprayConditions) result.wallErrors().orElseThrow().conditions();
        double[] slopes = new double[PRIOR.length];
        Point point =
                new Point(measured, simulation, at, result.chf().orElseThrow().flux(), slopes);
        for (int unknown = 0; unknown < slopes.length; unknown++) {
            double[] step = new double[slopes.length];
            step[unknown] = -0.1;
            slopes[unknown] = Math.log(point.chf(moved(step)) / point.predicted) / step[unknown];
        }
        return point;
    }

    /** The constants that are found on the rigs that pass a test. */
    FilmConstants fit(Predicate<String> rigs) {
        List<Point> used =
                points.stream().filter(point -> rigs.test(point.measured.rig())).toList();
        double[] unknowns = {
            Math.log(start.chfScale()),
            start.sizeExponent(),
            start.subcoolingGain(),
            Math.log(start.efficiency()),
            Math.log(start.filmWeight())
        };
        int rows = used.size() + unknowns.length;
        double[] gap = new double[rows];
        double[][] slopes = new double[rows][unknowns.length];
        double[][] covariance = new double[rows][rows];
        for (int row = 0; row < used.size(); row++) {
            Point point = used.get(row);
            gap[row] = Math.log(point.measured.flux() / point.predicted);
            slopes[row] = point.slopes;
            for (int column = 0; column < used.size(); column++) {
                covariance[row][column] = shared(point, used.get(column));
            }
            covariance[row][row] += Math.pow(Math.hypot(point.measured.basis().doubt, RigScatter.REPEATABILITY), 2);
        }
        for (int unknown = 0; unknown < unknowns.length; unknown++) {
            int row = used.size() + unknown;
            gap[row] = PRIOR[unknown] - unknowns[unknown];
            slopes[row][unknown] = 1;
            covariance[row][row] = PRIOR_DEVIATION[unknown] * PRIOR_DEVIATION[unknown];
        }
        GLSMultipleLinearRegression regression = new GLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(gap, slopes, covariance);
        return moved(regression.estimateRegressionParameters());
    }

    private double shared(Point one, Point other) {
        if (!one.measured.rig().equals(other.measured.rig())
                || one.measured.isAbsolute() != other.measured.isAbsolute()) {
            return 0;
        }
        return one.measured.isAbsolute() ? WEIGHTS.covariance(one.at, other.at, range) : FREE_LEVEL;
    }

    private FilmConstants moved(double[] by) {
        return new FilmConstants(
                start.chfScale() * Math.exp(by[0]),
                start.denseExponent(),
                start.thinExponent(),
                start.sizeExponent() + by[1],
                start.subcoolingGain() + by[2],
                start.efficiency() * Math.exp(by[3]),
                start.filmWeight() * Math.exp(by[4]),
                start.nucleateShare());
    }
}
