package org.spraycool.validation;

import org.spraycool.base.Text;

/**
 * How one check came out.
 *
 * @param value what was computed; NaN, like the error, if the run failed
 * @param remark why the verdict is not a pass; empty for a pass
 */
public record Outcome(Check check, Verdict verdict, double value, double error, String remark) {

    /** A known miss is neither a pass nor a failure. */
    public enum Verdict {
        PASS,
        MISS,
        FAIL
    }

    static Outcome broken(Check check, String cause) {
        return new Outcome(check, Verdict.FAIL, Double.NaN, Double.NaN, cause);
    }

    static Outcome judge(Check check, double value) {
        if (!Double.isFinite(value)) {
            return broken(check, "the value is " + value);
        }
        double error = check.error(value);
        Verdict verdict = error <= check.tolerance() ? Verdict.PASS : Verdict.FAIL;
        String remark = Text.format(
                "%s against %s (%s): error %s, tolerance %s",
                Text.significant(value, 7),
                Text.significant(check.expected(), 7),
                Text.label(check.metric()),
                Text.significant(error, 3),
                Text.significant(check.tolerance(), 3));
        if (check.pinned().isPresent()) {
            verdict = verdict == Verdict.FAIL && check.holdsPin(value) ? Verdict.MISS : Verdict.FAIL;
            remark += "; known_miss pins " + Text.significant(check.pinned().getAsDouble(), 7)
                    + (verdict == Verdict.MISS ? "" : ": find the cause, then pin the new value or clear the pin");
        }
        return new Outcome(check, verdict, value, error, verdict == Verdict.PASS ? "" : remark);
    }
}
