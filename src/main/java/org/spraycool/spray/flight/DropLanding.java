package org.spraycool.spray.flight;

import org.spraycool.base.Vector3;
import org.spraycool.spray.Spray;
import org.spraycool.spray.nozzle.Emitter;

/**
 * The end of one drop's flight.
 *
 * @param point on the plane z = 0; it and the velocity mean nothing unless the drop landed
 * @param temperature in kelvin
 */
public record DropLanding(Fate fate, Vector3 point, Vector3 velocity, double diameter, double temperature) {
    /** Flies a drop of the Sauter diameter along a nozzle's axis, exactly as the tracker flies its parcels. */
    public static DropLanding ofAxialDrop(Spray spray, int nozzle) {
        Emitter emitter = spray.emitters().get(nozzle);
        ParcelBatch batch = new ParcelBatch();
        batch.count = 1;
        batch.localZ[0] = 1;
        batch.diameter[0] = emitter.sauterDiameter();
        Injector jet = Injector.of(emitter, spray);
        jet.launch(batch);
        Flight.of(spray).fly(jet, batch);
        Fate fate = Fate.values()[batch.fate[0]];
        boolean beside = spray.surface().isPresent() && !spray.surface().get().contains(batch.x[0], batch.y[0]);
        return new DropLanding(
                fate == Fate.BESIDE_SURFACE && !beside ? Fate.ON_SURFACE : fate,
                new Vector3(batch.x[0], batch.y[0], 0),
                new Vector3(batch.vx[0], batch.vy[0], batch.vz[0]),
                batch.diameter[0],
                spray.coolant().inletTemperature() + batch.warming[0]);
    }
}
