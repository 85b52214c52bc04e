package org.spraycool.study.reduce;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.Celsius;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.study.logs.Fourier.Surface;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;

/**
 * A plateau reduced in one dimension.
 *
 * @param number the plateau's place in the run, from 1
 * @param given the case at its conditions
 */
public record StraightLine(int number, Case given, Plateau plateau, ProbeSet probeSet, Surface surface) {
    /** Whether the flux comes from the probes' gradient, and not from the power. */
    public boolean hasGradient() {
        return probeSet.hasGradient();
    }

    /** The names of those that were used. */
    public List<String> probes() {
        return probeSet.sites().stream().map(site -> site.probe().name()).toList();
    }

    /** From the log or else the case; NaN if neither has one. */
    public double boilingPoint() {
        return plateau.logged(Log.Reading.SATURATION).orElse(casesBoilingPoint());
    }

    public double casesBoilingPoint() {
        return given.coolant()
                .flatMap(Coolant::saturation)
                .map(Saturation::temperature)
                .orElse(Double.NaN);
    }

    /** Of the neck between the probes and the surface, over the liquid or the room, whichever is further from it, K. */
    double excess() {
        double level = (StatUtils.mean(probeSet.pick(plateau.temperatures())) + surface.temperature()) / 2;
        double room = given.heater()
                .flatMap(Heater::outside)
                .map(Condition.Surroundings::ambient)
                .orElse(Celsius.ROOM_TEMPERATURE);
        double overLiquid = level - SteadyStates.coolantOf(given);
        return Math.abs(overLiquid) > Math.abs(level - room) ? overLiquid : level - room;
    }
}
