package org.spraycool.spray;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.fluid.Coolant;
import org.spraycool.spray.flight.DropHeating;
import org.spraycool.spray.flight.Medium;
import org.spraycool.spray.nozzle.Emitter;

/**
 * The nozzles of a case, checked and placed, ready to be tracked.
 *
 * @param emitters one for each nozzle, in the case's order
 * @param surface the test surface; if empty, the whole plane z = 0 captures the spray
 * @param obstacles absent if there is nothing but the test surface for drops to meet
 * @param warnings those that are known before the flight
 */
public record Spray(
        List<Emitter> emitters,
        Droplets droplets,
        Coolant coolant,
        Medium medium,
        Optional<DropHeating> heating,
        Optional<Outline> surface,
        Optional<Obstacles> obstacles,
        List<ResultWarning> warnings) {

    /** The flow of all the nozzles together, m³/s. */
    public double flowRate() {
        return emitters.stream().mapToDouble(Emitter::flowRate).sum();
    }

    /** How many parcels the nozzles launch together. */
    public long parcels() {
        return droplets.parcelsFor(emitters.size());
    }
}
