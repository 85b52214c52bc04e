package org.spraycool.validation;

/** Computes, for a manifest row, a value that no verb gives. */
@FunctionalInterface
public interface Measure {
    /** Returns a number, or a record from which rows pick components by their {@code key}. */
    Object take(Bench bench, MeasureArguments given);
}
