package org.spraycool.study.invert.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.input.TemperatureFrames;
import org.spraycool.study.invert.map.FrameSummary;
import org.spraycool.study.invert.map.FrameSummary.Change;
import org.spraycool.study.invert.map.Video;

/** Decides whether a file's frames are a video, and refuses one that cannot be solved with an {@link InputException}. */
record VideoChecks(TemperatureFrames read, FrameSummary summary, Place place) {
    private static final int FEWEST_FRAMES = 8;
    private static final int MOST_DROPPED = 3;

    /** A camera's own drift and flicker stay under this many kelvin. */
    private static final double FLICKER = 0.05;

    /** A camera's noise parts two frames by more than this many kelvin RMS. A simulation that settles comes closer. */
    private static final double LEAST_NOISE = 0.005;

    /**
     * Empty if the frames are one steady picture. None of those that change is ever solved as steady.
     *
     * @param rate that the user gives, Hz
     * @param averaged whether their mean was asked for
     */
    Optional<Video> video(OptionalDouble rate, boolean averaged) {
        double[] clock = read.times().clock();
        Optional<Double> tick = read.times().tick();
        if (rate.isEmpty() && (summary.change() < FLICKER || (averaged && tick.isEmpty()))) {
            return Optional.empty();
        }
        require(
                rate.isPresent() || tick.isPresent(),
                "these " + clock.length + " frames change, by up to " + Text.significant(summary.change(), 2)
                        + " K RMS, and nothing gives their frame rate, without which the heat stored in the plate is unknown",
                "Give --frame-rate, as in \"500 Hz\", or store times with a unit in the file. --frame mean solves their mean"
                        + " as steady, which is right over whole pulses. Save separate steady states in separate files.");
        require(
                clock.length >= FEWEST_FRAMES,
                "a video needs " + FEWEST_FRAMES + " frames to show the heat that is stored, and this has "
                        + clock.length,
                "Give a longer video, or a steady picture without --frame-rate.");
        int[] ticks = ticks();
        int last = clock.length - 1;
        double own = tick.orElse(Double.NaN) * (clock[last] - clock[0]) / ticks[last];
        require(
                rate.isEmpty() || tick.isEmpty() || Math.abs(own * rate.getAsDouble() - 1) <= 0.02,
                "the file's own frame rate is " + Text.significant(1 / own, 4)
                        + " Hz, which is not that of --frame-rate",
                "Leave the option out, or correct the file.");
        requireReadings();
        requireNoJump(ticks);
        double step = Double.isNaN(own) ? 1 / rate.orElseThrow() : own;
        return Optional.of(new Video(read.frames(), ticks, step, clock[0] * tick.orElse(0.0)));
    }

    private void require(boolean holds, String problem, String suggestion) {
        if (!holds) {
            throw place.error(problem, suggestion);
        }
    }

    /** Each frame's place in an even run of steps. */
    private int[] ticks() {
        double[] clock = read.times().clock();
        double[] steps = MapArithmetic.of(clock.length - 1, i -> clock[i + 1] - clock[i]);
        double median = new Median().evaluate(steps);
        // Times are often rounded, so the mean of the ordinary steps is better than their median.
        double usual = Arrays.stream(steps)
                .filter(step -> Math.abs(step / median - 1) <= 0.5)
                .average()
                .orElse(0);
        int[] ticks = new int[clock.length];
        for (int i = 0; i < steps.length; i++) {
            double count = steps[i] / usual;
            require(
                    usual > 0 && count > 0.6 && count < MOST_DROPPED + 1.4 && Math.abs(count - Math.rint(count)) < 0.4,
                    "the frames are not evenly spaced: their times or numbers go from " + Text.significant(clock[i], 8)
                            + " to " + Text.significant(clock[i + 1], 8) + " after frame " + (i + 1)
                            + ", in usual steps of " + Text.significant(median, 3),
                    "Cut the video there. Up to " + MOST_DROPPED + " frames in a row may be missing.");
            ticks[i + 1] = ticks[i] + (int) Math.round(count);
        }
        return ticks;
    }

    /** Refuses a frame that is blank, or that repeats the one before it. */
    private void requireReadings() {
        List<Change> changes = summary.changes();
        int most = changes.stream().mapToInt(Change::readings).max().orElseThrow();
        for (int i = 0; i < changes.size(); i++) {
            require(
                    2 * changes.get(i).readings() >= most,
                    "frame " + (i + 1) + " lacks most of its readings",
                    "Cut the video there, or leave that frame and its time out.");
            long repeats = i > 0 && changes.get(i).step() > LEAST_NOISE
                    ? changes.stream()
                            .skip(i + 1L)
                            .takeWhile(next -> next.step() == 0)
                            .count()
                    : 0;
            require(
                    repeats == 0 || summary.change() < FLICKER,
                    "frames " + (i + 2) + " to " + (i + 1 + repeats) + " repeat frame " + (i + 1)
                            + " exactly, as when a camera closes its shutter to recalibrate, and a repeat is no reading",
                    "Cut the video there, or record with the camera's automatic recalibration (NUC) off.");
        }
    }

    /**
     * Refuses a step of the mean temperature far outside those on both sides, which would pass for a peak of flux. A
     * sudden change of flux makes none, since the steps after it differ from those before. Pulses that are shorter than a
     * frame do, but they come again, and cool a plate that is otherwise not cooling.
     */
    private void requireNoJump(int[] ticks) {
        double[] levels = summary.changes().stream().mapToDouble(Change::level).toArray();
        double[] rates =
                MapArithmetic.of(levels.length - 1, i -> (levels[i + 1] - levels[i]) / (ticks[i + 1] - ticks[i]));
        double[] excess =
                MapArithmetic.of(rates.length - 2, i -> Math.abs(rates[i + 1] - new Median().evaluate(rates, i, 3)));
        double usual = Arrays.stream(excess).sorted().toArray()[(excess.length - 1) * 9 / 10];
        int[] jumps = IntStream.range(1, rates.length - 1)
                .filter(i -> excess[i - 1] > Math.max(FLICKER, 5 * usual))
                .filter(i -> excess[i - 1] > 2 * Math.abs(rates[i + 1] - rates[i - 1]) + 0.6 * Math.abs(rates[i - 1]))
                .toArray();
        for (int i : jumps) {
            require(
                    jumps.length > 1 && rates[i] < 0 && rates[i - 1] > 0.1 * rates[i],
                    "the mean temperature jumps by " + Text.significant(levels[i + 1] - levels[i], 2)
                            + " K between frames " + (i + 1) + " and " + (i + 2)
                            + ", as when a camera loses frames or recalibrates, which would pass for a peak of flux",
                    "Cut the video there, or give each frame's time. A lone pulse needs a rate at which it lasts three frames.");
        }
    }
}
