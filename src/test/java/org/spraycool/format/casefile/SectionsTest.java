package org.spraycool.format.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Vector3;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Liquid;
import org.spraycool.format.text.InputException;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Contact;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.unsteady.Schedule;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.spray.Droplets;
import org.spraycool.spray.Gas;
import org.spraycool.spray.TestNozzle;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.SizeTable;
import org.spraycool.wall.WallSettings;

class SectionsTest {
    @Test
    void readsTheSampleInSi() {
        Case read = Samples.document().toCase();
        assertThat(read.coolant().orElseThrow().inletTemperature()).isEqualTo(298.15);
        assertThat(read.coolant().orElseThrow().pressure()).isEqualTo(101_325);
        assertThat(read.nozzles())
                .containsExactly(new TestNozzle(Nozzle.Type.FULL_CONE, Math.toRadians(60), 3.5e-6)
                        .orifice(762e-6)
                        .pressureDrop(1.5e5)
                        .build());
        Part cartridge = read.heater().orElseThrow().parts().get(1);
        assertThat(cartridge.shape())
                .isEqualTo(new Shape.Cylinder(Axis.Y, 0.001, -0.03, new Span(-0.015, 0.015), 0.002, 0.002, 0, 0));
        assertThat(cartridge.power()).isEqualTo(50);
    }

    @Test
    void anEmptySectionHasTheProgramsDefaults() {
        Case read = CaseDocument.parse("a", "droplets: {}\nwall: {}").toCase();
        assertThat(read.droplets()).isEqualTo(Droplets.DEFAULT);
        assertThat(read.wall()).isEqualTo(WallSettings.DEFAULT);
        assertThat(with("droplets.evaporation", "{}").droplets().evaporation()).contains(Droplets.Evaporation.DEFAULT);
    }

    @Test
    void readsDroplets() {
        assertThat(with("droplets", "{gravity: on}").droplets().gravity().z()).isEqualTo(-9.80665);
        assertThat(with("droplets", "{gravity: off}").droplets().gravity()).isEqualTo(Vector3.ZERO);
        assertThat(with("droplets", """
                {parcels: 1e6, seed: 7, drag: none, gravity: [1 m/s2, 0 g, 0 g], sizes: single, spread: 2.5,
                 gas: {density: 2 kg/m3, viscosity: 0.02 cP}, entrainment: on,
                 evaporation: {gas_temperature: 300 K, saturation: 50%, diffusivity: 0.1 cm2/s}}
                """).droplets())
                .isEqualTo(new Droplets(
                        1_000_000,
                        7,
                        Droplets.Drag.NONE,
                        new Vector3(1, 0, 0),
                        Droplets.Sizes.SINGLE,
                        2.5,
                        new Gas.Custom(2, 2e-5),
                        true,
                        Optional.of(new Droplets.Evaporation(300, 0.5, OptionalDouble.of(1e-5)))));
    }

    @Test
    void readsOnesOwnFluid() {
        Coolant coolant = with("fluid", """
                {name: mine, subcooling: 18 degF, properties: {density: 1.6 g/cm3, specific_heat: 1.1 kJ/kgK,
                 viscosity: 0.5 mPa s, conductivity: 0.06 W/mK, surface_tension: 12 mN/m,
                 saturation_temperature: 50 degC, latent_heat: 100 kJ/kg, vapour_density: 12 kg/m3}}
                """).coolant().orElseThrow();
        assertThat(coolant.inletTemperature()).isCloseTo(313.15, within(1e-9));
        assertThat(coolant.inlet()).isEqualTo(new Liquid(1600, 1100, 5e-4, 0.06, 0.012));
    }

    @Test
    void readsAMeasuredNozzle() {
        Nozzle nozzle = with("nozzles.0", """
                {flow_rate: 1 mL/s, placement: inscribe, profile: {distance: 1 cm, points: [[0 mm, 3], [10 mm, 1]]},
                 size_table: {basis: number, classes: [[50 um, 40%], [80 um, 60%]]}}
                """).nozzles().get(0);
        assertThat(nozzle.coneAngle()).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(nozzle.sizeTable())
                .contains(new SizeTable(
                        SizeTable.Basis.NUMBER,
                        List.of(new SizeTable.SizeClass(5e-5, 0.4), new SizeTable.SizeClass(8e-5, 0.6))));
    }

    @Test
    void readsMaterialsAndBoundaries() {
        Heater heater = Samples.document()
                .with("heater.parts.0.material", "{conductivity: {x: 1 W/mK, y: 2 W/mK, z: 3 W/mK}}")
                .with("heater.parts.1.material", "{conductivity_table: [[500 K, 20 W/mK], [300 K, 10 W/mK]]}")
                .with(
                        "heater.faces",
                        "[{part: block, side: -z, flux: 2 W/cm2}, {part: block, side: +x, temperature: 300 K}]")
                .with("heater.outside", "{ambient: 290 K, natural_convection: on, emissivity: 0.8}")
                .toCase()
                .heater()
                .orElseThrow();
        assertThat(heater.parts().get(0).material().conductivity()).isEqualTo(Conductivity.anisotropic(1, 2, 3));
        assertThat(heater.parts().get(1).material().conductivity().at(Axis.X, 400))
                .isEqualTo(15);
        assertThat(heater.faces())
                .containsExactly(
                        new FaceCondition("block", Side.MINUS_Z, new Condition.Flux(2e4)),
                        new FaceCondition("block", Side.PLUS_X, new Condition.Temperature(300)));
        assertThat(heater.outside()).contains(new Condition.Surroundings(0, 290, true, 0.8));
    }

