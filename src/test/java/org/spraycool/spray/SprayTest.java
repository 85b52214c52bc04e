package org.spraycool.spray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spraycool.spray.Sprays.FEW;
import static org.spraycool.spray.Sprays.FLOW;
import static org.spraycool.spray.Sprays.SQUARE;
import static org.spraycool.spray.Sprays.STRAIGHT;
import static org.spraycool.spray.Sprays.above;
import static org.spraycool.spray.Sprays.codes;
import static org.spraycool.spray.Sprays.cone;
import static org.spraycool.spray.Sprays.nozzle;
import static org.spraycool.spray.Sprays.on;
import static org.spraycool.spray.Sprays.onPlane;
import static org.spraycool.spray.Sprays.track;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Liquid;
import org.spraycool.simulation.Cases;
import org.spraycool.spray.flight.DropHeating;
import org.spraycool.spray.flight.SphereDrag;
import org.spraycool.spray.impact.ImpactRegime;
import org.spraycool.spray.nozzle.Atomisation;
import org.spraycool.spray.nozzle.BreakupRegime;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.SizeTable;

class SprayTest {
    private static TestNozzle bare() {
        return new TestNozzle(Nozzle.Type.FULL_CONE, 1, FLOW);
    }

    private static void assertRefused(String key, Droplets droplets, TestNozzle nozzle) {
        assertThatThrownBy(() -> on(SQUARE, droplets, nozzle))
                .isInstanceOfSatisfying(
                        InvalidCaseException.class, e -> assertThat(e.key()).isEqualTo(key));
    }

