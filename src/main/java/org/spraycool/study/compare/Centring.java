package org.spraycool.study.compare;

/**
 * How far a measured pattern lies from a predicted one.
 *
 * @param shift of the spray from where the case puts it; none unless it was found or given
 * @param standardError of a shift that was found, along its least certain direction, m; otherwise NaN
 */
public record Centring(Outcome outcome, Shift shift, double standardError) {
    /** How the search ended. */
    public enum Outcome {
        FOUND,
        GIVEN,
        /** No shift fits the map significantly better than none. */
        CENTRED,
        /** The map has too little of a pattern to place it. */
        UNDETERMINED,
        /** The best fit is at the edge of the search. */
        OUT_OF_REACH
    }

    static Centring unmoved(Outcome outcome) {
        return new Centring(outcome, Shift.NONE, Double.NaN);
    }
}
