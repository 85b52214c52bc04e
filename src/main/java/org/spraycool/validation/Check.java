package org.spraycool.validation;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.spraycool.base.Text;

/**
 * One row of a manifest.
 *
 * @param area the manifest file's name, without its extension
 * @param run a verb or a measure, and then its arguments
 * @param key which of the run's values is checked, as {@link RunValues#number} takes it
 * @param pinned for a row that is known to miss its tolerance, the value that it gives at present
 */
public record Check(
        String area,
        String id,
        Kind kind,
        String description,
        List<String> run,
        String key,
        double expected,
        String unit,
        Metric metric,
        double tolerance,
        OptionalDouble pinned,
        String source) {

    /** How far a known miss may drift, as a share of the gap between its pinned and its expected value. */
    private static final double DRIFT = 0.05;

    /** What a row can show. */
    public enum Kind {
        VERIFICATION(
                "Are the equations solved right? Each row is set against a closed form, a worked value or an independent method."),
        CALIBRATION(
                "Do the models reproduce the data on which they were fitted? Agreement here shows that a fit works, and not that it holds elsewhere."),
        VALIDATION(
                "Do the models match the world? Each row is set against a measurement or a published value that the model was never given.");

        public final String question;

        Kind(String question) {
            this.question = question;
        }
    }
    /** How a computed value is set against the expected one. */
    public enum Metric {
        /** The size of the difference, in the row's unit. */
        ABSOLUTE,
        /** The size of the difference as a fraction of the expected value. */
        RELATIVE,
        /** How far the value lies above the expected one, in the row's unit. */
        AT_MOST,
        /** How far the value lies below the expected one, in the row's unit. */
        AT_LEAST
    }

    /** By the row's metric. */
    double error(double value) {
        return switch (metric) {
            case ABSOLUTE -> Math.abs(value - expected);
            case RELATIVE -> Math.abs((value - expected) / expected);
            case AT_MOST -> Math.max(0, value - expected);
            case AT_LEAST -> Math.max(0, expected - value);
        };
    }

    /** Whether a value is still the one that a known miss pins. */
    boolean holdsPin(double value) {
        double pin = pinned.orElseThrow();
        return Math.abs(value - pin) <= DRIFT * Math.abs(pin - expected);
    }

    /** The largest error that a known miss can have and still hold its pin. */
    public OptionalDouble largestMiss() {
        return pinned.isPresent() ? OptionalDouble.of((1 + DRIFT) * error(pinned.getAsDouble())) : pinned;
    }

    /** The name by which the row is shown and filtered. */
    public String name() {
        return area + "/" + id;
    }

    /** Whether it takes minutes, and so is run only when asked for. */
    boolean isLong() {
        return area.endsWith("-long");
    }

    /** Whether the filter is its kind or a part of its name. A long check needs a filter that says "long". */
    public boolean matches(String filter) {
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        return (!isLong() || wanted.contains("long"))
                && (Text.label(kind).equals(wanted)
                        || name().toLowerCase(Locale.ROOT).contains(wanted));
    }
}
