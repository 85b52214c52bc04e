package org.spraycool.api;

/** One steady state of a boiling curve, named as the columns of {@code curve.csv} are. */
public final class CurvePoint {
    private final DataTable curve;
    private final int row;

    CurvePoint(DataTable curve, int row) {
        this.curve = curve;
        this.row = row;
    }

    /** The heater's power, W; the surface's heat if no power drives the case. */
    public double powerW() {
        return curve.numbers("power_w")[row];
    }

    /** The mean flux through the test surface, W/m². */
    public double heatFluxWM2() {
        return curve.numbers("heat_flux_w_m2")[row];
    }

    /** The test surface's mean temperature, °C. */
    public double surfaceTemperatureC() {
        return curve.numbers("surface_temperature_c")[row];
    }

    /** The test surface's hottest point, °C. */
    public double maxSurfaceTemperatureC() {
        return curve.numbers("max_surface_temperature_c")[row];
    }

    /** The heat that leaves by other faces, W. */
    public double lostW() {
        return curve.numbers("lost_w")[row];
    }
}
