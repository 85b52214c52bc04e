package org.spraycool.heater;

import java.util.Optional;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.power.Floorplan;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.heater.power.PowerTrace;

/**
 * One piece of the heater. Where parts overlap, the later one wins.
 *
 * @param power in watts, spread over the volume that later parts leave to this one; the mean, if a trace varies it
 * @param map how the power is shared over a box's x and y; evenly if absent
 */
public record Part(String name, Material material, Shape shape, double power, Optional<PowerMap> map) {
    /** A part that is heated evenly, or not at all. */
    public Part(String name, Material material, Shape shape, double power) {
        this(name, material, shape, power, Optional.empty());
    }

    /** The remedy for a part that others hide. */
    public static final String LATER_WINS = "Where parts overlap the later one wins, so list it after those around it.";

    public Optional<Floorplan> floorplan() {
        return map.filter(Floorplan.class::isInstance).map(Floorplan.class::cast);
    }

    /** The trace, if the power varies in time. */
    public Optional<PowerTrace> trace() {
        return floorplan().map(Floorplan::trace).filter(PowerTrace::varies);
    }

    public Part withPower(double changed) {
        return new Part(name, material, shape, changed, map);
    }

    public Part withMaterial(Material changed) {
        return new Part(name, changed, shape, power, map);
    }
}
