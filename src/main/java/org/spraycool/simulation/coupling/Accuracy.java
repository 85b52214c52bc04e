package org.spraycool.simulation.coupling;

/**
 * When the coupled iteration stops.
 *
 * @param mismatch between the heater's fluxes and the wall's, as a share of the heat
 * @param kelvin an error in temperature that does not matter, or 0. It lets a time step end while a face, which holds no
 *     heat, is still passing from one regime of boiling to another.
 */
public record Accuracy(double mismatch, double kelvin) {
    /** For a state that is reported. */
    public static final Accuracy TIGHT = new Accuracy(1e-6, 0);

    /** For the states on the way to CHF. */
    public static final Accuracy TRACING = new Accuracy(2e-5, 0);

    /** A last resort, with a warning. It is still far below the error of any wall model. */
    public static final Accuracy ROUGH = new Accuracy(5e-4, 0);
}
