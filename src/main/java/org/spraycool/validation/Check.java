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

    /** A known miss must still give the value that it pins. */
    Outcome judge(double value) {
        if (!Double.isFinite(value)) {
            return Outcome.broken(this, "the value is " + value);
        }
        double error = error(value);
        Verdict verdict = error <= tolerance ? Verdict.PASS : Verdict.FAIL;
        String remark = Text.format(
                "%s against %s (%s): error %s, tolerance %s",
                Text.significant(value, 7),
                Text.significant(expected, 7),
                Text.label(metric),
                Text.significant(error, 3),
                Text.significant(tolerance, 3));
        if (pinned.isPresent()) {
            double pin = pinned.getAsDouble();
            verdict = verdict == Verdict.FAIL && Math.abs(value - pin) <= DRIFT * Math.abs(pin - expected)
                    ? Verdict.MISS
                    : Verdict.FAIL;
            remark += "; known_miss pins " + Text.significant(pin, 7)
                    + (verdict == Verdict.MISS ? "" : ": find the cause, then pin the new value or clear the pin");
        }
        return new Outcome(this, verdict, value, error, verdict == Verdict.PASS ? "" : remark);
    }

    /**
     * How one check came out.
     *
     * @param value what was computed; NaN, like the error, if the run failed
     * @param remark why the verdict is not a pass; empty for a pass
     */
    public record Outcome(Check check, Verdict verdict, double value, double error, String remark) {

        static Outcome broken(Check check, String cause) {
            return new Outcome(check, Verdict.FAIL, Double.NaN, Double.NaN, cause);
        }
    }

    /** A known miss is neither a pass nor a failure. */
    public enum Verdict {
        PASS,
        MISS,
        FAIL
    }
}
