package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.study.compare.Pool.Point;
import org.spraycool.wall.correlation.ModelHeadings;

/**
 * Models scored on the same points, and their refits.
 *
 * @param entries the least weighted error first
 */
public record Ranking(Pool pool, List<Entry> entries, List<Refit> refits) {
    /** A best model that is further off than this on average describes some other experiment. */
    private static final double POOR_FIT = 0.5;

    /**
     * One model's predictions of the pool.
     *
     * @param outside the points that are outside its range
     * @param reasons the ranges that it leaves
     * @param tiedWithBest whether its weighted error is within two standard errors of the first model's
     */
    public record Entry(
            ModelDescriptor model,
            double[][] values,
            Set<Point> outside,
            List<ResultWarning> reasons,
            PredictionErrors errors,
            boolean tiedWithBest) {

        public String name() {
            return model.name();
        }
    }

    /** Ranks the models that can predict every observation, and that add something on at least one. */
    public static Ranking of(Pool pool, List<String> refits) {
        List<Observation> all = pool.observations();
        List<Candidate> models = all.get(0).predictions().values().stream()
                .map(Observation.Prediction::model)
                .filter(model -> all.stream().allMatch(one -> one.predictions().containsKey(model.name())))
                .filter(model -> all.stream().anyMatch(one -> one.needs(model.name())))
                .toList();
        List<Candidate> order = models.stream()
                .sorted(Comparator.comparingDouble(model -> pool.weightedError(values(pool, model))))
                .toList();
        List<Candidate> formulas = models.stream()
                .filter(model -> !model.constants().isEmpty()
                        || model.descriptor().kind().equals(ModelHeadings.OWN))
                .toList();
        return new Ranking(
                pool,
                order.stream().map(model -> entry(pool, model, order.get(0))).toList(),
                refits.stream()
                        .distinct()
                        .map(name -> new Refitter(pool, Candidate.named(formulas, name, "--refit")).fit())
                        .toList());
    }

    public Entry best() {
        return entries.get(0);
    }

    private static double[][] values(Pool pool, Candidate model) {
        return pool.values(observation -> observation.prediction(model.name()).values());
    }

    private static Entry entry(Pool pool, Candidate model, Candidate best) {
        Set<Point> outside = new HashSet<>();
        Map<String, List<ResultWarning>> byRange = new LinkedHashMap<>();
        for (Point point : pool.points()) {
            Observation.Prediction own = pool.observation(point).prediction(model.name());
            List<ResultWarning> left = new ArrayList<>(own.model().ranges().apply(point.spray(), point.temperature()));
            own.warnings().stream().filter(Ranking::isOutOfRange).forEach(left::add);
            for (ResultWarning warning : left) {
                outside.add(point);
                String range =
                        warning.range().map(ResultWarning.LeftRange::tested).orElse("");
                byRange.computeIfAbsent(range, key -> new ArrayList<>()).add(warning);
            }
        }
        double[][] values = values(pool, model);
        return new Entry(
                model.descriptor(),
                values,
                outside,
                byRange.values().stream()
                        .map(alike -> merged(alike, pool.points().size()))
                        .toList(),
                Pool.errors(pool.points(), values),
                !model.name().equals(best.name()) && isTied(pool, values, values(pool, best)));
    }

    private static boolean isOutOfRange(ResultWarning warning) {
        return warning.kind() == WarningKind.OUT_OF_RANGE;
    }

    /**
     * The points of a run share its errors, so a model that leads on some run must also lag by two standard errors
     * between the runs.
     */
    private static boolean isTied(Pool pool, double[][] values, double[][] best) {
        ToDoubleFunction<Point> lag = point -> Math.abs(point.error(values)) - Math.abs(point.error(best));
        double[] lags = pool.points().stream().mapToDouble(lag).toArray();
        double mean = StatUtils.mean(lags);
        List<DoubleSummaryStatistics> runs = pool.runs().values().stream()
                .map(run -> run.stream().mapToDouble(lag).summaryStatistics())
                .toList();
        double[] aboutMean = runs.stream()
                .mapToDouble(run -> run.getSum() - mean * run.getCount())
                .toArray();
        boolean leads = runs.stream().anyMatch(run -> run.getSum() < 0);
        double betweenRuns = leads ? runs.size() * StatUtils.variance(aboutMean) : 0;
        return mean <= 2 * Math.sqrt(Math.max(lags.length * StatUtils.variance(lags), betweenRuns)) / lags.length;
    }

    /** One warning for the points outside one range. It keeps their value if every point has the same. */
    private static ResultWarning merged(List<ResultWarning> alike, int points) {
        String count = alike.size() + " of " + points + " points outside it";
        return alike.get(0)
                .range()
                .filter(left -> Collections.frequency(alike, alike.get(0)) < points)
                .map(left -> ResultWarning.outOfRange(left.model(), left.tested(), count))
                .orElse(alike.get(0));
    }

    /**
     * Those of the runs, and of the first model; the ranking itself gives the others' ranges. Of runs that share a kind
     * of warning, the first stands for all.
     */
    public List<ResultWarning> warnings() {
        List<ResultWarning> all = new ArrayList<>(best().reasons);
        Set<WarningKind> given = EnumSet.noneOf(WarningKind.class);
        boolean pooled = pool.runs().size() > 1;
        for (Observation one : pool.observations()) {
            Stream<ResultWarning> ofBest =
                    one.prediction(best().name()).warnings().stream().filter(warning -> !isOutOfRange(warning));
            Stream.concat(one.warnings().stream(), ofBest)
                    .filter(warning ->
                            given.add(warning.kind()) || pool.observations().size() == 1)
                    .forEach(warning -> all.add(pooled ? warning.about("First seen in " + one.run()) : warning));
        }
        double error = best().errors.meanAbsoluteRelative();
        if (error > POOR_FIT) {
            all.add(new ResultWarning(
                    WarningKind.POOR_FIT,
                    Text.format("Even the first model, %s, is off by %.0f%% on average.", best().name(), 100 * error),
                    "Check the measurements' unit, and that the case describes the experiment."));
        }
        return all;
    }

    /**
     * A correlation's constants, fitted to a pool.
     *
     * @param points how many it was fitted on
     * @param values the refitted correlation's prediction of the pool
     * @param leftOut on each fitted point, from the linearised fit without its run; without the point, if there is one run
     * @param notes what the data cannot settle, in sentences
     */
    public record Refit(
            ModelDescriptor model,
            List<Estimate> constants,
            int points,
            double[][] values,
            double[][] leftOut,
            List<String> notes) {

        public static final double CONFIDENCE = 0.95;

        /** One constant. If it was held at its published value, the ends of its interval are NaN. */
        public record Estimate(String model, String name, double published, double value, double low, double high) {}

        public String name() {
            return model.name();
        }
    }
}
