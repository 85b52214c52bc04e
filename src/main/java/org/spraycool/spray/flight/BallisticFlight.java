package org.spraycool.spray.flight;

import org.spraycool.base.Vector3;

/** Flight without drag: a parabola, in closed form. */
record BallisticFlight(Vector3 gravity) implements Flight {
    @Override
    public void fly(Injector jet, ParcelBatch batch) {
        Vector3 origin = jet.emitter().position();
        double gain = -2 * gravity.z() * origin.z();
        for (int i = 0; i < batch.count; i++) {
            double launch = batch.vz[i];
            double landing = Math.sqrt(launch * launch + gain);
            // Of the two forms of the root, the one that does not cancel.
            double time = launch < 0 ? 2 * origin.z() / (landing - launch) : (launch + landing) / -gravity.z();
            if (!(time > 0 && time < Double.POSITIVE_INFINITY)) {
                batch.fate[i] = Fate.ESCAPED.code();
                continue;
            }
            batch.fate[i] = ParcelBatch.LANDED;
            batch.x[i] += time * (batch.vx[i] + 0.5 * time * gravity.x());
            batch.y[i] += time * (batch.vy[i] + 0.5 * time * gravity.y());
            batch.vx[i] += time * gravity.x();
            batch.vy[i] += time * gravity.y();
            batch.vz[i] = -landing;
        }
    }
}
