package org.spraycool.simulation.unsteady;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.spraycool.base.Workers;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.steady.SteadyRun;

/**
 * How near a power trace comes to burnout. Its peaks may be local or brief, so it is not judged by its total power. The
 * steady load that makes the surface's hottest point as hot as the trace does gives an estimate, and the trace is run
 * again until two runs bracket it closely.
 */
record TraceMargin(SteadyRun steady, Drive drive, Workers workers) {
    /** Of the load at CHF. */
    private static final double RESOLUTION = 0.005;

    /** A trace that burns out is run again at this share of its power, until it does not. */
    private static final double DERATING = 0.75;

    /** The search ends when a run that stays wet has this share of the power of one that burns out. */
    private static final double NEAR = 0.96;

    /** A run has at least this multiple of the power of the last that stayed wet. */
    private static final double PROOF = 1.04;

    /** The next run is at this share of the estimate, which tends to be a few percent high. */
    private static final double APPROACH = 0.93;

    private static final int MOST_RUNS = 12;

    /** The trace's load over that at which it burns out, from the highest temperature that it gives the surface. */
    double loadRatio(double hottest) {
        if (!drive.isPlain()) {
            return equivalentShare(hottest);
        }
        double limit = steady.hottestAtChf(1);
        double safe = 0;
        double burnt = steady.loadAtChf(1);
        double estimate = burnt;
        double scale = 1;
        double peak = hottest;
        for (int run = 1; run < MOST_RUNS; run++) {
            if (peak > limit) {
                burnt = scale;
            } else {
                safe = scale;
                estimate = safe / equivalentShare(peak);
            }
            if (safe > NEAR * burnt) {
                return estimate < burnt ? 1 / estimate : 2 / (safe + burnt);
            }
            if (safe == 0) {
                scale = DERATING * burnt;
            } else {
                scale = estimate < burnt ? Math.max(APPROACH * estimate, PROOF * safe) : (safe + burnt) / 2;
            }
            peak = hottestAt(scale, limit);
        }
        return 1 / (safe > 0 ? safe : scale);
    }

    /** The share of the load at CHF whose steady state has this hottest point. */
    private double equivalentShare(double hottest) {
        UnivariateFunction excess = share -> {
            HeaterState heater =
                    steady.at(share * steady.loadAtChf(1), 1).orElseThrow().heater();
            return steady.problem.faces.hottest(heater.wallTemperatures()) - hottest;
        };
        try {
            return new BrentSolver(RESOLUTION / 5).solve(100, excess, RESOLUTION, 1 - RESOLUTION);
        } catch (NoBracketingException outside) {
            return outside.getFLo() > 0 ? RESOLUTION : 1;
        }
    }

    /** The surface's highest temperature under a multiple of the trace, or the first beyond a limit. */
    private double hottestAt(double scale, double limit) {
        CoupledState start = steady.at(scale, 1).orElseThrow().state();
        TimeStepper stepper = new TimeStepper(steady.problem, drive.scaled(scale), start, workers);
        double hottest = 0;
        while (stepper.time() < drive.time().end() && hottest <= limit) {
            hottest = Math.max(
                    hottest, steady.problem.faces.hottest(stepper.advance().wallTemperatures()));
        }
        return hottest;
    }
}
