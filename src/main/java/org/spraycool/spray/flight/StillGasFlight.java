package org.spraycool.spray.flight;

import org.spraycool.base.NotConvergedException;
import org.spraycool.base.Vector3;

/**
 * Flight through still gas, a whole batch at a time, in loops that the compiler vectorises.
 *
 * <p>A drop obeys v' = g - k v, where the drag rate k depends on its speed. Each pass moves every drop by a time step of
 * its own along its Taylor series of third order, which needs only one look-up of the drag. The step ends on the wall if
 * it can, so most drops need one or two. Once a drop has settled to its terminal velocity, it falls straight to the wall.
 *
 * <p>Java 17 vectorises a loop only if it is short, and not every order of its terms, so time any change to them.
 */
final class StillGasFlight implements Flight {
    /** The most by which the first step changes the velocity, relative to the speed. */
    private static final double FIRST_CHANGE = 0.1;

    /** The same for later steps, whose errors add up, and are magnified if the drop lands just as it stalls. */
    private static final double LATER_CHANGE = 0.04;

    /** The same near Re = 1000, where the drag law has a corner that the series does not know. */
    private static final double CHANGE_AT_CORNER = 0.02;

    /** The longest step, in relaxation times 1/k. */
    private static final double LONGEST_STEP = 0.5;

    /** A drop flies on straight to the wall once its velocity would change by less than this on the way. */
    private static final double TOLERANCE = 1e-4;

    /** Added to the square of the speed, which is 0 at the top of a vertical throw. */
    private static final double LEAST_SQUARE = 1e-100;

    /** The power of the speed in the inertial part of k. Above Re = 1000 it is 1, which the curvature of k neglects. */
    private static final double POWER = 2.0 / 3;

    private static final int MOST_PASSES = 100_000;

    private final Medium medium;
    private final Vector3 gravity;

    /** The drops in flight come first in the batch. One that ends changes places with the last of them. */
    private int flying;

    private final int[] swappedWith = new int[ParcelBatch.CAPACITY];

    /** v·v, its inverse, and g·v. */
    private final double[] speedSquared = array();

    private final double[] inverseSquare = array();
    private final double[] alongGravity = array();

    /** k, and its first and second derivatives in time. */
    private final double[] drag = array();

    private final double[] dragSlope = array();
    private final double[] dragCurvature = array();

    /** The derivative of k by the logarithm of the speed. */
    private final double[] sensitivity = array();

    /** One over the square of the largest change. */
    private final double[] strictness = array();

    /** The square of the acceleration over the speed. */
    private final double[] changeSquared = array();

    /** One over the square of the longest step that is accurate. */
    private final double[] paceSquared = array();

    private final double[] step = array();

    /** After the step the velocity is a v + b g, and the drop has moved by A v + B g, where A and B are their integrals. */
    private final double[] a = array();

    private final double[] b = array();
    private final double[] integralOfA = array();
    private final double[] integralOfB = array();

    StillGasFlight(Medium medium) {
        this.medium = medium;
        gravity = medium.gravity();
    }

    private static double[] array() {
        return new double[ParcelBatch.CAPACITY];
    }

    @Override
    public void fly(Injector jet, ParcelBatch batch) {
        int passes = 0;
        for (flying = batch.count; flying > 0; passes++) {
            if (passes == MOST_PASSES) {
                throw new NotConvergedException("The flight of a drop of " + batch.diameter[0] + " m did not end.");
            }
            squareSpeeds(batch.vx, batch.vy, batch.vz);
            ParcelBatch.combine(
                    flying, alongGravity, gravity.x(), batch.vx, gravity.y(), batch.vy, gravity.z(), batch.vz);
            lookUpDrag(batch.diameter, passes == 0 ? FIRST_CHANGE : LATER_CHANGE);
            differentiateDrag();
            limitSteps();
            chooseSteps(batch.z, batch.vz);
            expandDecay();
            expandIntegrals();
            advance(batch.x, batch.vx, gravity.x());
            advance(batch.y, batch.vy, gravity.y());
            advance(batch.z, batch.vz, gravity.z());
            retire(batch);
        }
        for (int i = 0; i < batch.count && passes > 1; i++) {
            batch.swap(i, swappedWith[i]);
        }
    }

