package org.spraycool.study.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.logs.Polyline;

/** The points of a run that share their conditions, as the rising and the falling branch of one boiling curve. */
public final class MeasuredBranches {
    /** A load that differs by less than this share from the one before stays on its branch. */
    private static final double SAME_LOAD = 0.015;

    /** A smaller excess over the developed curve is scatter, K. */
    private static final double LEAST_OVERSHOOT = 1;

    /** In the log's order. */
    public final List<ReducedPoint> points;
    /** The wall model's curve at these conditions, up to its CHF; empty if there is none. */
    public final List<BoilingCurve.Point> predicted;
    /** The sound points, by rising flux, if their temperature rises too; otherwise the branch that has more. */
    public final List<ReducedPoint> unmixed;
    /** As many of those as make a table for the wall. */
    public final List<ReducedPoint> table;

    private final List<ReducedPoint> sound;
    private final Set<Integer> falling = new HashSet<>();
    private final Map<Integer, Double> overshoots = new HashMap<>();

    /** Whether the load was last raised or lowered. */
    public enum Branch {
        RISING,
        FALLING
    }

    /** Takes those of a run's points, which are in the log's order, that have this case. */
    MeasuredBranches(Case given, List<ReducedPoint> run, List<BoilingCurve.Point> predicted) {
        this.predicted = predicted;
        points =
                run.stream().filter(point -> point.line().given().equals(given)).toList();
        sound = points.stream()
                .filter(point -> point.isHeated() && !point.plateau().pastBurnout())
                .filter(point -> point.state() != ReducedPoint.State.ABOVE_POWER)
                .sorted(Comparator.comparingDouble(MeasuredBranches::flux))
                .toList();
        for (int index = 1; index < run.size(); index++) {
            if (falls(run.get(index - 1), run.get(index))) {
                falling.add(run.get(index).number());
            }
        }
        List<ReducedPoint> rising = upToTheTop(Branch.RISING);
        List<ReducedPoint> lowered = upToTheTop(Branch.FALLING);
        rising.forEach(point -> findOvershoot(point, lowered));
        boolean alike = monotonic(sound).size() == sound.size() && overshoots.isEmpty();
        unmixed = alike ? sound : lowered.size() > rising.size() ? lowered : rising;
        table = monotonic(unmixed);
    }

    /** Files may be given in any order, so a log's first plateau falls only if that log starts hotter. */
    private boolean falls(ReducedPoint from, ReducedPoint to) {
        double ofPower = to.plateau().power().value() - from.plateau().power().value();
        double change = Double.isNaN(ofPower) ? flux(to) - flux(from) : ofPower;
        double before =
                Double.isNaN(ofPower) ? flux(from) : from.plateau().power().value();
        if (!to.plateau().history().equals(from.plateau().history())) {
            double[] read = to.plateau().history().heating();
            return change < 0 && read.length > 0 && read[0] > read[read.length / 2] + LEAST_OVERSHOOT;
        }
        return Math.abs(change) < SAME_LOAD * Math.abs(before) ? falling.contains(from.number()) : change < 0;
    }

    /** The sound points of one branch. The highest point belongs to both. */
    private List<ReducedPoint> upToTheTop(Branch wanted) {
        boolean exists = sound.stream().anyMatch(point -> branch(point) == wanted);
        return sound.stream()
                .filter(point -> branch(point) == wanted || (exists && isLast(point, sound)))
                .toList();
    }

    /** The surface once it boils is the falling branch at the same flux, or a later point at a higher flux. */
    private void findOvershoot(ReducedPoint point, List<ReducedPoint> lowered) {
        DoubleStream later = sound.stream()
                .filter(other -> other.number() > point.number() && flux(other) > (1 - SAME_LOAD) * flux(point))
                .mapToDouble(MeasuredBranches::temperature);
        double onTheWayDown = Polyline.at(lowered, MeasuredBranches::flux, MeasuredBranches::temperature, flux(point));
        double excess = temperature(point)
                - later.reduce(Double.isNaN(onTheWayDown) ? temperature(point) : onTheWayDown, Math::min);
        if (branch(point) == Branch.RISING
                && excess > LEAST_OVERSHOOT
                && !(point.superheat().value() < 0)) {
            overshoots.put(point.number(), excess);
        }
    }

    public Branch branch(ReducedPoint point) {
        return falling.contains(point.number()) ? Branch.FALLING : Branch.RISING;
    }

    /** How much hotter a rising point above saturation is than the surface once it boils, K; NaN if it is not. */
    public double overshoot(ReducedPoint point) {
        return overshoots.getOrDefault(point.number(), Double.NaN);
    }

    /** The highest sound point that a burnout followed. */
    public Optional<ReducedPoint> lastSteady() {
        return sound.stream()
                .filter(point -> point.plateau().burnout().isPresent())
                .reduce((lower, higher) -> higher);
    }

    boolean isTopLeftOut(ReducedPoint point) {
        return isLast(point, unmixed) && !isLast(point, table);
    }

    private static boolean isLast(ReducedPoint point, List<ReducedPoint> among) {
        return !among.isEmpty() && among.get(among.size() - 1).number() == point.number();
    }

    private static double flux(ReducedPoint point) {
        return point.flux().value();
    }

    /** The longest subsequence with rising temperatures; of several, the one that reaches the highest flux. */
    private static List<ReducedPoint> monotonic(List<ReducedPoint> heated) {
        List<List<ReducedPoint>> chains = new ArrayList<>();
        for (ReducedPoint point : heated) {
            // By more than the digits that a file keeps.
            double below = temperature(point) - 1e-4;
            List<ReducedPoint> chain = new ArrayList<>(longest(chains.stream()
                    .filter(own -> temperature(own.get(own.size() - 1)) < below)));
            chain.add(point);
            chains.add(chain);
        }
        return longest(chains.stream());
    }

    private static List<ReducedPoint> longest(Stream<List<ReducedPoint>> chains) {
        return chains.reduce(List.of(), (earlier, later) -> later.size() >= earlier.size() ? later : earlier);
    }

    private static double temperature(ReducedPoint point) {
        return point.surfaceTemperature().value();
    }
}
