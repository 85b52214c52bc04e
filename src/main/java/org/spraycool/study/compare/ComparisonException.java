package org.spraycool.study.compare;

import java.util.Optional;
import org.spraycool.simulation.result.Result;

/** A comparison that cannot be made as it was asked for. */
final class ComparisonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String suggestion;

    /** The run that was to give the wall's temperature, if it found the load above CHF. */
    final transient Optional<Result> burnout;

    ComparisonException(String cause, String suggestion) {
        this(cause, suggestion, Optional.empty());
    }

    ComparisonException(String cause, String suggestion, Optional<Result> burnout) {
        super(cause);
        this.suggestion = suggestion;
        this.burnout = burnout;
    }
}
