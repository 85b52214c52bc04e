package org.spraycool.spray.nozzle;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.spraycool.base.Vector3;
import org.spraycool.spray.flight.ParcelBatch;

/**
 * A nozzle's own frame. Its z is the axis of the spray, and its y is level until the nozzle is rolled; a fan spreads
 * along y.
 */
public final class NozzleFrame {
    private final Matrix3d toWorld;

    public NozzleFrame(Nozzle nozzle) {
        toWorld = new Matrix3d()
                .rotateZ(nozzle.azimuth())
                .rotateY(-nozzle.inclination())
                .rotateZ(nozzle.roll())
                .scale(1, 1, -1);
    }

    public Vector3d toWorld(Vector3d local) {
        return toWorld.transform(local, new Vector3d());
    }

    public Vector3d axis() {
        return toWorld.getColumn(2, new Vector3d());
    }

    /** The point (x, y) of the plane z = 0 as a nozzle at {@code origin} sees it. */
    public Vector3d toLocal(Vector3 origin, double x, double y) {
        return toWorld.transformTranspose(new Vector3d(x - origin.x(), y - origin.y(), -origin.z()));
    }

    /** Turns the batch's unit directions in this frame into velocities in the case's. */
    public void launch(ParcelBatch batch, double speed) {
        Matrix3d m = toWorld;
        double[] x = batch.localX;
        double[] y = batch.localY;
        double[] z = batch.localZ;
        ParcelBatch.combine(batch.count, batch.vx, speed * m.m00, x, speed * m.m10, y, speed * m.m20, z);
        ParcelBatch.combine(batch.count, batch.vy, speed * m.m01, x, speed * m.m11, y, speed * m.m21, z);
        ParcelBatch.combine(batch.count, batch.vz, speed * m.m02, x, speed * m.m12, y, speed * m.m22, z);
    }
}
