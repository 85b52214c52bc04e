package org.spraycool.wall.correlation.pool;

import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Saturation;

/** The kinds of liquid that boil differently in a pool. They are told apart by their properties, so a case's own fluid has one. */
enum LiquidKind {
    /**
     * Water and the like, which wet copper poorly. The angle was chosen so that CHF lies between BoilingLab's
     * measurements and the textbook's figures.
     */
    AQUEOUS(65),

    /** Heavy fluorinated coolants. The angle is the middle of the 41 to 48° that Thiagarajan fitted for HFE-7100. */
    DIELECTRIC(44.5),

    /** Refrigerants, alcohols and ammonia. At this angle Kandlikar's CHF is within 2% of Lienhard and Dhir's. */
    OTHER(44.5);

    /** Between HFE-7000's 0.200 and R-227ea's 0.170, kg/mol. */
    private static final double LIGHTEST_DIELECTRIC = 0.185;

    /** Between water's 0.018 and methanol's 0.032, kg/mol. */
    private static final double HEAVIEST_AQUEOUS = 0.025;

    /** Water boils above this, in K, at any pressure, and ammonia does not at 1 atm. */
    private static final double FREEZING_OF_WATER = 273.15;

    /** Ammonia's critical pressure is half of water's, Pa. */
    private static final double LEAST_CRITICAL_PRESSURE_OF_WATER = 20e6;

    /** On copper, in radians. */
    final double contactAngle;

    LiquidKind(double degrees) {
        contactAngle = Math.toRadians(degrees);
    }

    static LiquidKind of(Fluid fluid, Saturation state) {
        double molarMass = fluid.molarMass(state);
        if (molarMass >= LIGHTEST_DIELECTRIC) {
            return DIELECTRIC;
        }
        boolean likeWater = fluid.criticalPressure().isPresent()
                ? fluid.criticalPressure().getAsDouble() > LEAST_CRITICAL_PRESSURE_OF_WATER
                : state.temperature() > FREEZING_OF_WATER;
        return molarMass < HEAVIEST_AQUEOUS && likeWater ? AQUEOUS : OTHER;
    }
}