    @Test
    void refusesNozzlesWithNoMeaning() {
        assertRefused("nozzles.0", FEW, bare());
        assertRefused("nozzles.0", FEW, bare().orifice(1e-3).speed(10));
        assertRefused("nozzles.0", FEW, bare().sauterDiameter(1e-4));
        assertRefused(
                "nozzles.0.pressure_drop", FEW, bare().sauterDiameter(1e-5).pressureDrop(100));

        assertRefused("nozzles.0.cone_angle", FEW, cone(180));
        assertRefused("nozzles.0.cone_angle", FEW, cone(Double.NaN));
        assertRefused("nozzles.0.sauter_diameter", FEW, cone(60).sauterDiameter(0.12));
        assertRefused("nozzles.0.speed", FEW, cone(60).speed(0));
        assertRefused("nozzles.0.position", FEW, cone(60).position(above(0)));
        assertRefused("nozzles.0.inclination", FEW, cone(60).inclination(Math.toRadians(60)));
        assertRefused("nozzles.0.thickness", FEW, cone(60).thickness(0.1));
        assertRefused(
                "nozzles.0.profile",
                FEW,
                cone(60).profile(new FluxProfile.Patternator(
                        1, List.of(new FluxProfile.Point(0, 0), new FluxProfile.Point(0.5, 0)))));
        assertRefused(
                "nozzles.0.size_table", FEW, cone(60).sizeTable(new SizeTable(SizeTable.Basis.VOLUME, List.of())));
        assertThatThrownBy(() -> onPlane(FEW, cone(60))).hasMessageContaining("no surface");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "droplets.parcels=0",
                "droplets.parcels=2e11",
                "droplets.spread=1",
                "droplets.spread=101",
                "droplets.gravity=[0 m/s2, 0 m/s2, -2e6 m/s2]",
                "nozzles.0.inclination=181 deg",
                "nozzles.0.source_width=2 m",
                "nozzles.0.profile={edge_ratio: 1e-7}"
            })
    void theKeysRefuseValuesBeyondTheTrackersLimits(String override) {
        assertThatThrownBy(() -> Cases.cube(override))
                .hasMessageContaining(override.substring(0, override.indexOf('=')))
                .hasMessageFindingMatch("out of range|does not fit");
    }

    @Test
    void refusesDropletSettingsWithNoMeaning() {
        assertRefused("droplets.gas", Sprays.withGas(FEW, new Gas.Custom(2000, 1e-5)), cone(60));
        assertRefused(
                "droplets.evaporation.saturation",
                Sprays.evaporating(FEW, new Droplets.Evaporation(400, 0.5, OptionalDouble.empty())),
                cone(60));
        assertRefused("droplets.entrainment", Sprays.entrained(STRAIGHT), cone(60));
        assertRefused(
                "droplets.evaporation",
                Sprays.evaporating(Sprays.withGas(FEW, Gas.VAPOUR), Droplets.Evaporation.DEFAULT),
                cone(60));
    }

    @Test
    void refusesASprayThatMissesButNotOneThatGrazesOrIsLobbed() {
        // From 10 mm a 60° cone wets a circle of radius 5.77 mm.
        assertRefused("nozzles.0.position", STRAIGHT, cone(60).position(new Vector3(0.0108, 0, 0.01)));
        assertThat(track(on(SQUARE, STRAIGHT, cone(60).position(new Vector3(0.0106, 0, 0.01))))
                        .capturedFraction())
                .isPositive();
        assertRefused(
                "nozzles.0.position",
                STRAIGHT,
                nozzle(Nozzle.Type.HOLLOW_CONE, 60).position(above(0.05)));

        // Level at 0.2 m/s from 49 mm, a drop falls for 0.1 s and travels 20 mm.
        TestNozzle level = cone(2).speed(0.2).inclination(Math.PI / 2).position(new Vector3(-0.02, 0, 0.049));
        assertRefused("nozzles.0.position", STRAIGHT, level);
        assertThat(track(on(SQUARE, Sprays.withDrag(FEW, Droplets.Drag.NONE), level))
                        .capturedFraction())
                .isEqualTo(1);
    }

    @Test
    void anInclinedNozzleSitsUpstreamAndTurnsAnticlockwise() {
        double tilt = Math.toRadians(40);
        double half = Math.toRadians(27.9);
        double height = 0.01 / (Math.tan(tilt + half) - Math.tan(tilt - half));
        double upstream = -0.005 - height * Math.tan(tilt - half);
        Vector3 alongX =
                on(SQUARE, FEW, cone(55.8).inclination(tilt)).emitters().get(0).position();
        Vector3 alongY = on(SQUARE, FEW, cone(55.8).inclination(tilt).azimuth(Math.PI / 2))
                .emitters()
                .get(0)
                .position();
        assertThat(new double[] {alongX.x(), alongX.y(), alongX.z(), alongY.x(), alongY.y(), alongY.z()})
                .containsExactly(new double[] {upstream, 0, height, 0, upstream, height}, within(1e-12));
    }

    @Property(seed = "1", tries = 60)
    void anInscribedSprayJustFits(
            @ForAll Nozzle.Type type,
            @ForAll @IntRange(min = -50, max = 50) int inclination,
            @ForAll @IntRange(min = 0, max = 359) int azimuth,
            @ForAll boolean round) {
        TestNozzle nozzle = nozzle(type, 50)
                .inclination(Math.toRadians(inclination))
                .azimuth(Math.toRadians(azimuth))
                .roll(0.4);
        Spray spray = on(surface(round, 1), STRAIGHT, nozzle);
        assertThat(track(spray).capturedFraction()).isEqualTo(1);
        nozzle.position(spray.emitters().get(0).position());
        assertThat(track(on(surface(round, 0.95), STRAIGHT, nozzle)).capturedFraction())
                .isLessThan(1);
    }

    private static Outline surface(boolean round, double scale) {
        return round
                ? Outline.disc(0.002, -0.001, 0.01 * scale)
                : Outline.rectangle(0.002 - 0.01 * scale, 0.002 + 0.01 * scale, -0.006 * scale, 0.006 * scale);
    }

    @Test
    void warnsOutsideTheCorrelationAndBeyondTheOrifice() {
        // Water at 3 bar leaves at 24.5 m/s: 1 mm passes 19 mL/s, 0.5 mm 4.8, and 0.3 mm 1.7 with Re = 8200.
        assertThat(on(SQUARE, FEW, bare().orifice(0.5e-3).pressureDrop(3e5)).warnings())
                .isEmpty();
        assertThat(codes(on(SQUARE, FEW, bare().orifice(1e-3).pressureDrop(3e5)).warnings()))
                .containsExactly("flow-below-orifice");
        List<ResultWarning> warnings =
                on(SQUARE, FEW, bare().orifice(0.3e-3).pressureDrop(3e5)).warnings();
        assertThat(codes(warnings)).containsExactly("out-of-range", "flow-exceeds-orifice");
        assertThat(warnings.get(0).message()).contains("Estes-Mudawar", "9500 to 91000");
        assertThat(codes(on(SQUARE, FEW, cone(60).speed(120)).warnings())).containsExactly("drops-unstable");
    }

    @Test
    void theGasSetsTheDropSize() {
        TestNozzle nozzle = bare().orifice(1e-3).pressureDrop(3e5);
        double thin = on(SQUARE, Sprays.withGas(FEW, new Gas.Custom(1, 1e-5)), nozzle)
                .emitters()
                .get(0)
                .sauterDiameter();
        double dense = on(SQUARE, Sprays.withGas(FEW, new Gas.Custom(10, 1e-5)), nozzle)
                .emitters()
                .get(0)
                .sauterDiameter();
        assertThat(dense / thin).isCloseTo(Math.pow(10, -0.259 / 2), within(1e-12));
    }

    @Test
    void theCorrelationsGiveTheirWorkedValues() {
        Liquid fc72 = new Liquid(1697, 1100, 6.4e-4, 0.057, 0.010);
        assertThat(Atomisation.dropSpeed(fc72, 1.5e5, 139e-6, 0)).isCloseTo(13.277, within(1e-3));
        assertThat(Atomisation.dropSpeed(fc72, 1.5e5, 139e-6, 5)).isCloseTo(Math.hypot(13.277, 5), within(1e-3));
        assertThat(SphereDrag.factor(125)).isCloseTo(1 + 25.0 / 6, within(1e-12));
        assertThat(DropHeating.ranzMarshall(100, 1)).isEqualTo(8);
        assertThat(DoubleStream.of(0.3, 5, 16, 41).mapToObj(weber -> BreakupRegime.of(weber, 0.005)))
                .containsExactly(BreakupRegime.values());
        assertThat(DoubleStream.of(10, 30, 69, 400, 17).mapToObj(ImpactRegime::of))
                .containsExactly(ImpactRegime.values());
    }
}
