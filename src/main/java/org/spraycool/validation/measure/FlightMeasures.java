package org.spraycool.validation.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.spraycool.base.Celsius;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.fluid.Property;
import org.spraycool.simulation.Case;
import org.spraycool.spray.Droplets;
import org.spraycool.spray.Gas;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Tracker;
import org.spraycool.spray.flight.DropLanding;
import org.spraycool.spray.impact.ImpactMap;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.validation.Bench;

/** The tracker's flights against Commons Math's Dormand-Prince integrator, with the drag law written out afresh. */
final class FlightMeasures {
    private static final double GAS_DENSITY = 1.2;
    private static final double GAS_VISCOSITY = 1.8e-5;
    private static final double LIQUID_DENSITY = 1643;

    private static final Droplets IN_AIR =
            Droplets.DEFAULT.withSizes(Droplets.Sizes.SINGLE).withGas(new Gas.Custom(GAS_DENSITY, GAS_VISCOSITY));

    private FlightMeasures() {}

    /** The mass flux in kg/(m² s), and the mass mean of the speed in m/s. */
    record Mist(double flux, double speed) {}

    /** VTT's mist, over a square 15 mm wide at a radius in mm. */
    static Mist mist(Bench bench, double radius) {
        Case given = bench.load("validation/cases/vtt-mist.yaml");
        Spray spray = SprayResolver.resolve(
                given.nozzles(),
                given.droplets().withParcels(40_000),
                given.coolant().orElseThrow(),
                Optional.empty());
        PlaneGrid probe = PlaneGrid.uniform(1e-3 * radius - 0.0075, 1e-3 * radius + 0.0075, 1, -0.0075, 0.0075, 1);
        ImpactMap map = Tracker.track(spray, List.of(probe), bench.workers(), Progress.NONE)
                .maps()
                .get(0);
        return new Mist(spray.medium().liquid().density() * map.volumeFlux()[0], map.speed()[0]);
    }

    /** The largest errors: of the point of impact over its distance from the nozzle, and of the velocity there. */
    record Errors(double position, double velocity) {}

    private record Impact(Vector3D point, Vector3D velocity) {}

    /**
     * Flies drops of 10 µm to 1 mm at 1 to 50 m/s from 3 mm to 0.5 m, up to 120° from straight down. Every third has
     * gravity tilted.
     */
    static Errors trajectories(int count) {
        Fluid fluid = Fluids.resolve("PF-5052", Map.of(Property.DENSITY, LIQUID_DENSITY));
        Coolant coolant = new Coolant(fluid, Fluid.ATMOSPHERE, Celsius.ROOM_TEMPERATURE);
        SplittableRandom random = new SplittableRandom(1);
        double position = 0;
        double velocity = 0;
        for (int k = 0; k < count; k++) {
            double diameter = RandomRig.logUniform(random, 10e-6, 1e-3);
            double height = RandomRig.logUniform(random, 3e-3, 0.5);
            double speed = RandomRig.logUniform(random, 1, 50);
            double tilt = Math.toRadians(random.nextDouble(120));
            Vector3 gravity = k % 3 == 0 ? new Vector3(-4, 5, -7.4) : Droplets.STANDARD_GRAVITY;
            Nozzle nozzle = new Nozzle(
                    Nozzle.Type.FULL_CONE,
                    1,
                    3.5e-6,
                    tilt,
                    0,
                    0,
                    Optional.of(new Vector3(0, 0, height)),
                    0,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    OptionalDouble.of(diameter),
                    OptionalDouble.of(speed),
                    OptionalDouble.empty(),
                    FluxProfile.UNIFORM,
                    Optional.empty());
            Spray spray =
                    SprayResolver.resolve(List.of(nozzle), IN_AIR.withGravity(gravity), coolant, Optional.empty());
            DropLanding tracked = DropLanding.ofAxialDrop(spray, 0);
            Impact exact = integrate(diameter, height, speed, tilt, gravity);
            double range = exact.point().distance(new Vector3D(0, 0, height));
            position = Math.max(position, exact.point().distance(vector(tracked.point())) / range);
            velocity = Math.max(
                    velocity,
                    exact.velocity().distance(vector(tracked.velocity()))
                            / exact.velocity().getNorm());
        }
        return new Errors(position, velocity);
    }

    private static Impact integrate(double diameter, double height, double speed, double tilt, Vector3 gravity) {
        double[] state = {0, 0, height, speed * Math.sin(tilt), 0, -speed * Math.cos(tilt)};
        DormandPrince54Integrator integrator = new DormandPrince54Integrator(1e-14, 10, 1e-12, 1e-9);
        integrator.addEventHandler(new Wall(), 10, 1e-12, 200);
        integrator.integrate(new Drop(diameter, vector(gravity)), 0, state, 1e4, state);
        return new Impact(new Vector3D(state[0], state[1], state[2]), new Vector3D(state[3], state[4], state[5]));
    }

    private record Drop(double diameter, Vector3D gravity) implements FirstOrderDifferentialEquations {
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
            System.arraycopy(state, 3, rates, 0, 3);
            rates[3] = weight * gravity.getX() - drag * state[3];
            rates[4] = weight * gravity.getY() - drag * state[4];
            rates[5] = weight * gravity.getZ() - drag * state[5];
        }
    }

    private static final class Wall implements EventHandler {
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

    private static Vector3D vector(Vector3 v) {
        return new Vector3D(v.x(), v.y(), v.z());
    }
}