    private void squareSpeeds(double[] vx, double[] vy, double[] vz) {
        for (int i = 0; i < flying; i++) {
            double square = vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i] + LEAST_SQUARE;
            speedSquared[i] = square;
            inverseSquare[i] = 1 / square;
        }
    }

    private void lookUpDrag(double[] diameter, double largestChange) {
        double stokesRate = medium.stokesRate();
        double scale = medium.inverseViscosity() * medium.inverseViscosity();
        double nearCorner = 2.5 * largestChange * SphereDrag.CORNER_SQUARED;
        double usual = 1 / (largestChange * largestChange);
        for (int i = 0; i < flying; i++) {
            double area = diameter[i] * diameter[i];
            double stokes = stokesRate / area;
            double reynoldsSquared = scale * area * speedSquared[i];
            double k = stokes * SphereDrag.factorOfSquare(reynoldsSquared);
            double pastCorner = reynoldsSquared - SphereDrag.CORNER_SQUARED;
            drag[i] = k;
            sensitivity[i] = pastCorner < 0 ? POWER * (k - stokes) : k;
            strictness[i] = Math.abs(pastCorner) > nearCorner ? usual : 1 / (CHANGE_AT_CORNER * CHANGE_AT_CORNER);
        }
    }

    private void differentiateDrag() {
        double gravitySquared = medium.gravitySquared();
        for (int i = 0; i < flying; i++) {
            double pull = alongGravity[i] * inverseSquare[i];
            // The logarithm of the speed grows at this rate.
            double growth = pull - drag[i];
            double slope = sensitivity[i] * growth;
            double turning = gravitySquared * inverseSquare[i] - pull * (pull + growth);
            dragCurvature[i] = sensitivity[i] * (POWER * growth * growth + turning - slope);
            dragSlope[i] = slope;
        }
    }

    private void limitSteps() {
        double gravitySquared = medium.gravitySquared();
        for (int i = 0; i < flying; i++) {
            double k = drag[i];
            double change = k * k + (gravitySquared - 2 * k * alongGravity[i]) * inverseSquare[i];
            paceSquared[i] = change * strictness[i] + k * k * (1 / (LONGEST_STEP * LONGEST_STEP));
            changeSquared[i] = change;
        }
    }

    /** As long as accuracy allows, or else the height over the mean speed of descent. */
    private void chooseSteps(double[] z, double[] vz) {
        double gz = gravity.z();
        for (int i = 0; i < flying; i++) {
            double height = z[i];
            double rise = vz[i];
            double least = height * Math.sqrt(paceSquared[i]);
            double guess = height / Math.max(least, -1 * rise);
            step[i] = height / Math.max(least, 0.5 * guess * (drag[i] * rise - gz) - rise);
        }
    }

    /** a is e to the power of minus the integral of k. */
    private void expandDecay() {
        for (int i = 0; i < flying; i++) {
            double h = step[i];
            double u = ((dragCurvature[i] * (1.0 / 6) * h + 0.5 * dragSlope[i]) * h + drag[i]) * h;
            a[i] = (((u * (1.0 / 24) - 1.0 / 6) * u + 0.5) * u - 1) * u + 1;
        }
    }

    private void expandIntegrals() {
        for (int i = 0; i < flying; i++) {
            double h = step[i];
            double k = drag[i];
            double u = k * h;
            double ofB = (0.5 - u * (1.0 / 6) + u * u * (1.0 / 24)) * (h * h);
            double bySlope = dragSlope[i] * (h * h) * h * (1.0 / 6);
            double ofA = h - k * ofB - bySlope;
            integralOfA[i] = ofA;
            b[i] = ofA - bySlope;
            integralOfB[i] = ofB;
        }
    }

    private void advance(double[] position, double[] velocity, double g) {
        for (int i = 0; i < flying; i++) {
            double v = velocity[i];
            position[i] += integralOfA[i] * v + integralOfB[i] * g;
            velocity[i] = a[i] * v + b[i] * g;
        }
    }

    private double stokesRate(double diameter) {
        return medium.stokesRate() / (diameter * diameter);
    }

    /** Gives a fate to the drops whose flight is decided, and moves them behind the others. */
    private void retire(ParcelBatch batch) {
        int left = flying;
        for (int i = left - 1; i >= 0; i--) {
            double height = batch.z[i];
            double descent = -batch.vz[i];
            double time = height / descent;
            double allowed = TOLERANCE * TOLERANCE;
            if (descent > 0
                    && (changeSquared[i] * time * time <= allowed
                            || changeSquared[i] <= allowed * drag[i] * drag[i]
                            || height <= 0)) {
                batch.x[i] += time * batch.vx[i];
                batch.y[i] += time * batch.vy[i];
                batch.fate[i] = ParcelBatch.LANDED;
            } else if (height <= 0 || (gravity.z() >= 0 && height * stokesRate(batch.diameter[i]) > descent)) {
                // With nothing to pull it down, a drop goes no further than Stokes drag alone would let it.
                batch.fate[i] = (descent > 0 && medium.gravitySquared() == 0 ? Fate.STALLED : Fate.ESCAPED).code();
            } else {
                continue;
            }
            swappedWith[--left] = i;
            if (i != left) {
                batch.swap(i, left);
            }
        }
        flying = left;
    }
}
