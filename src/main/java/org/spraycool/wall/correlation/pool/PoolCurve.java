package org.spraycool.wall.correlation.pool;

import java.util.List;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;

/**
 * Developed nucleate boiling of one fluid at one pressure, with no overshoot at the onset.
 *
 * @param warnings of range, for this fluid and pressure
 */
record PoolCurve(ModelDescriptor descriptor, List<ResultWarning> warnings, Flux flux) {
    interface Flux {
        /** At a superheat that is not negative, where natural convection would carry so much from a wall with no bubbles. */
        PoolFlux at(double superheat, double convection);
    }
}
