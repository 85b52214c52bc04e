package org.spraycool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.result.Result;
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
}
