package org.spraycool.validation.measure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluids;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;
import org.spraycool.validation.MeasureArguments;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.pool.BubbleDeparture;
import org.spraycool.wall.correlation.pool.PoolBoiling;
import org.spraycool.wall.correlation.pool.PoolFilm;
import org.spraycool.wall.correlation.pool.PoolFlux;
import org.spraycool.wall.correlation.pool.PoolSurface;

/**
 * Measures the pool model on its own, on a face of 10 by 10 mm. Heat fluxes are in W/cm². A pool is given as its fluid,
 * its pressure in kPa, its subcooling in K and its finish.
 */
final class PoolMeasures {
    private static final double SIDE = 0.01;

    private PoolMeasures() {}

    /** A point on the curve, with the shares of its flux. */
    record Point(double superheat, double coefficient, double evaporation, double quenching) {}

    /** The largest relative errors over BoilingLab's points, and the share of them that the interval of CHF holds. */
    record Water(double superheatAtMeasuredFlux, double superheatAtOwnChf, double chf, double held) {}

    static Coolant coolant(MeasureArguments given) {
        return Coolant.subcooled(given.fluid(), 1e3 * given.number(), given.number());
    }

    static PoolBoiling pool(MeasureArguments given) {
        return pool(coolant(given), Finish.valueOf(given.text().toUpperCase(Locale.ROOT)));
    }

    private static PoolBoiling pool(Coolant coolant, Finish finish) {
        return new PoolBoiling(coolant, PoolSurface.facingUp(finish), SIDE);
    }

    static Point atFlux(PoolBoiling pool, double flux) {
        double wall = pool.wallTemperature(1e4 * flux);
        double superheat = wall - pool.saturation().temperature();
        PoolFlux parts = pool.at(wall);
        return new Point(
                superheat,
                1e4 * flux / superheat,
                parts.evaporation() / parts.total(),
                parts.quenching() / parts.total());
    }

    static double film(Coolant coolant, double superheat) {
        return new PoolFilm(coolant.fluid(), coolant.requireSaturation("film boiling")).flux(superheat) / 1e4;
    }

    static Water water(Bench bench) {
        List<ManifestRow> rows = bench.data("pool-water-chf.csv");
        double atMeasured = 0;
        double atOwn = 0;
        double chfError = 0;
        double held = 0;
        for (ManifestRow row : rows) {
            Coolant water = Coolant.subcooled(Fluids.resolve("water", Map.of()), 1e3 * row.number("pressure_kpa"), 0);
            PoolBoiling pool = pool(water, Finish.PLAIN);
            double chf = pool.criticalFlux() / 1e4;
            double measured = row.number("chf_w_cm2");
            double superheat = row.number("superheat_k");
            atMeasured = Math.max(atMeasured, Math.abs(atFlux(pool, measured).superheat() / superheat - 1));
            atOwn = Math.max(atOwn, Math.abs(atFlux(pool, chf).superheat() / superheat - 1));
            chfError = Math.max(chfError, Math.abs(chf / measured - 1));
            PoolBoiling.ChfRange range = pool.chfRange();
            held += chf * range.low() <= measured && measured <= chf * range.high() ? 1 : 0;
        }
        return new Water(atMeasured, atOwn, chfError, held / rows.size());
    }

    static BubbleDeparture bubbles(Coolant coolant, double contactAngle) {
        return BubbleDeparture.of(coolant.requireSaturation("a bubble"), Math.toRadians(contactAngle));
    }
}
