package org.spraycool.spray;

import org.spraycool.base.Outline;
import org.spraycool.spray.nozzle.Emitter;

/** The rig round the test surface, as drops meet it. */
public interface Obstacles {
    /** For a drop that a part above z = 0 stops. */
    double INTERCEPTED = Double.POSITIVE_INFINITY;

    /** For a drop that passes z = 0 and lands on no upward face. */
    double PASSES = Double.NEGATIVE_INFINITY;

    /** Whether any part stands above z = 0. */
    boolean castsShadows();

    /** The rectangle round the whole rig. */
    Outline bounds();

    /** The height at which a drop lands, on the straight line from its nozzle through a point of the plane z = 0. */
    double landingHeight(Emitter nozzle, double x, double y);
}
