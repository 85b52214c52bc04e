package org.spraycool.study.calibrate;

import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Text;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.ChfResult;

/** Finds the {@code wall.chf_factor} with which a case burns out at the flux that its rig did. */
public final class ChfFactorSearch {
    private static final double TOLERANCE = 5e-4;
    private static final double WIDEST_FACTOR = 20;
    private static final int MOST_RUNS = 25;

    private ChfFactorSearch() {}

    /** Returns the factor for a measured CHF, as a mean over the test surface in W/m². */
    public static double chfFactor(Simulation simulation, Case given, double measured) {
        return chfFactor(simulation, given, measured, chf(simulation, given, 1).flux());
    }

    /** The same, given the case's CHF at a factor of 1. */
    public static double chfFactor(Simulation simulation, Case given, double measured, double unscaled) {
        double factor = 1;
        double exponent = 1;
        double flux = unscaled;
        for (int run = 0; run < MOST_RUNS && flux > 0; run++) {
            if (Math.abs(flux / measured - 1) < TOLERANCE) {
                return factor;
            }
            // The CHF is nearly a power of the factor, so the secant method runs on their logarithms.
            double next = factor * Math.pow(measured / flux, 1 / exponent);
            next = Math.max(1 / WIDEST_FACTOR, Math.min(WIDEST_FACTOR, next));
            if (next == factor) {
                break;
            }
            double nextFlux = chf(simulation, given, next).flux();
            exponent = Math.max(0.05, Math.log(nextFlux / flux) / Math.log(next / factor));
            factor = next;
            flux = nextFlux;
        }
        throw new InvalidCaseException(
                "wall.chf_factor",
                "no factor gives a CHF of " + Text.significant(measured / 1e4, 4) + " W/cm²: at "
                        + Text.significant(factor, 3) + " it is " + Text.significant(flux / 1e4, 4) + " W/cm²",
                "Check the measurement's unit, and that enough liquid lands on the surface to carry that much heat.");
    }

    private static ChfResult chf(Simulation simulation, Case given, double factor) {
        return simulation
                .curve(given.withWall(given.wall().withChfFactor(factor)), 1)
                .last()
                .chf()
                .orElseThrow(() -> new InvalidCaseException(
                        "wall",
                        "the case has no CHF to calibrate",
                        "Give it a fluid that boils, and a spray or a pool."));
    }
}