    @Test
    void readsATransient() {
        TimeSettings time = with("time", """
                {end: 2 min, power: [{at: 1 s, level: 80 W, ramp: on}], flow: [{at: 500 ms, level: 50%}],
                 pulse: {frequency: 5 Hz, duty: 40%}}
                """).time().orElseThrow();
        assertThat(time.end()).isEqualTo(120);
        assertThat(time.power().changes()).containsExactly(new Schedule.Change(1, 80, false, true));
        assertThat(time.flow().changes()).containsExactly(new Schedule.Change(0.5, 0.5, true, false));
        assertThat(time.pulse()).contains(new TimeSettings.Pulse(5, 0.4));
        assertThatThrownBy(() -> with("time", "{end: 1 s, power: [{at: 2 s, level: 1 W}, {at: 1 s, level: 0 W}]}"))
                .hasMessageContaining("time.power.1: this change is not later");
    }

    @Test
    void aGridOfCartridgesLiesAcrossTheirAxisAndSharesItsPower() {
        Heater heater = patterned().toCase().heater().orElseThrow();
        List<Part> copies = heater.parts().subList(1, heater.parts().size());
        assertThat(copies).extracting(Part::power).containsExactly(10.0, 10.0, 10.0, 10.0, 10.0, 10.0);
        assertThat(copies.get(0).shape())
                .isEqualTo(new Shape.Cylinder(Axis.Y, -0.005, -0.035, new Span(-0.015, 0.015), 0.002, 0.002, 0, 0));
        assertThat(copies.get(5).shape())
                .isEqualTo(new Shape.Cylinder(Axis.Y, 0.007, -0.025, new Span(-0.015, 0.015), 0.002, 0.002, 0, 0));
        assertThat(heater.contacts()).hasSize(6).endsWith(new Contact("block", "cartridge-6", 1e-4));
    }

    @Test
    void aFaultInACopyLeadsToTheItemThatWasWritten() {
        assertThat(patterned().locate(new InvalidCaseException("heater.parts.5.cylinder", "hidden", "")))
                .hasMessageStartingWith("rig.yaml:18:7: heater.parts.1.cylinder");
    }

    @Test
    void aPatternsPowerMustSayEachOrTotal() {
        assertThatThrownBy(() -> with("heater.parts.1.pattern", "{row: {count: 3, pitch: 5 mm, along: x}}"))
                .hasMessageStartingWith("rig.yaml:19:14")
                .hasMessageContaining("'power_each' or 'power_total'");
    }

    @Test
    void patternsCannotFillTheMemory() {
        String array = "nozzles:\n  - &a {cone_angle: 9 deg, flow_rate_each: 1 mL/s, position: [0 m, 0 m, 1 m],"
                + " pattern: {grid: {rows: 100, columns: 100, pitch: 1 mm}}}\n";
        assertThat(Samples.faultOf(array + "  - *a\n".repeat(5000))).hasMessageContaining("more than 20000 copies");
    }

    @Test
    void aRingOfNozzlesCanLeanInward() {
        List<Nozzle> ring = with("nozzles.0", """
                {cone_angle: 40 deg, flow_rate_each: 2 mL/s, position: [0 mm, 0 mm, 9 mm], azimuth: 180 deg,
                 pattern: {ring: {count: 4, radius: 5 mm, turn: on}}}
                """).nozzles();
        assertThat(ring).extracting(Nozzle::flowRate).containsExactly(2e-6, 2e-6, 2e-6, 2e-6);
        assertThat(ring.get(1).position()).contains(new Vector3(0, 0.005, 0.009));
        assertThat(Math.sin(ring.get(1).azimuth())).isCloseTo(-1, within(1e-12));
    }

    private static CaseDocument patterned() {
        return Samples.document()
                .with("heater.parts.cartridge.power", "null")
                .with("heater.parts.cartridge.power_total", "60 W")
                .with("heater.parts.cartridge.pattern", "{grid: {rows: 2, columns: 3, pitch: 6 mm, row_pitch: 10 mm}}")
                .with("heater.contacts.0", "{between: [block, cartridge], conductance: 1 W/cm2K}");
    }

    private static Case with(String key, String value) {
        return Samples.document().with(key, value).toCase();
    }

    @Test
    void anEmissivityAboveOneIsRefused() {
        CaseDocument file =
                CaseDocument.load(Path.of("cases/cube.yaml")).with("heater.outside", "{ambient: 290 K, emissivity: 2}");

        assertThatThrownBy(file::toCase)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("heater.outside.emissivity: 2 is out of range");
    }
}
