package org.spraycool.validation.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.format.text.InputException;
import org.spraycool.validation.Bench;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.FittedRange;
import org.spraycool.wall.interval.RigScatter;

/**
 * The default spray model fitted on the table of rigs, and each rig predicted by a fit without it.
 *
 * @param scatter of CHF between rigs
 */
public record WallFit(
        FilmConstants constants, CurveFit curve, RigScatter scatter, FittedRange range, List<Predicted> points) {
    private static final int MOST_STEPS = 6;

    /** The fit has settled when no constant moves by more than this. */
    private static final double SETTLED = 0.01;

    /** In W/m². The interval is about the prediction that is made with the point's rig left out. */
    public record Predicted(MeasuredChf known, double fitted, double leftOut, double low, double high) {
        public String rig() {
            return known.rig();
        }
    }

    /**
     * Means of predicted over measured CHF, less 1, with the rigs weighted equally.
     *
     * @param error the absolute value, with the constants of all rigs
     * @param leftOutBias with its sign
     */
    public record Errors(double error, double leftOutError, double leftOutBias) {
        static Errors of(List<Predicted> points) {
            return new Errors(
                    byRig(points, point -> Math.abs(point.fitted / point.known.flux() - 1)),
                    byRig(points, point -> Math.abs(point.leftOut / point.known.flux() - 1)),
                    byRig(points, point -> point.leftOut / point.known.flux() - 1));
        }
    }

    /**
     * What the manifest checks.
     *
     * @param below the number of measurements under their interval
     * @param drift the largest difference between a number of this fit and of the program's own file; 1 if a range differs
     */
    public record Figures(
            Errors covered, Map<String, Errors> rigs, long below, long above, double drift, CurveFit curve) {}

    /** Starts from the program's own constants, and keeps them if they have settled. */
    public static WallFit of(Bench bench) {
        List<MeasuredChf> table = MeasuredChf.all(bench);
        FilmConstants constants = FilmConstants.FITTED;
        for (int step = 0; step < MOST_STEPS; step++) {
            ChfRegression regression = new ChfRegression(bench, table, constants);
            CurveFit curve = CurveFit.of(bench, table, regression.fit(rig -> true));
            if (MathArrays.distanceInf(curve.constants().values(), constants.values()) < SETTLED) {
                return crossValidated(constants, regression, curve);
            }
            constants = curve.constants();
        }
        throw InputException.of("the fit of the wall model does not settle", "Check the newest rows of spray-chf.csv.");
    }

    private static WallFit crossValidated(FilmConstants constants, ChfRegression regression, CurveFit curve) {
        List<ChfRegression.Point> absolute = regression.points.stream()
                .filter(point -> point.measured().isAbsolute())
                .toList();
        double[] leftOut = absolute.stream()
                .mapToDouble(point -> point.chf(
                        regression.fit(rig -> !rig.equals(point.measured().rig()))))
                .toArray();
        Function<RigScatter, List<Predicted>> predictions = scatter -> IntStream.range(0, leftOut.length)
                .mapToObj(index -> predicted(absolute.get(index), leftOut[index], scatter, regression.range))
                .toList();
        RigScatter scatter = scatter(covered(predictions.apply(ChfRegression.WEIGHTS)));
        return new WallFit(constants, curve, scatter, regression.range, predictions.apply(scatter));
    }

    private static Predicted predicted(
            ChfRegression.Point point, double leftOut, RigScatter scatter, FittedRange range) {

        double deviation =
                Math.hypot(Math.sqrt(scatter.covariance(point.at(), point.at(), range)), RigScatter.REPEATABILITY);
        double ratio = Math.exp(RigScatter.Z_90 * deviation);
        return new Predicted(point.measured(), point.predicted(), leftOut, leftOut / ratio, leftOut * ratio);
    }

    /** The root mean square of the left-out errors, widened by Student's t because it rests on few rigs. */
    private static RigScatter scatter(List<Predicted> points) {
        long rigs = points.stream().map(Predicted::rig).distinct().count();
        double total = Math.sqrt(byRig(points, point -> Math.pow(Math.log(point.leftOut / point.known.flux()), 2)))
                * new TDistribution((double) rigs).inverseCumulativeProbability(0.95)
                / RigScatter.Z_90;
        double rig = ChfRegression.WEIGHTS.rig();
        double rest = total * total - rig * rig - RigScatter.REPEATABILITY * RigScatter.REPEATABILITY;
        // The form was chosen on these same points, so small errors are no ground for narrower intervals.
        return new RigScatter(rig, Math.max(ChfRegression.WEIGHTS.conditions(), Math.sqrt(Math.max(0, rest))), 1);
    }

    private static List<Predicted> covered(List<Predicted> points) {
        return points.stream().filter(point -> point.known.covered()).toList();
    }

    private static double byRig(List<Predicted> points, ToDoubleFunction<Predicted> term) {
        return points.stream()
                .collect(Collectors.groupingBy(Predicted::rig, Collectors.averagingDouble(term)))
                .values()
                .stream()
                .collect(Collectors.averagingDouble(Double::doubleValue));
    }

    public Figures figures() {
        double drift = Math.max(
                MathArrays.distanceInf(constants.values(), FilmConstants.FITTED.values()),
                Math.abs(scatter.conditions() - RigScatter.CHF.conditions()));
        return new Figures(
                Errors.of(covered(points)),
                points.stream()
                        .collect(Collectors.groupingBy(
                                Predicted::rig, Collectors.collectingAndThen(Collectors.toList(), Errors::of))),
                points.stream().filter(point -> point.known.flux() < point.low).count(),
                points.stream().filter(point -> point.known.flux() > point.high).count(),
                range.ranges().equals(FittedRange.DECLARED.ranges()) ? drift : 1,
                curve);
    }
}
