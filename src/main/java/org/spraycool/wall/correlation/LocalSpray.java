package org.spraycool.wall.correlation;

import org.spraycool.fluid.Liquid;
import org.spraycool.wall.film.Deposition;

/**
 * The spray that lands on one point of the wall.
 *
 * @param volumeFlux m³/s of liquid on each m² of wall
 * @param sauterDiameter m; unused where nothing lands
 * @param pressure the impact pressure, which is the normal momentum flux, Pa
 * @param momentumFlux the drops' mass flux times their mean velocity's magnitude, Pa
 */
public record LocalSpray(double volumeFlux, double sauterDiameter, double pressure, double momentumFlux) {
    /** Drops that land at right angles. */
    public LocalSpray(double volumeFlux, double sauterDiameter, double pressure) {
        this(volumeFlux, sauterDiameter, pressure, pressure);
    }

    /** The drops that land on one face of the wall. */
    public static LocalSpray on(Deposition drops, int face) {
        double normal = drops.pressure()[face];
        double x = drops.momentumX()[face];
        double y = drops.momentumY()[face];
        return new LocalSpray(
                drops.volumeFlux()[face],
                drops.sauterDiameter()[face],
                normal,
                Math.sqrt(normal * normal + x * x + y * y));
    }

    /** The same drops, with a pressure that was measured. */
    public LocalSpray withPressure(double measured) {
        return new LocalSpray(volumeFlux, sauterDiameter, measured, momentumFlux);
    }
    /** We = ρf Q''² d32/σ. */
    public double weber(Liquid liquid) {
        return liquid.density() * volumeFlux * volumeFlux * sauterDiameter / liquid.surfaceTension();
    }

    /** Re = ρf Q'' d32/μ. */
    public double reynolds(Liquid liquid) {
        return liquid.density() * volumeFlux * sauterDiameter / liquid.viscosity();
    }

    public boolean isDry() {
        return volumeFlux <= 0;
    }
}
