package org.spraycool.validation.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.spraycool.base.Vector3;
import org.spraycool.simulation.Case;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.flight.DropLanding;
import org.spraycool.validation.Bench;

/** The tracker's flights against Commons Math's Dormand-Prince integrator, with the drag law written out afresh. */
final class FlightMeasures {
    /** These three are as in the case. */
    private static final double GAS_DENSITY = 1.2;

    private static final double GAS_VISCOSITY = 1.8e-5;
    private static final double LIQUID_DENSITY = 1643;

    private FlightMeasures() {}

    /** The largest errors: of the point of impact over its distance from the nozzle, and of the velocity there. */
    record Errors(double position, double velocity) {}

    /**
     * Flies drops of 10 µm to 1 mm at 1 to 50 m/s from 3 mm to 0.5 m, up to 120° from straight down. Every third has
     * gravity tilted.
     */
    static Errors trajectories(Bench bench, int count) {
        SplittableRandom random = new SplittableRandom(1);
        double position = 0;
        double velocity = 0;
        for (int k = 0; k < count; k++) {
            double diameter = RandomRig.logUniform(random, 10e-6, 1e-3);
            double height = RandomRig.logUniform(random, 3e-3, 0.5);
            double speed = RandomRig.logUniform(random, 1, 50);
            double tilt = Math.toRadians(random.nextDouble(120));
            Case given = bench.load(
                    "validation/cases/one-drop.yaml",
                    "nozzles.0.sauter_diameter=" + diameter + " m",
                    "nozzles.0.position.2=" + height + " m",
                    "nozzles.0.speed=" + speed + " m/s",
                    "nozzles.0.inclination=" + tilt + " rad",
                    "droplets.gravity=" + (k % 3 == 0 ? "[-4 m/s2, 5 m/s2, -7.4 m/s2]" : "on"));
            Spray spray = SprayResolver.resolve(
                    given.nozzles(), given.droplets(), given.coolant().orElseThrow(), Optional.empty());
            DropLanding tracked = DropLanding.ofAxialDrop(spray, 0);
            double[] state = {0, 0, height, speed * Math.sin(tilt), 0, -speed * Math.cos(tilt)};
            new Drop(diameter, given.droplets().gravity().array()).flyToWall(state);
            Vector3 point = Vector3.of(state);
            Vector3 impact = new Vector3(state[3], state[4], state[5]);
            position = Math.max(position, point.distance(tracked.point()) / point.distance(new Vector3(0, 0, height)));
            velocity = Math.max(velocity, impact.distance(tracked.velocity()) / impact.distance(Vector3.ZERO));
        }
        return new Errors(position, velocity);
    }

    /** Its state is its position, and then its velocity. Its flight ends at the event z = 0. */
    private record Drop(double diameter, double[] gravity) implements FirstOrderDifferentialEquations, EventHandler {
        void flyToWall(double[] state) {
            DormandPrince54Integrator integrator = new DormandPrince54Integrator(1e-14, 10, 1e-12, 1e-9);
            integrator.addEventHandler(this, 10, 1e-12, 200);
            integrator.integrate(this, 0, state, 1e4, state);
        }

        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] rates) {
            double speed = Math.sqrt(state[3] * state[3] + state[4] * state[4] + state[5] * state[5]);
            double reynolds = GAS_DENSITY * speed * diameter / GAS_VISCOSITY;
            double coefficient = reynolds > 1000 ? 0.424 : 24 / reynolds * (1 + Math.pow(reynolds, 2.0 / 3) / 6);
            double drag = 0.75 * coefficient * GAS_DENSITY * speed / (LIQUID_DENSITY * diameter);
            double weight = 1 - GAS_DENSITY / LIQUID_DENSITY;
            Arrays.setAll(rates, i -> i < 3 ? state[i + 3] : weight * gravity[i - 3] - drag * state[i]);
        }

        @Override
        public void init(double start, double[] state, double end) {}

        @Override
        public double g(double time, double[] state) {
            return state[2];
        }

        @Override
        public Action eventOccurred(double time, double[] state, boolean increasing) {
            return Action.STOP;
        }

        @Override
        public void resetState(double time, double[] state) {}
    }
}
