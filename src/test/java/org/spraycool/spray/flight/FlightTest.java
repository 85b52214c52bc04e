package org.spraycool.spray.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spraycool.spray.Sprays.DIAMETER;
import static org.spraycool.spray.Sprays.FEW;
import static org.spraycool.spray.Sprays.FLOW;
import static org.spraycool.spray.Sprays.SPEED;
import static org.spraycool.spray.Sprays.STRAIGHT;
import static org.spraycool.spray.Sprays.WATER;
import static org.spraycool.spray.Sprays.above;
import static org.spraycool.spray.Sprays.cone;
import static org.spraycool.spray.Sprays.grid;
import static org.spraycool.spray.Sprays.integral;
import static org.spraycool.spray.Sprays.onPlane;
import static org.spraycool.spray.Sprays.track;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.fluid.Property;
import org.spraycool.fluid.Saturation;
import org.spraycool.spray.Droplets;
import org.spraycool.spray.Gas;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.spray.Sprays;
import org.spraycool.spray.TestNozzle;
import org.spraycool.spray.Tracking;
import org.spraycool.spray.nozzle.Nozzle;

class FlightTest {
    private static final Droplets SINGLE =
            Sprays.withSizes(FEW, Droplets.Sizes.SINGLE).withParcels(2000);

    @Test
    void theDragTableFollowsTheLaw() {
        for (double reynolds = 1e-9; reynolds < 1e8; reynolds *= 1.01) {
            assertThat(SphereDrag.factorOfSquare(reynolds * reynolds))
                    .isCloseTo(
                            SphereDrag.factor(reynolds),
                            withinPercentage(Math.abs(reynolds - 1000) < 10 ? 0.03 : 0.001));
        }
    }

    @Test
    void withoutDragADropFliesAParabola() {
        // Thrown up at 3 m/s and along at 4 from 2 m, under 10 m/s² it lands after 1 s.
        Droplets vacuum = Sprays.withGravity(STRAIGHT, new Vector3(0, 2, -10));
        TestNozzle nozzle = cone(1).speed(5).inclination(Math.atan2(4, -3)).position(above(2));
        DropLanding landing = DropLanding.ofAxialDrop(onPlane(vacuum, nozzle), 0);
        Vector3 v = landing.velocity();
        assertThat(new double[] {landing.point().x(), landing.point().y(), v.x(), v.y(), v.z()})
                .containsExactly(new double[] {4, 1, 4, 2, -7}, within(1e-12));
    }

    @Test
    void gravityAwayFromTheWallTurnsSlowDropsBack() {
        // Climbing 0.05 m against 10 m/s² takes 1 m/s, and a little more with drag.
        Droplets upward = Sprays.withGravity(SINGLE, new Vector3(0, 0, 10));
        TestNozzle nozzle = cone(1).sauterDiameter(5e-3).position(above(0.05));
        for (Droplets.Drag drag : Droplets.Drag.values()) {
            assertThat(DropLanding.ofAxialDrop(onPlane(Sprays.withDrag(upward, drag), nozzle.speed(0.99)), 0)
                            .fate())
                    .isEqualTo(Fate.ESCAPED);
            assertThat(DropLanding.ofAxialDrop(onPlane(Sprays.withDrag(upward, drag), nozzle.speed(1.02)), 0)
                            .fate())
                    .isEqualTo(Fate.ON_SURFACE);
        }
    }

    @Test
    void farFromTheNozzleAFineMistIsAFreeJetWithAllItsMomentum() {
        // A Gaussian jet of momentum flux M and width b = 0.113 z has the axial speed √(2M/(π ρ))/b.
        double distance = 20;
        Droplets droplets =
                Sprays.withGas(Sprays.withGravity(Sprays.entrained(SINGLE), Vector3.ZERO), new Gas.Custom(1.2, 1.8e-5));
        Spray spray = onPlane(droplets, cone(20).sauterDiameter(3e-6).position(above(distance)));
        double thrust = WATER.inlet().density() * FLOW * SPEED;
        assertThat(-DropLanding.ofAxialDrop(spray, 0).velocity().z())
                .isCloseTo(Math.sqrt(2 * thrust / (Math.PI * 1.2)) / (0.113 * distance), withinPercentage(5));
    }

    @Test
    void whatTheTrackedDropsLoseTheGasGains() {
        double distance = 0.1;
        Droplets droplets = Sprays.withGas(
                Sprays.withGravity(Sprays.entrained(SINGLE).withParcels(4096), Vector3.ZERO),
                new Gas.Custom(1.2, 1.8e-5));
        Spray spray = onPlane(droplets, cone(40).position(above(distance)));
        GasJet gas = new GasJet(
                spray.emitters().get(0),
                Injector.of(spray.emitters().get(0), spray).sizes(),
                spray.medium());
        double place = GasJet.place(distance);
        double thrust = WATER.inlet().density() * FLOW * SPEED * (1 + Math.cos(Math.toRadians(20))) / 2;
        assertThat(1.2 * Math.PI / 2 * Math.pow(GasJet.at(gas.width, place) * GasJet.at(gas.speed, place), 2))
                .isCloseTo(thrust + track(spray).momentum().z(), withinPercentage(2));
    }

