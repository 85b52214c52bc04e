package org.spraycool.study.logs;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.material.Conductivity;

/**
 * Steady conduction along a uniform bar. Kirchhoff's potential ∫k dT is linear in depth even where k depends on
 * temperature, and its slope is the heat flux.
 */
public record Fourier(Conductivity conductivity) {

    /** The flux through the test surface in W/m², and that surface's temperature in K. */
    public record Surface(double flux, double temperature) {
        public Surface plus(double times, Surface change) {
            return new Surface(flux + times * change.flux, temperature + times * change.temperature);
        }
    }

    /** The least-squares line through probes at two depths or more, with the conductivity times a factor. */
    public Surface fromGradient(double[] depths, double[] temperatures, double factor) {
        SimpleRegression line = new SimpleRegression();
        for (int probe = 0; probe < depths.length; probe++) {
            line.addData(depths[probe], potential(temperatures[0], temperatures[probe]));
        }
        return fromFlux(depths, temperatures, factor, factor * line.getSlope());
    }

    /** The line of a known flux through the probes' mean. */
    public Surface fromFlux(double[] depths, double[] temperatures, double factor, double flux) {
        double sum = 0;
        for (int probe = 0; probe < depths.length; probe++) {
            sum += potential(temperatures[0], temperatures[probe]) - flux / factor * depths[probe];
        }
        return new Surface(flux, temperatureAt(temperatures[0], sum / depths.length));
    }

    /** The temperature at which the potential, counted from another, has this value. */
    public double temperatureAt(double from, double potential) {
        return conductivity.variation().toward(from, from + 1, potential / potential(from, from + 1));
    }

    /** The integral of the conductivity. */
    public double potential(double from, double to) {
        return conductivity.z() * conductivity.variation().integral(from, to);
    }

    public double at(double temperature) {
        return conductivity.at(Axis.Z, temperature);
    }
}
