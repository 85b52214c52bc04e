package org.spraycool.simulation.result;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.wall.law.WallState;

/**
 * The test surface. Cells whose area is 0 are off it, and their values mean nothing.
 *
 * @param area of test surface in each cell, m²
 * @param temperature K
 * @param heatFlux leaving the surface, W/m²
 * @param wall absent where no wall model acts
 * @param wetted the whole wetted wall of a solved heater; empty where no wall model acts
 */
public record SurfaceResult(
        PlaneGrid grid,
        double[] area,
        double[] temperature,
        double[] heatFlux,
        Optional<WallState> wall,
        List<WettedFace> wetted) {

    public double totalArea() {
        return MapArithmetic.total(area);
    }

    public double meanFlux() {
        return MapArithmetic.mean(heatFlux, area);
    }

    public double meanTemperature() {
        return MapArithmetic.mean(temperature, area);
    }

    public double maxTemperature() {
        return MapArithmetic.max(temperature, area);
    }
}
