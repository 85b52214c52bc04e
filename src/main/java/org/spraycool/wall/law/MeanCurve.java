package org.spraycool.wall.law;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The boiling curve of a sprayed surface taken as one cell. It places the peak that all the cells share, and estimates
 * how the surface's temperature would change with the calibration factors, without a second solve. Immutable.
 */
final class MeanCurve {
    /** The peak lies where convection and boiling together would give this multiple of the CHF. */
    private static final double OVERSHOOT = 1.1;

    private final Supply supply;
    private final NucleateBoiling nucleate;
    final double peakSuperheat;

    /**
     * The cells, each weighted by its share of the heat at CHF.
     *
     * @param area m²
     * @param h W/(m² K)
     * @param capacityRate the liquid's mass flow times its specific heat, over the area, W/(m² K)
     * @param subcooling of the liquid as it lands, K
     * @param criticalFlux W/m²
     */
    record Supply(double area, double h, double capacityRate, double subcooling, double criticalFlux) {}

    MeanCurve(Supply supply, NucleateBoiling nucleate) {
        this.supply = supply;
        this.nucleate = nucleate;
        double target = OVERSHOOT * supply.criticalFlux();
        double least = nucleate.leastPeakSuperheat();
        double most = Math.max(least, Math.cbrt(target / nucleate.coefficient()));
        peakSuperheat = superheatAt(this::unlimited, target, least, most);
    }

    /**
     * Bends a flux over to the CHF, which it meets with a level slope at the peak.
     *
     * @param unlimited what convection and boiling would give if there were no CHF
     * @param rise the superheat over that of the peak, up to 1
     */
    static double limited(double unlimited, double criticalFlux, double rise) {
        // A soft minimum of order 8 keeps the curve rising where convection alone would pass the CHF.
        double ratio = unlimited / criticalFlux;
        double fourth = ratio * ratio * ratio * ratio;
        double eighth = fourth * fourth;
        double capped;
        if (eighth < 1e-3) {
            // Most faces lie far below CHF, where the series is exact to 10⁻¹⁰ and spares three roots.
            capped = unlimited * (1 - eighth * (1.0 / 8 - eighth * (9.0 / 128)));
        } else {
            capped = eighth > 1e100 ? criticalFlux : unlimited / Math.sqrt(Math.sqrt(Math.sqrt(1 + eighth)));
        }
        double near = rise > 0 ? rise * rise * rise * rise * rise : 0;
        return capped + near * near * (3 - 2 * near) * (criticalFlux - capped);
    }

    /** The share of the CHF that convection alone would carry with the wall at saturation. */
    double convectiveShare() {
        return unlimited(0) / supply.criticalFlux();
    }

    /** Whether CHF bends the curve by more than about 2% at this superheat. */
    boolean isBent(double superheat) {
        return unlimited(superheat) > 0.8 * supply.criticalFlux();
    }

    /** The same surface with its convection and its nucleate boiling multiplied. */
    MeanCurve times(double convection, double boiling) {
        Supply changed = new Supply(
                supply.area, convection * supply.h, supply.capacityRate, supply.subcooling, supply.criticalFlux);
        return new MeanCurve(changed, nucleate.times(boiling));
    }

    /** How far above the landing liquid the surface stands when it gives off this heat; at most the peak's, K. */
    double excess(double heat) {
        DoubleUnaryOperator flux =
                superheat -> limited(unlimited(superheat), supply.criticalFlux(), superheat / peakSuperheat);
        return supply.subcooling() + superheatAt(flux, heat / supply.area(), -supply.subcooling(), peakSuperheat);
    }

    private double unlimited(double superheat) {
        double warming = -supply.capacityRate() * Math.expm1(-supply.h() / supply.capacityRate());
        return Math.max(warming * (superheat + supply.subcooling()), superheat > 0 ? supply.h() * superheat : 0)
                + nucleate.flux(superheat);
    }

    private static double superheatAt(DoubleUnaryOperator flux, double target, double low, double high) {
        if (!(flux.applyAsDouble(low) < target)) {
            return low;
        }
        return flux.applyAsDouble(high) <= target
                ? high
                : new BrentSolver(1e-10).solve(500, superheat -> flux.applyAsDouble(superheat) - target, low, high);
    }
}
