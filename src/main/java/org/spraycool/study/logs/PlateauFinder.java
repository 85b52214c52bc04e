package org.spraycool.study.logs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;

/**
 * Finds the stretches of each step of the power in which a sliding window shows no trend. The window must stay level
 * while it slides by half its length, which the top of a peak cannot do. A step that ended before that gives its end, if
 * it was settling. Only the probes in the block are judged.
 */
final class PlateauFinder {
    static final int BINS_IN_A_HOLD = 12;
    private static final double WINDOWS_IN_A_HOLD = 1.5;
    private static final int FEWEST_BINS = 4;

    /** The power may move by 0.5% a minute within a window, and by 2% over a whole stretch. */
    private static final double POWER_DRIFT = 0.005 / 60;

    private static final double POWER_RAMP = 0.02;

    /** Levels are the same if the allowed drift would join them within this many seconds. */
    private static final double SAME_LEVEL = 150;

    /** A step is settling if its last drift is below this share of its mean drift: after 1.3 time constants. */
    private static final double SETTLING = 0.5;

    /** The shortest plateau that can be told in this log, s. */
    final double hold;

    private final TimeBins bins;
    private final double[] time;
    private final double[] power;
    private final Steadiness steadiness;
    private final List<PowerStep> steps;
    private final double interval;
    private final double window;
    private final double powerNoise;
    private final double probeNoise;

    /** Bins from first to last. */
    private record Stretch(int first, int last) {}

    PlateauFinder(TimeBins bins, Steadiness steadiness) {
        this.bins = bins;
        this.steadiness = steadiness;
        time = bins.time();
        power = bins.power();
        interval = LogCleaner.median(MapArithmetic.steps(time));
        probeNoise = bins.block.stream()
                .mapToDouble(probe -> LogCleaner.noise(probe.readings()))
                .reduce(0, Math::max);
        // Even an exact supply is logged with a last digit that flickers about zero.
        powerNoise = LogCleaner.noise(power)
                + 1e-4 * Math.max(0, MapArithmetic.statistics(power).getMax());
        steps = PowerStep.of(power, powerNoise);
        double resolution = bins.block.stream()
                .mapToDouble(own -> LogCleaner.resolution(bins.log.readingsOf(own.probe())))
                .reduce(0, Math::max);
        // A slope over a window w has a standard error of noise × sqrt(12 interval / w³). At a third of the limit,
        // noise neither hides a ramp nor breaks a plateau. A ramp must also cross a step of the logger.
        double forNoise = Math.cbrt(12 * interval * Math.pow(3 * probeNoise / steadiness.drift(), 2));
        double forHold = Math.max(steadiness.hold(), resolution / steadiness.drift()) / WINDOWS_IN_A_HOLD;
        window = Math.max(forHold, Math.max(forNoise, FEWEST_BINS * interval));
        hold = WINDOWS_IN_A_HOLD * window;
    }

    /** The plateaus, as judged by these probes of the block. */
    List<Plateau> find(List<Log.Channel> judged) {
        List<double[]> probes = judged.stream().map(Log.Channel::readings).toList();
        List<Plateau> plateaus = new ArrayList<>();
        for (PowerStep step : steps) {
            List<Plateau> level = levelStretches(probes, step).stream()
                    .flatMap(stretch -> secondHalf(probes, step, stretch).stream())
                    .toList();
            plateaus.addAll(level);
            if (level.isEmpty()
                    && steadiness.settling()
                    && !Double.isNaN(step.power())
                    && !bins.isUnpowered(step.power())) {
                // The probes follow a wandering supply, and their trend shows only over a longer time.
                int brief = step.last() - 1 - binsInWindow();
                int half = step.wander() > 0 ? Math.min(brief, (step.first() + step.last()) / 2) : brief;
                settlingEnd(probes, step, half)
                        .or(() -> settlingEnd(probes, step, brief))
                        .ifPresent(plateaus::add);
            }
        }
        return plateaus;
    }

    /** The last third of the log's first step, if that has no power. */
    Optional<Plateau> unpoweredStart() {
        PowerStep start = steps.get(0);
        int length = start.last() - start.first();
        return bins.isUnpowered(start.power()) && length >= FEWEST_BINS
                ? Optional.of(
                        bins.plateau(start.last() - Math.max(FEWEST_BINS, length / 3), start.last() - 1, Double.NaN))
                : Optional.empty();
    }

    private int binsInWindow() {
        return Math.max(FEWEST_BINS, (int) Math.round(window / interval));
    }

