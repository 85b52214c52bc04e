package org.spraycool.wall.law;

import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Saturation;
import org.spraycool.wall.correlation.pool.Cooper;
import org.spraycool.wall.correlation.pool.PoolChf;

/**
 * What nucleate boiling adds to a spray's convection: a share of Cooper's pool boiling, as in flow boiling. That grows
 * as the cube of the superheat. A sprayed wall starts to boil sooner than a pool, so at low superheats it is the square.
 *
 * @param coefficient W/(m² K³)
 * @param bend the superheat at which the square gives way to the cube: that of a pool at its CHF, K
 * @param leastPeakSuperheat a sprayed wall stays wet at least to the superheat at which a pool would dry out, K
 */
record NucleateBoiling(double coefficient, double bend, double leastPeakSuperheat) {
    /** Cooper's exponent of 0.67 is taken as 2/3, with the two forms matched at this flux, W/m². */
    private static final double MATCHED_FLUX = 1e5;

    static NucleateBoiling of(Fluid fluid, Saturation state, double share) {
        double k = Cooper.coefficient(fluid, state) * Math.pow(MATCHED_FLUX, Cooper.FLUX_EXPONENT - 2.0 / 3);
        double poolPeak = Math.cbrt(PoolChf.ZUBER.flux(state, 0, 0)) / k;
        return new NucleateBoiling(share * k * k * k, poolPeak, poolPeak);
    }

    /** The same curve with its flux multiplied at every superheat. */
    NucleateBoiling times(double factor) {
        return new NucleateBoiling(factor * coefficient, bend, leastPeakSuperheat / Math.cbrt(factor));
    }

    /** The same curve with its superheat multiplied at every flux. */
    NucleateBoiling atSuperheat(double ratio) {
        return new NucleateBoiling(coefficient / (ratio * ratio * ratio), ratio * bend, ratio * leastPeakSuperheat);
    }

    double flux(double superheat) {
        if (!(superheat > 0)) {
            return 0;
        }
        double square = superheat * superheat;
        return coefficient * square * Math.sqrt(Math.sqrt(square * square + bend * bend * bend * bend));
    }
}
