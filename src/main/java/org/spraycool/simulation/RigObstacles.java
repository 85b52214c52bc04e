package org.spraycool.simulation;

import static org.spraycool.base.InvalidCaseException.require;
import static org.spraycool.base.Text.millimetres;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Wetting;
import org.spraycool.heater.geometry.Ray;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.TestSurface;
import org.spraycool.spray.Obstacles;
import org.spraycool.spray.nozzle.Emitter;

/** A heater's parts as the drops meet them. A drop's path is taken as straight, from its nozzle to where it would land. */
final class RigObstacles implements Obstacles {
    /** Of the test surface's area. */
    private static final double NOTABLE_SIDES = 0.03;

    /** The rays that look for parts that cannot be cooled. */
    private static final int RAYS = 8000;

    private final HeaterPlan plan;
    private final Solids solids;
    private final Outline outline;
    private final boolean shades;

    private RigObstacles(HeaterPlan plan) {
        this.plan = plan;
        solids = plan.solids();
        outline = solids.heater().outline();
        shades = solids.parts().anyMatch(solids::isRaised);
    }

    /** Empty if drops have nothing to land on but the test surface, and nothing in their way. */
    static Optional<Obstacles> of(HeaterPlan plan) {
        RigObstacles rig = new RigObstacles(plan);
        return rig.shades || plan.wettedGrid().isPresent() ? Optional.of(rig) : Optional.empty();
    }

    @Override
    public boolean castsShadows() {
        return shades;
    }

    @Override
    public Outline bounds() {
        return solids.extent(0).by(solids.extent(1));
    }

    @Override
    public double landingHeight(Emitter nozzle, double x, double y) {
        if (!shades && outline.contains(x, y)) {
            return 0;
        }
        Vector3 apex = nozzle.apex();
        // The lines of a wide source meet behind its orifice, and start level with it.
        double skipped = Math.max(0, 1 - nozzle.position().z() / apex.z());
        double[] line = {x - apex.x(), y - apex.y(), -apex.z()};
        double[] start = {apex.x() + skipped * line[0], apex.y() + skipped * line[1], apex.z() + skipped * line[2]};
        Ray.Hit hit = new Ray(start, line).firstHit(solids);
        if (hit != null && hit.z() > TestSurface.FLUSH) {
            return INTERCEPTED;
        }
        return hit != null && hit.onTop() ? hit.z() : PASSES;
    }

    /**
     * Refuses a nozzle inside a part, and a heated part that the drops hit where no wall model acts. Warns of metal that
     * they hit above the surface, which would draw heat from it.
     */
    static List<ResultWarning> check(HeaterPlan plan, List<Emitter> emitters) {
        RigObstacles rig = new RigObstacles(plan);
        Solids solids = rig.solids;
        for (int nozzle = 0; nozzle < emitters.size(); nozzle++) {
            Vector3 at = emitters.get(nozzle).position();
            int part = solids.partAt(at.array(), 0);
            if (part != Solids.OUTSIDE) {
                throw new InvalidCaseException(
                        "nozzles." + nozzle,
                        "this nozzle, at " + millimetres(at) + ", is inside part '" + solids.name(part) + "'",
                        "Move the nozzle clear of it, or leave the part out.");
            }
        }
        List<ResultWarning> warnings = new ArrayList<>();
        if (plan.wetting() == Wetting.SPRAY) {
            rig.checkUncooled(emitters, warnings);
            rig.checkSteps(warnings);
        }
        return warnings;
    }

    /** Warns of a test surface that stands proud of a wetted face, since the liquid runs down its sides. */
    private void checkSteps(List<ResultWarning> warnings) {
        for (int part : solids.heater().surfaceIndices()) {
            Shape shape = solids.shape(part);
            double height = solids.parts()
                    .filter(other -> other != part && plan.isWettable(other))
                    .mapToDouble(other -> -solids.shape(other).extent(2).max())
                    .filter(depth -> depth > TestSurface.FLUSH)
                    .min()
                    .orElse(0);
            double top = plan.survey().exposedArea(part, Side.PLUS_Z);
            double sides = plan.survey().exposedArea(part) - top - plan.survey().exposedArea(part, Side.MINUS_Z);
            double step =
                    height * 2 * (shape.extent(0).length() + shape.extent(1).length());
            double share = Math.min(sides, step) / top;
            if (share > NOTABLE_SIDES && !hasOwnCooling(part)) {
                warnings.add(new ResultWarning(
                        WarningKind.UNCOOLED_PART,
                        Text.format(
                                "Part '%s' stands proud of the face round it, with sides of %.0f%% of its top's area. How"
                                        + " well the liquid cools them is unknown, and they are taken as dry: up to about"
                                        + " that share of the heat may leave there in place of the test surface.",
                                solids.name(part), 100 * share),
                        "To include it, give those sides an 'h' in heater.faces."));
            }
        }
    }

    private void checkUncooled(List<Emitter> emitters, List<ResultWarning> warnings) {
        HeatedParts heated = new HeatedParts(plan);
        IntPredicate atRisk = part -> !hasOwnCooling(part)
                && (solids.isRaised(part)
                        ? heated.isHot(part)
                        : heated.canBurnOut(part) && !heated.isCooledFromAbove(part));
        if (solids.parts().noneMatch(atRisk)) {
            return;
        }
        for (int part : partsHit(emitters).stream().filter(atRisk).toArray()) {
            String name = "part '" + solids.name(part) + "'";
            String remedy = "give its wetted sides an 'h' in heater.faces.";
            require(
                    !solids.isHeated(part) && !heated.canBurnOut(part),
                    "heater.parts." + part,
                    "the spray hits heated " + name
                            + (solids.isRaised(part) ? " above z = 0" : " on a side or a curved wall")
                            + ", but the wall model cools only flat, upward faces at or below z = 0",
                    "Name the tallest heated part as heater.surface, with its flat top at z = 0 and the others lower; or "
                            + remedy);
            warnings.add(new ResultWarning(
                    WarningKind.UNCOOLED_PART,
                    "The spray hits " + name
                            + " above z = 0. It conducts heat from the heater, and the cooling there is left out.",
                    "To include it, " + remedy));
        }
    }

    private boolean hasOwnCooling(int part) {
        return solids.hasCondition(part, own -> !(own instanceof Condition.Flux));
    }

    private BitSet partsHit(List<Emitter> emitters) {
        BitSet parts = new BitSet();
        for (Emitter emitter : emitters) {
            double[] start = emitter.position().array();
            for (Vector3d local : emitter.pattern().mesh(RAYS, 0.5, 0).rays()) {
                Vector3d way = emitter.pose().toWorld(local);
                Ray.Hit hit = new Ray(start, new double[] {way.x, way.y, way.z}).firstHit(solids);
                if (hit != null) {
                    parts.set(hit.part());
                }
            }
        }
        return parts;
    }
}
