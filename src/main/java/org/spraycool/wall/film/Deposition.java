package org.spraycool.wall.film;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/**
 * What the spray delivers to each face of a wall, for each unit of its area. The first faces are the cells of the test
 * surface's grid; any others lie beside that surface.
 *
 * @param area of each face, m²
 * @param volumeFlux m/s
 * @param pressure the flux of normal momentum, Pa
 * @param momentumX the flux of momentum along x, Pa
 * @param momentumY the same along y
 * @param sauterDiameter m
 * @param temperature of the arriving drops, K
 */
public record Deposition(
        PlaneGrid grid,
        double[] area,

        double[] volumeFlux,
        double[] pressure,
        double[] momentumX,
        double[] momentumY,
        double[] sauterDiameter,
        double temperature) {

    /** The same spray with its flow multiplied, at the same drop size and speed. */
    Deposition scaled(double factor, double landingTemperature) {
        return new Deposition(
                grid,
                area,
                MapArithmetic.times(volumeFlux, factor),
                MapArithmetic.times(pressure, factor),
                MapArithmetic.times(momentumX, factor),
                MapArithmetic.times(momentumY, factor),
                sauterDiameter,
                landingTemperature);
    }

    /** The flow onto one cell, m³/s. */
    public double flow(int cell) {
        return volumeFlux[cell] * area[cell];
    }

    /** The faces on which more than stray drops land: a twentieth of the flux in which the average drop lands. */
    public IntPredicate footprint() {
        double stray = 0.05 * MapArithmetic.mean(volumeFlux, MapArithmetic.of(area.length, this::flow));
        return face -> volumeFlux[face] > stray;
    }

    /** How many faces tell what spray this is: the test surface's, or all if only the film reaches that. */
    public int sprayedFaces() {
        return IntStream.range(0, grid.size()).anyMatch(face -> flow(face) > 0) ? grid.size() : area.length;
    }
}
