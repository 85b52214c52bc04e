package org.spraycool.spray.flight;

import java.util.Arrays;
import java.util.Optional;
import org.spraycool.base.Vector3;
import org.spraycool.spray.Spray;
import org.spraycool.spray.nozzle.DropSizes;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.spray.nozzle.Quantiles;

/** One nozzle with the tables that tracking it needs. Threads share it. */
public record Injector(Emitter emitter, Quantiles sizes, Optional<GasJet> gas) {
    /** A parcel from a wide source starts at most this many of the apex's heights along its line. */
    private static final double FURTHEST_START = 20;

    public static Injector of(Emitter emitter, Spray spray) {
        Quantiles sizes = DropSizes.of(emitter, spray.droplets());
        GasJet gas = spray.droplets().entrainment() ? new GasJet(emitter, sizes, spray.medium()) : null;
        return new Injector(emitter, sizes, Optional.ofNullable(gas));
    }

    /** Launches as many of the lattice's points as fit in the batch, starting at {@code from}. */
    public void launch(SamplingLattice lattice, long from, ParcelBatch batch) {
        batch.count = (int) Math.min(ParcelBatch.CAPACITY, lattice.size() - from);
        emitter.pattern().sample(lattice, from, batch);
        lattice.third(from, batch.count, sizes, batch.diameter);
        launch(batch);
    }

    /** Gives the batch's parcels the position and velocity that go with their directions. */
    public void launch(ParcelBatch batch) {
        emitter.pose().launch(batch, emitter.speed());
        Arrays.fill(batch.x, emitter.position().x());
        Arrays.fill(batch.y, emitter.position().y());
        Arrays.fill(batch.z, emitter.position().z());
        if (emitter.nozzle().sourceWidth() > 0) {
            spreadOverSource(batch);
        }
    }

    /** Each parcel starts where its line from the apex passes the height of the orifice. */
    private void spreadOverSource(ParcelBatch batch) {
        Vector3 apex = emitter.nozzle().toApex();
        for (int i = 0; i < batch.count; i++) {
            double descent = apex.z() < 0 ? batch.vz[i] : -batch.vz[i];
            double time = Math.abs(apex.z()) / Math.max(descent, emitter.speed() / FURTHEST_START);
            batch.x[i] += apex.x() + time * batch.vx[i];
            batch.y[i] += apex.y() + time * batch.vy[i];
        }
    }
}
