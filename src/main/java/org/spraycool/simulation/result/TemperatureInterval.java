package org.spraycool.simulation.result;

import java.util.Optional;
import org.spraycool.simulation.Case;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.correlation.pool.PoolBoiling;
import org.spraycool.wall.interval.WallErrors;
import org.spraycool.wall.law.PoolLaw;
import org.spraycool.wall.law.WallLaw;

/**
 * The 90% interval of the test surface's mean temperature, in kelvin.
 *
 * @param hottestHigh the surface's hottest point when its mean is at the high end. Its excess over the liquid is taken
 *     to grow in the same ratio as the mean's, which errs on the safe side where the heater spreads heat
 */
public record TemperatureInterval(double low, double high, double hottestHigh) {
    /** At the heat that the surface gives off; empty unless it is under a spray model, or heats a pool. */
    public static Optional<TemperatureInterval> of(SurfaceResult surface, WallLaw law, WallErrors errors, Case given) {
        if (law instanceof PoolLaw pool) {
            return surface.meanFlux() > 0 ? Optional.of(inPool(surface, pool, errors, given)) : Optional.empty();
        }
        if (!given.wall().model().map(WallModel::needsSpray).orElse(true)) {
            return Optional.empty();
        }
        double heat = surface.meanFlux() * surface.totalArea();
        WallErrors.Ratios ratios = errors.excess((h, boiling) -> law.excessRatio(heat, h, boiling));
        double liquid = law.coolantTemperature();
        double excess = surface.meanTemperature() - liquid;
        // The loss of subcooling in vapour was measured on one rig only, so the low end keeps half the subcooling.
        double kept = errors.nearCurve() ? 0 : (liquid - law.inletTemperature()) / 2;
        double colder = Math.hypot(Math.max(excess * (1 - ratios.low()), excess * (1 - ratios.high())), kept);
        double hotter = Math.max(excess * (ratios.high() - 1), excess * (ratios.low() - 1));
        return Optional.of(around(surface, liquid, colder, hotter));
    }

    /** One factor cannot correct the slope of a pool's curve, so the interval narrows only where it was measured. */
    private static TemperatureInterval inPool(SurfaceResult surface, PoolLaw law, WallErrors errors, Case given) {
        double flux = surface.meanFlux();
        double liquid = law.coolantTemperature();
        PoolBoiling pool = law.pool;
        if (!isMeasured(given, errors, flux)) {
            return around(surface, liquid, pool.mayBeColder(flux), pool.mayBeHotter(flux));
        }
        double excess = pool.wallTemperature(flux) - liquid;
        WallErrors.Ratios ratios =
                errors.excess((convection, boiling) -> (pool.wallTemperature(flux, boiling) - liquid) / excess);
        return around(surface, liquid, excess * (1 - ratios.low()), excess * (ratios.high() - 1));
    }

    /** Whether the case's calibration measured a pool's curve near these conditions and this flux. */
    public static boolean isMeasured(Case given, WallErrors errors, double flux) {
        return given.wall().calibration().stream()
                .flatMap(calibration -> calibration.runs().stream())
                .anyMatch(run -> run.spans(errors.conditions(), flux));
    }

    /** For a mean that may be so many kelvin colder or hotter, over a liquid at the given temperature. */
    private static TemperatureInterval around(SurfaceResult surface, double liquid, double colder, double hotter) {
        double mean = surface.meanTemperature();
        double peaking = mean > liquid ? (surface.maxTemperature() - liquid) / (mean - liquid) : 1;
        return new TemperatureInterval(mean - colder, mean + hotter, surface.maxTemperature() + peaking * hotter);
    }
}
