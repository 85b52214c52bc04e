package org.spraycool.spray.flight;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Vector3;

/**
 * One drop's motion, advanced by Cox and Matthews's third-order exponential Runge-Kutta method. The drag rate at the
 * start of a step is integrated exactly, so a fine drop that settles for a hundred thousand of its relaxation times
 * takes a few steps to do it.
 */
final class DragStep {
    final Vector3d position = new Vector3d();
    final Vector3d velocity = new Vector3d();

    /** The end of the step last tried. */
    final Vector3d nextPosition = new Vector3d();

    final Vector3d nextVelocity = new Vector3d();

    /** At the start of the step, after {@link #begin}. */
    final Vector3d acceleration = new Vector3d();

    final Vector3d gasVelocity = new Vector3d();
    double dragRate;
    double stokesRate;

    private final Medium medium;
    private final Vector3 gravity;
    private @Nullable GasJet gas;
    private double sizeClass;
    private double reynoldsScale;

    /** The acceleration plus dragRate times the velocity, at the start, middle and end. */
    private final Vector3d start = new Vector3d();

    private final Vector3d middle = new Vector3d();
    private final Vector3d end = new Vector3d();
    private final Vector3d stageGas = new Vector3d();

    /** The functions φ0 = e^-z and φ(n+1) = (1/n! - φn)/z. */
    private final double[] phi = new double[5];

    DragStep(Medium medium) {
        this.medium = medium;
        this.gravity = medium.gravity();
    }

    void setGas(@Nullable GasJet entrained, double diameter) {
        gas = entrained;
        sizeClass = entrained == null ? 0 : entrained.sizeClass(diameter);
    }

    /** Takes the rates at the present position and velocity. */
    void begin(double diameter) {
        stokesRate = medium.stokesRate() / (diameter * diameter);
        reynoldsScale = diameter * diameter * medium.inverseViscosity() * medium.inverseViscosity();
        dragRate = accelerate(position, velocity, gasVelocity, acceleration);
        blend(start, 1, acceleration, dragRate, velocity);
    }

    /** Tries a step, and returns the estimate of its error relative to the speed. */
    double attempt(double time) {
        setPhi(dragRate * time / 2);
        predict(time / 2, start);
        accelerate(nextPosition, nextVelocity, stageGas, middle);
        blend(middle, 1, middle, dragRate, nextVelocity);

        doublePhi();
        blend(end, 2, middle, -1, start);
        predict(time, end);
        double endRate = accelerate(nextPosition, nextVelocity, stageGas, end);
        blend(end, 1, end, dragRate, nextVelocity);

        // The parabola through the three, integrated against the exponential.
        weigh(nextVelocity, time, phi[1], phi[2], phi[3]);
        blend(nextVelocity, 1, nextVelocity, phi[0], velocity);
        weigh(nextPosition, time * time, phi[2], phi[3], phi[4]);
        blend(nextPosition, 1, nextPosition, time * phi[1], velocity);
        blend(nextPosition, 1, nextPosition, 1, position);

        blend(end, 1, end, -2, middle);
        blend(end, 1, end, 1, start);
        double speedSquared = 0.5 * (velocity.lengthSquared() + nextVelocity.lengthSquared());
        double estimate = time * (4 * phi[3] - phi[2]) * Math.sqrt(end.lengthSquared() / speedSquared);
        // The estimate can vanish by chance, so a large change of the drag rate counts too.
        double change = Math.abs(endRate / dragRate - 1);
        return Math.abs(estimate) + 0.004 * change * change * change;
    }

    void accept() {
        position.set(nextPosition);
        velocity.set(nextVelocity);
    }

    private double accelerate(Vector3d at, Vector3d moving, Vector3d flow, Vector3d out) {
        if (gas != null) {
            gas.velocityAt(at, sizeClass, flow);
        }
        blend(out, 1, flow, -1, moving);
        double rate = stokesRate * SphereDrag.factorOfSquare(reynoldsScale * out.lengthSquared());
        out.set(gravity.x() + rate * out.x, gravity.y() + rate * out.y, gravity.z() + rate * out.z);
        return rate;
    }

    private void predict(double time, Vector3d forcing) {
        blend(nextVelocity, phi[0], velocity, time * phi[1], forcing);
        blend(nextPosition, time * phi[1], velocity, time * time * phi[2], forcing);
        blend(nextPosition, 1, nextPosition, 1, position);
    }

    private void weigh(Vector3d out, double scale, double level, double linear, double quadratic) {
        blend(out, scale * (level - 3 * linear + 4 * quadratic), start, scale * (4 * linear - 8 * quadratic), middle);
        blend(out, 1, out, scale * (4 * quadratic - linear), end);
    }

    private void setPhi(double z) {
        if (z < 0.1) {
            phi[4] = 1.0 / 24 - z * (1.0 / 120 - z * (1.0 / 720 - z * (1.0 / 5040 - z * (1.0 / 40_320))));
            phi[3] = 1.0 / 6 - z * phi[4];
            phi[2] = 0.5 - z * phi[3];
            phi[1] = 1 - z * phi[2];
            phi[0] = 1 - z * phi[1];
        } else {
            double inverse = 1 / z;
            phi[0] = Math.exp(-z);
            phi[1] = (1 - phi[0]) * inverse;
            phi[2] = (1 - phi[1]) * inverse;
            phi[3] = (0.5 - phi[2]) * inverse;
            phi[4] = (1.0 / 6 - phi[3]) * inverse;
        }
    }

    /** From z to 2z, with no second exponential. */
    private void doublePhi() {
        double both = 1 + phi[0];
        phi[4] = (both * phi[4] + phi[3] + phi[2] / 2 + phi[1] * (1.0 / 6)) / 16;
        phi[3] = (both * phi[3] + phi[2] + phi[1] / 2) / 8;
        phi[2] = (both * phi[2] + phi[1]) / 4;
        phi[1] = both * phi[1] / 2;
        phi[0] *= phi[0];
    }

    private static void blend(Vector3d out, double a, Vector3d u, double b, Vector3d v) {
        out.set(a * u.x + b * v.x, a * u.y + b * v.y, a * u.z + b * v.z);
    }
}
