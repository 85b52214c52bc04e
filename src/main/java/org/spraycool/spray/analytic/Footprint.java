package org.spraycool.spray.analytic;

import java.util.Optional;
import org.spraycool.base.Vector3;
import org.spraycool.spray.nozzle.Nozzle;

/**
 * The ellipse in which a cone meets the plane z = 0 (Visaria and Mudawar 2007). Its major
 * axis lies along the nozzle's azimuth.
 *
 * @param f1 for a uniform full cone, the volume flux at the ends of the minor axis over the mean in the ellipse
 */
public record Footprint(Vector3 centre, double semiMajor, double semiMinor, double f1) {
    /** Angles given in degrees that add up to 90° can fall just short of it in radians. */
    private static final double ROUNDING = 1e-9;

    /**
     * With h the half angle, 2a = H (tan(α + h) - tan(α - h)) and b = a cos α √(1 - tan²α tan²h). A 55.8° cone at 40°
     * from H = 0.4448 has a = 0.5, b = 0.3431 and f1 = 0.5985.
     *
     * @return empty if the cone reaches the horizon
     */
    public static Optional<Footprint> of(Nozzle nozzle, Vector3 position) {
        double half = nozzle.coneAngle() / 2;
        double tilt = Math.abs(nozzle.inclination());
        if (tilt + half >= Math.PI / 2 - ROUNDING) {
            return Optional.empty();
        }
        double height = position.z();
        double far = height * Math.tan(tilt + half);
        double near = height * Math.tan(tilt - half);
        double semiMajor = (far - near) / 2;
        double product = Math.tan(tilt) * Math.tan(half);
        double semiMinor = semiMajor * Math.cos(tilt) * Math.sqrt(1 - product * product);
        double reach = Math.copySign((far + near) / 2, nozzle.inclination());
        Vector3 centre = new Vector3(
                position.x() + reach * Math.cos(nozzle.azimuth()),
                position.y() + reach * Math.sin(nozzle.azimuth()),
                0);
        // The flux Q H / (2π (1 - cos h) R³) over the mean Q / (π a b) is this over R³.
        double scale = semiMajor * semiMinor * height / (4 * Math.pow(Math.sin(half / 2), 2));
        double f1 = scale / Math.pow(height * height + reach * reach + semiMinor * semiMinor, 1.5);

        return Optional.of(new Footprint(centre, semiMajor, semiMinor, f1));
    }

    public double area() {
        return Math.PI * semiMajor * semiMinor;
    }
}