    /** Pieces that noise, a wandering supply or a pause of the logger has cut are joined. */
    private List<Stretch> levelStretches(List<double[]> probes, PowerStep step) {
        List<Stretch> stretches = new ArrayList<>();
        int opened = -1;
        int reached = 0;
        int last = step.first();
        for (int first = step.first(); first <= step.last(); first++) {
            while (last <= step.last() && time[last] - time[first] < window - interval / 2) {
                last++;
            }
            if (last <= step.last() && last - first >= FEWEST_BINS - 1 && isLevel(probes, first, last)) {
                opened = opened < 0 ? first : opened;
                reached = last;
            } else if (opened >= 0) {
                Stretch piece = new Stretch(opened, reached);
                int previous = stretches.size() - 1;
                if (time[reached] - time[opened] >= hold - interval / 2) {
                    boolean joins = previous >= 0 && continues(probes, step, stretches.get(previous), piece);
                    stretches.add(joins ? new Stretch(stretches.remove(previous).first(), reached) : piece);
                }
                opened = -1;
            }
        }
        return stretches;
    }

    private boolean isLevel(List<double[]> probes, int first, int last) {
        boolean paused = IntStream.range(first, last).anyMatch(bin -> time[bin + 1] - time[bin] > window / 2);
        return !paused
                && Math.abs(drift(probes, first, last)) <= steadiness.drift()
                && !powerMoves(first, last, POWER_DRIFT * (time[last] - time[first]));
    }

    /** The fastest trend of any probe, K/s; NaN if none has readings. */
    private double drift(List<double[]> probes, int first, int last) {
        return probes.stream()
                .map(channel -> bins.slope(channel, first, last))
                .filter(Double::isFinite)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
    }

    /** Whether the power's trend changes it by more than this share of itself, and by more than its noise. */
    private boolean powerMoves(int first, int last, double share) {
        double change = bins.slope(power, first, last) * (time[last] - time[first]);
        double noise = 4 * powerNoise * Math.sqrt(12.0 / (last - first + 1));
        return Math.abs(change) > share * Math.abs(bins.mean(power, first, last).value()) + noise;
    }

    /** Whether the probes keep their level from the end of one stretch to the start of the next. */
    private boolean continues(List<double[]> probes, PowerStep step, Stretch before, Stretch after) {
        int from = Math.max(before.first(), before.last() - binsInWindow());
        int to = Math.min(after.last(), after.first() + binsInWindow());
        return probes.stream().allMatch(channel -> {
            double level = bins.mean(channel, from, before.last()).value();
            // A probe's rise goes with the power, and it may creep at the allowed drift meanwhile.
            double rise = level - MapArithmetic.statistics(channel).getMin();
            double band = steadiness.drift() * (SAME_LEVEL + (step.wander() > 0 ? time[to] - time[from] : 0))
                    + step.wander() * rise;
            return !(Math.abs(bins.mean(channel, after.first(), to).value() - level) > band + 2 * probeNoise)
                    && IntStream.range(before.last(), after.first())
                            .noneMatch(bin -> Math.abs(channel[bin] - level) > band + 5 * probeNoise);
        });
    }

    /** The second half is nearer to the steady state. Empty for a slow ramp, which shows in its total change. */
    private Optional<Plateau> secondHalf(List<double[]> probes, PowerStep step, Stretch stretch) {
        // The last bin may hold the start of the next step.
        int last = stretch.last() - 1;
        int first = (stretch.first() + last + 1) / 2;
        while (first > stretch.first() && time[last] - time[first] < window) {
            first--;
        }
        double drift = drift(probes, first, last);
        // At a steady power, a slow change is put down to the room.
        boolean ramp = bins.mean(power, stretch.first(), last).isKnown()
                ? powerMoves(stretch.first(), last, POWER_RAMP + step.wander())
                : Math.abs(drift) * (time[last] - time[first]) > 2 * steadiness.drift() * SAME_LEVEL;
        return Math.abs(drift) <= steadiness.drift() && !ramp
                ? Optional.of(bins.plateau(first, last, drift))
                : Optional.empty();
    }

    private Optional<Plateau> settlingEnd(List<double[]> probes, PowerStep step, int first) {
        int last = step.last() - 1;
        if (first <= step.first() || powerMoves(step.first(), last, POWER_RAMP + step.wander())) {
            return Optional.empty();
        }
        double length = time[last] - time[step.first()];
        boolean moved = false;
        for (double[] channel : probes) {
            double change = bins.mean(channel, first, last).value() - channel[Math.max(0, step.first() - 1)];
            double slope = bins.slope(channel, first, last);
            if (Math.abs(slope) > steadiness.drift() && !(slope * change > 0 && slope / change * length < SETTLING)) {
                return Optional.empty();
            }
            moved |= Math.abs(change) > steadiness.drift() * SAME_LEVEL;
        }
        return moved && length >= 2 * hold
                ? Optional.of(bins.plateau(first, last, drift(probes, first, last)))
                : Optional.empty();
    }
}