    @Test
    void aWaterDropCoolsToTheWetBulbAndShrinksByTheSquareLaw() {
        // Air at 25 °C and 50% humidity has a wet-bulb temperature of 17.9 °C.
        Droplets humid = Sprays.evaporating(SINGLE, new Droplets.Evaporation(298.15, 0.5, OptionalDouble.empty()));
        TestNozzle settling = cone(1).sauterDiameter(30e-6).speed(0.027);
        DropLanding landing = DropLanding.ofAxialDrop(onPlane(humid, settling.position(above(0.01))), 0);
        assertThat(landing.temperature()).isCloseTo(273.15 + 17.9, within(0.7));

        // With d² falling at K = 8 k ΔT/(ρ hfg) and Stokes's speed c d², the fall is c (d0⁴ - d⁴)/(2K).
        double rate = 8 * 0.026 * (298.15 - landing.temperature()) / (998 * 2.458e6);
        double stokes = 998 * 9.81 / (18 * 1.85e-5);
        assertThat(stokes * (Math.pow(30e-6, 4) - Math.pow(landing.diameter(), 4)) / (2 * rate))
                .isCloseTo(0.01, withinPercentage(15));
        assertThat(track(onPlane(humid.withParcels(16), settling.position(above(0.03))))
                        .fraction(Fate.EVAPORATED))
                .isEqualTo(1);
    }

    @Test
    void whatEvaporatesIsMissingFromTheMap() {
        Spray spray = onPlane(Sprays.evaporating(SINGLE, Droplets.Evaporation.DEFAULT), cone(1).position(above(0.2)));
        double left = Math.pow(DropLanding.ofAxialDrop(spray, 0).diameter() / DIAMETER, 3);
        PlaneGrid grid = grid(0.01, 1);
        Tracking tracking = track(spray, grid);
        assertThat(left).isLessThan(0.99);
        assertThat(tracking.fraction(Fate.EVAPORATED)).isCloseTo(1 - left, within(1e-3));
        assertThat(integral(grid, tracking.maps().get(0).volumeFlux())).isCloseTo(left * FLOW, withinPercentage(0.1));
    }

    /** The case gives the built-in fluid's own saturated state, so its drops must cool as far. */
    @Test
    void aFluidWithAGivenBoilingPointEvaporatesLikeTheOneThatItCopies() {
        Fluid builtIn = Fluids.named("FC-72").orElseThrow();
        Saturation state = builtIn.saturation(Fluid.ATMOSPHERE).orElseThrow();
        Fluid copy = Fluids.resolve(
                "FC-72",
                Map.of(
                        Property.SATURATION_TEMPERATURE,
                        state.temperature(),
                        Property.LATENT_HEAT,
                        state.latentHeat(),
                        Property.VAPOUR_DENSITY,
                        state.vapourDensity()));
        assertThat(coolingInFlight(builtIn)).isGreaterThan(10);
        assertThat(coolingInFlight(copy)).isCloseTo(coolingInFlight(builtIn), withinPercentage(10));
    }

    private static double coolingInFlight(Fluid fluid) {
        Spray spray = SprayResolver.resolve(
                List.of(cone(1).position(above(0.03)).build()),
                Sprays.evaporating(SINGLE, Droplets.Evaporation.DEFAULT),
                new Coolant(fluid, Fluid.ATMOSPHERE, 298.15),
                Optional.empty());
        return 298.15 - DropLanding.ofAxialDrop(spray, 0).temperature();
    }

    @Test
    void anOilDropWarmsExponentially() {
        // A heavy drop keeps its speed, and so its Nusselt number.
        Coolant oil = new Coolant(Fluids.named("PAO-2").orElseThrow(), Fluid.ATMOSPHERE, 300);
        Droplets hot = Sprays.evaporating(
                Sprays.withGas(Sprays.withGravity(SINGLE, Vector3.ZERO), new Gas.Custom(1, 2e-5)),
                new Droplets.Evaporation(500, 0, OptionalDouble.empty()));
        Nozzle nozzle =
                cone(1).sauterDiameter(1e-3).speed(2).position(above(0.02)).build();
        DropLanding landing =
                DropLanding.ofAxialDrop(SprayResolver.resolve(List.of(nozzle), hot, oil, Optional.empty()), 0);
        double h = (2 + 6 * Math.cbrt(0.71)) * (2e-5 * 1007 / 0.71) / 1e-3;
        double rate = 6 * h / (oil.inlet().density() * oil.inlet().specificHeat() * 1e-3);
        assertThat(landing.temperature() - 300).isCloseTo(200 * (1 - Math.exp(-rate * 0.01)), withinPercentage(1));
        assertThat(landing.diameter()).isCloseTo(1e-3, withinPercentage(1e-9));
    }
}
