package org.spraycool.validation;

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
