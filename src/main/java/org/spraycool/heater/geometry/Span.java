package org.spraycool.heater.geometry;

import org.spraycool.base.Outline;

/** A range of one coordinate, in metres. */
public record Span(double min, double max) {
    /** From the lesser of two values to the greater. */
    public static Span between(double first, double second) {
        return new Span(Math.min(first, second), Math.max(first, second));
    }

    public double length() {
        return max - min;
    }

    /** What this range shares with another; its length is negative if they are apart. */
    public Span overlap(Span other) {
        return new Span(Math.max(min, other.min), Math.min(max, other.max));
    }

    public double middle() {
        return 0.5 * (min + max);
    }

    /** The part of this range between two fractions of its length. */
    public Span portion(Span fractions) {
        return new Span(min + fractions.min * length(), min + fractions.max * length());
    }

    public boolean contains(double coordinate) {
        return coordinate >= min && coordinate <= max;
    }

    public double clamp(double coordinate) {
        return Math.max(min, Math.min(max, coordinate));
    }

    /** 0 inside the range. */
    public double distanceTo(double coordinate) {
        return coordinate < min ? min - coordinate : coordinate > max ? coordinate - max : 0;
    }

    /** The least range that holds both. */
    public Span union(Span other) {
        return new Span(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The rectangle with this range of x. */
    public Outline by(Span y) {
        return Outline.rectangle(min, max, y.min, y.max);
    }
}
