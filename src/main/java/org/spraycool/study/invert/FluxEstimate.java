package org.spraycool.study.invert;

import org.spraycool.base.MapArithmetic;

/**
 * The flux and the temperature of the test surface, at each row of a log or each pixel of a picture, in W/m² and kelvin.
 * Each error is the half-width of a 95% band.
 *
 * @param fluxError from the noise and from the detail that smoothing loses, with the case taken as exact
 * @param systematicError of the flux, from the stated uncertainties of the case; it does not average out
 */
public record FluxEstimate(
        double[] flux, double[] fluxError, double[] systematicError, double[] temperature, double[] temperatureError) {
    public double[] low() {
        return edge(flux, fluxError, -1);
    }

    public double[] high() {
        return edge(flux, fluxError, 1);
    }

    /** Both errors of the flux together. */
    public double[] totalError() {
        return MapArithmetic.of(flux.length, i -> Math.hypot(fluxError[i], systematicError[i]));
    }

    /** The lower (-1) or upper (1) edge of a band. */
    public static double[] edge(double[] values, double[] errors, int side) {
        return MapArithmetic.of(values.length, i -> values[i] + side * errors[i]);
    }
}
