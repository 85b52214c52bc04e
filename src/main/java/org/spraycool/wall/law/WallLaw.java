package org.spraycool.wall.law;

import java.util.List;
import java.util.OptionalDouble;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.wall.film.CellBalance;

/** A wall model bound to one surface and one spray: a map of temperature in, a map of heat flux out. */
public interface WallLaw {
    /**
     * Fills in each cell's flux, in W/m², and its slope against the cell's own temperature. One thread at a time may
     * call it.
     */
    void evaluate(double[] temperature, double[] flux, double[] slope);

    /**
     * The same, but a law whose cells feed one another first moves each, in the order of the flow, to the temperature that
     * a balance finds, and writes that to {@code temperature}.
     */
    default void balance(CellBalance balance, double[] temperature, double[] flux, double[] slope) {
        evaluate(temperature, flux, slope);
    }

    /** The same fluxes, with the film's state and the warnings. */
    WallState state(double[] temperature);

    /** As much of a face's flux as goes to the room and not to the liquid, W/m². */
    default double toRoom(int face, double temperature) {
        return 0;
    }

    /** The wall temperature at which no heat flows. */
    double coolantTemperature();

    /** The temperature that h is counted from: the nozzle's, even if vapour warms the liquid on its way. */
    default double inletTemperature() {
        return coolantTemperature();
    }

    /**
     * How the surface's mean excess over {@link #coolantTemperature} would change, at this heat in W, if convection and
     * nucleate boiling were multiplied.
     */
    default double excessRatio(double heat, double convection, double boiling) {
        return 1 / convection;
    }

    /** The wall temperature at which the local boiling curves peak; empty if they only rise. */
    default OptionalDouble peakTemperature() {
        return OptionalDouble.empty();
    }

    /** The same law with the spray's flow multiplied. */
    default WallLaw withFlow(double factor) {
        return this;
    }

    /** The same, which is this law itself at the case's own flow. */
    default WallLaw atFlow(double factor) {
        return factor == 1 ? this : withFlow(factor);
    }

    /** The models that it is made of. */
    List<ModelDescriptor> models();
}
