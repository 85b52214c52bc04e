package org.spraycool.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.wall.correlation.LocalSpray;

/**
 * The compared points of one or more runs. A prediction of them is an array of values for each observation.
 *
 * @param floor the share of a run's largest value below which a point has no relative error
 */
public record Pool(List<Observation> observations, List<Point> points, double floor) {
    public static final double USUAL_FLOOR = 0.05;

    /**
     * A heater of a map, or a plateau.
     *
     * @param index within its observation
     * @param weight the inverse of its run's mean, so that a run in water does not outweigh ten in a dielectric
     * @param least the floor of its run
     */
    public record Point(
            String run,
            int observation,
            int index,
            LocalSpray spray,
            double temperature,
            double measured,
            double weight,
            double least) {

        public double of(double[][] values) {
            return values[observation][index];
        }

        /** Predicted less measured, as a share of the run's mean. */
        double error(double[][] predicted) {
            return weight * (of(predicted) - measured);
        }
    }

    public static Pool of(List<Observation> observations, double floor) {
        List<Point> points = new ArrayList<>();
        for (int observation = 0; observation < observations.size(); observation++) {
            Observation one = observations.get(observation);
            double[] run = observations.stream()
                    .filter(other -> other.run().equals(one.run()))
                    .flatMapToDouble(other -> Arrays.stream(other.measured()).filter(Double::isFinite))
                    .toArray();
            double weight = run.length / Arrays.stream(run).map(Math::abs).sum();
            double least = floor * StatUtils.max(run);
            List<LocalSpray> sprays = one.local().meanSprays();
            double[] wall = one.local().meanTemperatures();
            for (int i = 0; i < wall.length; i++) {
                if (!Double.isNaN(one.measured()[i])) {
                    points.add(new Point(
                            one.run(), observation, i, sprays.get(i), wall[i], one.measured()[i], weight, least));
                }
            }
        }
        return new Pool(observations, points, floor);
    }

    /** The points of each run, by its label. */
    public Map<String, List<Point>> runs() {
        return points.stream().collect(Collectors.groupingBy(Point::run, LinkedHashMap::new, Collectors.toList()));
    }

    public Observation observation(Point point) {
        return observations.get(point.observation);
    }

    public double[][] values(Function<Observation, double[]> values) {
        return observations.stream().map(values).toArray(double[][]::new);
    }

    /** The errors on some of a pool's points. */
    public static PredictionErrors errors(List<Point> points, double[][] predicted) {
        return PredictionErrors.of(
                points.stream().mapToDouble(point -> point.of(predicted)).toArray(),
                points.stream().mapToDouble(Point::measured).toArray(),
                index -> points.get(index).least);
    }

    /** The mean absolute error, each as a share of its run's mean. */
    public double weightedError(double[][] predicted) {
        return points.stream()
                .mapToDouble(point -> Math.abs(point.error(predicted)))
                .average()
                .orElseThrow();
    }
}
