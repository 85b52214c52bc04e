package org.spraycool.spray.flight;

import org.joml.Vector3d;

/** Parcels of one nozzle on their way through the tracker: launched, flown in place, then tallied. */
public final class ParcelBatch {
    /** Large enough to hide the ends of vectorised loops, small enough to stay in the cache. */
    public static final int CAPACITY = 256;

    /** A parcel that has landed, before the tally asks where. */
    public static final byte LANDED = Fate.BESIDE_SURFACE.code();

    public int count;

    /** The direction of launch in the nozzle's frame. */
    public final double[] localX = new double[CAPACITY];

    public final double[] localY = new double[CAPACITY];
    public final double[] localZ = new double[CAPACITY];

    /** The position and velocity at launch, which the flight replaces by those at impact. */
    public final double[] x = new double[CAPACITY];

    public final double[] y = new double[CAPACITY];
    final double[] z = new double[CAPACITY];
    public final double[] vx = new double[CAPACITY];
    public final double[] vy = new double[CAPACITY];
    public final double[] vz = new double[CAPACITY];

    public final double[] diameter = new double[CAPACITY];

    /** The share of the parcel's volume that has evaporated. */
    public final double[] evaporated = new double[CAPACITY];

    /** How much warmer than the inlet the parcel is. */
    public final double[] warming = new double[CAPACITY];

    /** The code of its {@link Fate}. */
    public final byte[] fate = new byte[CAPACITY];

    /** Sets one parcel's direction in the nozzle's frame. */
    public void aim(int i, Vector3d direction) {
        localX[i] = direction.x;
        localY[i] = direction.y;
        localZ[i] = direction.z;
    }

    /** Exchanges the motion, size and fate of two parcels. */
    void swap(int i, int j) {
        swap(x, i, j);
        swap(y, i, j);
        swap(z, i, j);
        swap(vx, i, j);
        swap(vy, i, j);
        swap(vz, i, j);
        swap(diameter, i, j);
        byte first = fate[i];
        fate[i] = fate[j];
        fate[j] = first;
    }

    private static void swap(double[] values, int i, int j) {
        double first = values[i];
        values[i] = values[j];
        values[j] = first;
    }

    /** out = a x + b y + c z, in one loop that is vectorised, and that a cold JVM compiles once for all its uses. */
    public static void combine(
            int count, double[] out, double a, double[] x, double b, double[] y, double c, double[] z) {
        for (int i = 0; i < count; i++) {
            out[i] = a * x[i] + b * y[i] + c * z[i];
        }
    }
}
