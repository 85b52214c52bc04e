package org.spraycool.simulation;

import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.TestSurface;

/** Which parts beside the test surface carry heat of their own, so that they depend on the liquid as it does. */
final class HeatedParts {
    private final HeaterPlan plan;
    private final Solids solids;

    /** The parts that good conductors join to a heated part, to the test surface, and to a face that may be wetted. */
    private final boolean[] hot;

    private final boolean[] core;
    private final boolean[] cooled;

    HeatedParts(HeaterPlan plan) {
        this.plan = plan;
        solids = plan.solids();
        PartMeasurements survey = plan.survey();
        hot = survey.joinedTo(solids::isHeated, solids::isGoodConductor);
        core = survey.joinedTo(solids::isSurface, solids::isGoodConductor);
        cooled =
                survey.joinedTo(part -> plan.isWettable(part) && solids.isGoodConductor(part), solids::isGoodConductor);
    }

    boolean isHot(int part) {
        return hot[part];
    }

    boolean isCooledFromAbove(int part) {
        return cooled[part] || core[part] || plan.isWettable(part);
    }

    /** Whether a dry patch on a part is burnout. The shoulders of the block under the test surface may dry without harm. */
    boolean canBurnOut(int part) {
        return core[part] ? solids.isHeated(part) && !liesUnderSurface(part) : hot[part];
    }

    private boolean liesUnderSurface(int part) {
        Shape shape = solids.shape(part);
        return shape.extent(2).max() < -TestSurface.FLUSH
                && solids.heater().surfaceParts().stream()
                        .map(Part::shape)
                        .anyMatch(top -> top.extent(0).overlap(shape.extent(0)).length() > 0
                                && top.extent(1).overlap(shape.extent(1)).length() > 0);
    }
}
