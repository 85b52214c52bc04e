package org.spraycool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;

class RoundRimTest {
    @Test
    void sliversNeitherSpikeNorHoldTheDryOutMark() {
        Result result = Cases.run(CaseDocument.parse("rim", """
                fluid: {name: water, inlet_temperature: 25 degC}
                nozzles:
                  - {cone_angle: 60 deg, flow_rate: 0.5 L/min, sauter_diameter: 160 um, speed: 24 m/s, inclination: 30 deg, azimuth: 25 deg, standoff: 20 mm}
                heater:
                  surface: neck
                  parts:
                    - {name: neck, material: copper, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 6 mm, span: [-2 mm, 0 mm]}, power: 200 W}
                  grid: {cell: 0.5 mm}
                """).toCase());

        SurfaceResult surface = result.surface().orElseThrow();
        SurfaceGrid cells = result.spray()
                .map(spray -> new SurfaceGrid(spray.outline(), surface.grid(), surface.area(), Optional.empty()))
                .orElseThrow();
        int slivers = 0;
        for (int cell = 0; cell < surface.area().length; cell++) {
            if (surface.area()[cell] > 0 && cells.hostOf(cell) != cell) {
                slivers++;
                assertThat(surface.heatFlux()[cell])
                        .isCloseTo(surface.heatFlux()[cells.hostOf(cell)], withinPercentage(5));
            }
        }
        assertThat(slivers).isGreaterThan(20);
        Vector3 dryOut = result.chf().orElseThrow().dryOut().orElseThrow();
        assertThat(Outline.disc(0, 0, 0.006).contains(dryOut.x(), dryOut.y())).isTrue();
    }

    /** A point source's flux is Q H / (2π (1 - cos 30°) R³), and a ring gets the flow of the solid angle between its rims. */
    @ParameterizedTest
    @ValueSource(strings = {"4000", "600000"})
    void dropsInAnEmptyBoreAreLost(String parcels) {
        CaseDocument ring = CaseDocument.parse("ring", """
                fluid: {name: water, inlet_temperature: 25 degC}
                nozzles: [{cone_angle: 60 deg, flow_rate: 6 mL/s, sauter_diameter: 160 um, speed: 24 m/s, standoff: 20 mm}]
                droplets: {drag: none, parcels: %s}
                heater:
                  surface: ring
                  parts:
                    - {name: ring, material: copper, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 10 mm, inner_radius: 5 mm, span: [-2 mm, 0 mm]}, power: 20 W}
                  grid: {cell: 1.25 mm}
                """.formatted(parcels));
        Result result = Cases.run(ring.toCase());
        SprayResult spray = result.spray().orElseThrow();
        assertThat(result.warnings()).extracting(ResultWarning::code).doesNotContain("axis-misses");

        double cone = 1 - Math.cos(Math.PI / 6);
        assertThat(spray.outline().area()).isCloseTo(Math.PI * 75e-6, withinPercentage(1e-9));
        assertThat(spray.tracking().capturedFraction())
                .isCloseTo((20 / Math.hypot(20, 5) - 20 / Math.hypot(20, 10)) / cone, withinPercentage(0.5));
        assertThat(MapArithmetic.max(spray.map().volumeFlux(), spray.area()))
                .isCloseTo(
                        6e-6 * 0.02 / (2 * Math.PI * cone * Math.pow(Math.hypot(0.02, 0.005), 3)),
                        withinPercentage(10));

        CaseDocument plugged = ring.with(
                "heater.parts.1",
                "{name: plug, material: PTFE, cylinder: {axis: z, centre: [0 mm, 0 mm], radius: 5 mm, span: [-2 mm, 0 mm]}}");
        assertThat(plugged.toCase().heater().orElseThrow().outline().holes()).isEmpty();

        CaseDocument probed = plugged.with("heater.parts.1.cylinder.radius", "3 mm")
                .with("heater.parts.1.material", "copper")
                .with("heater.faces", "[{part: plug, side: -z, temperature: 30 degC}]");
        SprayResult round = Cases.run(probed.toCase()).spray().orElseThrow();
        assertThat(round.outline().area()).isCloseTo(Math.PI * 84e-6, withinPercentage(1e-9));
        assertThat(MapArithmetic.total(round.area())).isCloseTo(Math.PI * 84e-6, withinPercentage(0.01));
        assertThat(round.tracking().capturedFraction())
                .isCloseTo(
                        spray.tracking().capturedFraction() + (1 - 20 / Math.hypot(20, 3)) / cone,
                        withinPercentage(0.5));
    }
}
