package org.spraycool.spray.flight;

import java.util.Optional;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Vector3;

/** Flight through entrained gas or with evaporation, one parcel at a time, in adaptive steps of time. */
final class SteppedFlight implements Flight {
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 100_000;

    /** A drop that is blown this far from the origin, in metres, is lost. */
    private static final double HORIZON = 1e4;

    /** A drop that has shrunk to this fraction of its diameter has a millionth of its volume left. */
    private static final double VANISHED = 0.01;

    private final Medium medium;
    private final DragStep drop;
    private final DropHeating.@Nullable State heat;

    SteppedFlight(Medium medium, Optional<DropHeating> heating) {
        this.medium = medium;
        drop = new DragStep(medium);
        heat = heating.isPresent() ? heating.get().new State() : null;
    }

    @Override
    public void fly(Injector jet, ParcelBatch batch) {
        for (int i = 0; i < batch.count; i++) {
            fly(jet, batch, i);
        }
    }

    private void fly(Injector jet, ParcelBatch batch, int i) {
        Vector3 origin = jet.emitter().position();
        drop.position.set(origin.array());
        drop.velocity.set(batch.vx[i], batch.vy[i], batch.vz[i]);
        if (jet.gas().isPresent()) {
            // The gas has no direction at the source itself.
            drop.position.fma(1e-6 * origin.z() / jet.emitter().speed(), drop.velocity);
        }
        drop.setGas(jet.gas().orElse(null), batch.diameter[i]);
        Fate fate = follow(jet, batch.diameter[i]);
        batch.fate[i] = fate.code();
        // The flight from a wide source is that from its centre, moved sideways.
        batch.x[i] += drop.position.x - origin.x();
        batch.y[i] += drop.position.y - origin.y();
        batch.vx[i] = drop.velocity.x;
        batch.vy[i] = drop.velocity.y;
        batch.vz[i] = drop.velocity.z;
        if (heat != null) {
            double shrinkage = fate == Fate.EVAPORATED ? 0 : heat.diameter / batch.diameter[i];
            batch.evaporated[i] = 1 - shrinkage * shrinkage * shrinkage;
            batch.diameter[i] = heat.diameter;
            batch.warming[i] = heat.warming();
        }
    }

    private Fate follow(Injector jet, double diameter) {
        boolean aimedDown = drop.velocity.z < 0;
        if (heat != null) {
            heat.launch(diameter);
        }
        drop.begin(diameter);
        double time = 0.1 / drop.dragRate;
        for (int step = 0; step < MOST_STEPS; step++) {
            if (cannotLand()) {
                return aimedDown && medium.gravitySquared() == 0 ? Fate.STALLED : Fate.ESCAPED;
            }
            if (touchDown()) {
                return Fate.BESIDE_SURFACE;
            }
            time = Math.min(time, longestStep(jet));
            double error = drop.attempt(time);
            if (!(error <= TOLERANCE)) {
                time *= error < 100 * TOLERANCE ? 0.6 : 0.2;
            } else if (drop.nextPosition.z < 0) {
                time *= 0.9999 * drop.position.z / (drop.position.z - drop.nextPosition.z);
            } else {
                if (heat != null) {
                    heat.advance(time, (slip(drop.velocity) + slip(drop.nextVelocity)) / 2);
                    if (heat.diameter < VANISHED * diameter) {
                        return Fate.EVAPORATED;
                    }
                }
                drop.accept();
                drop.begin(heat == null ? diameter : heat.diameter);
                // A fourth root in place of the cube root: it is cheap, and errs on the safe side.
                time *= Math.min(5, 0.9 * Math.sqrt(Math.sqrt(TOLERANCE / error)));
            }
        }
        throw new NotConvergedException("The flight of a drop of " + diameter + " m did not end.");
    }

    /** With nothing to pull it down, a drop goes no further than Stokes drag alone would let it. */
    private boolean cannotLand() {
        return (medium.gravity().z() >= 0
                        && drop.gasVelocity.z >= 0
                        && drop.position.z * drop.stokesRate + drop.velocity.z > 0)
                || drop.position.lengthSquared() > HORIZON * HORIZON;
    }

    /** Ends the flight if the wall is so near that the acceleration stays as it is. */
    private boolean touchDown() {
        Vector3d v = drop.velocity;
        Vector3d a = drop.acceleration;
        if (!(v.z < 0) || drop.position.z * drop.dragRate > -1e-3 * v.z) {
            return false;
        }
        double time = -drop.position.z / v.z;
        if (Math.abs(a.z) * time > -2e-3 * v.z) {
            return false;
        }
        time *= 1 - 0.5 * a.z * time / v.z;
        drop.position.add(time * (v.x + 0.5 * time * a.x), time * (v.y + 0.5 * time * a.y), 0);
        v.add(time * a.x, time * a.y, time * a.z);
        return true;
    }

    /** No step reaches the wall at the present speed, so none can pass through it and come back. */
    private double longestStep(Injector jet) {
        double longest = drop.velocity.z < 0 ? -drop.position.z / drop.velocity.z : Double.POSITIVE_INFINITY;
        if (jet.gas().isPresent()) {
            longest = Math.min(longest, jet.gas().get().lengthScale(drop.position) / drop.velocity.length());
        }
        return heat == null ? longest : Math.min(longest, heat.longestStep(slip(drop.velocity)));
    }

    private double slip(Vector3d velocity) {
        return velocity.distance(drop.gasVelocity);
    }
}
