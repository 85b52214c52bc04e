package org.spraycool.spray.nozzle;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.spray.Droplets;

/**
 * A nozzle as the case gives it, in SI and radians. The spray's resolver checks it.
 *
 * @param coneAngle the full angle to the spray's outer edge; for a fan, across its width
 * @param inclination the angle of the axis from the surface's normal
 * @param azimuth the direction of travel, anticlockwise from +x
 * @param roll a fan's turn about its own axis; at 0 its width is level
 * @param position of the orifice; empty to inscribe the footprint in the surface
 * @param sourceWidth of the spray where it leaves the nozzle; 0 for a point
 * @param pipeDiameter the bore of the supply pipe; empty neglects the speed in it
 * @param sauterDiameter overrides the correlation, and rescales a size table
 * @param speed overrides the energy balance
 * @param thickness the angle across the sheet of a hollow cone or a fan; empty for the default
 * @param sizeTable measured sizes, which replace {@link Droplets#sizes} for this nozzle
 */
public record Nozzle(
        Type type,
        double coneAngle,
        double flowRate,
        double inclination,
        double azimuth,
        double roll,
        Optional<Vector3> position,
        double sourceWidth,
        OptionalDouble orifice,
        OptionalDouble pressureDrop,
        OptionalDouble pipeDiameter,
        OptionalDouble sauterDiameter,
        OptionalDouble speed,
        OptionalDouble thickness,
        FluxProfile profile,
        Optional<SizeTable> sizeTable) {

    /** The shape of the spray. */
    public enum Type {
        FULL_CONE,
        HOLLOW_CONE,
        FLAT_FAN
    }

    /** The same nozzle in another pose; an empty position inscribes it. */
    public Nozzle withPose(double newInclination, double newAzimuth, Optional<Vector3> newPosition) {
        return new Nozzle(
                type,
                coneAngle,
                flowRate,
                newInclination,
                newAzimuth,
                roll,
                newPosition,
                sourceWidth,
                orifice,
                pressureDrop,
                pipeDiameter,
                sauterDiameter,
                speed,
                thickness,
                profile,
                sizeTable);
    }

    /** From the orifice to the apex, the point behind it from which the spray seems to spread. */
    public Vector3 toApex() {
        double depth = sourceWidth / (2 * Math.tan(coneAngle / 2));
        double lean = -depth * Math.sin(inclination);
        return new Vector3(lean * Math.cos(azimuth), lean * Math.sin(azimuth), depth * Math.cos(inclination));
    }
}
