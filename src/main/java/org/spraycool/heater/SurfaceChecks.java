package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.Arrays;
import java.util.List;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;

/** Checks that the test surfaces are exposed, and that the heat can reach them. */
final class SurfaceChecks {
    private static final String JOIN =
            "Heat does not cross empty space: make the parts touch, or fill the gap with a part.";

    private SurfaceChecks() {}

    /** Throws {@link InvalidCaseException} at the first fault, and returns the warnings. */
    static List<ResultWarning> check(Solids solids, PartMeasurements survey, boolean wallCoupled) {
        for (int part : solids.heater().surfaceIndices()) {
            checkExposed(solids, survey, part);
        }
        return wallCoupled ? checkJoined(solids, survey) : List.of();
    }

    private static void checkExposed(Solids solids, PartMeasurements survey, int part) {
        if (solids.heater().surfaceSide() == Side.ROUND) {
            require(
                    survey.exposedArea(part, Side.ROUND) > 0,
                    "heater.surface",
                    "the wall of part '" + solids.name(part) + "' is covered by other parts",
                    "Name the outermost cylinder.");
            return;
        }
        int cover = survey.coverOf(part);
        if (cover != Solids.OUTSIDE && (solids.isGoodConductor(cover) || solids.isHeated(cover))) {
            throw new InvalidCaseException(
                    "heater.parts." + cover,
                    "part '" + solids.name(cover) + "' covers the test surface",
                    "Give fins and pins as 'wall.fins', not as parts, or give their measured boiling curve as"
                            + " 'wall.table'. If the part is a lid, move the heater down until the lid's top is at z = 0,"
                            + " and name it as 'surface'.");
        }
        require(
                survey.exposedArea(part, Side.PLUS_Z) > 0,
                "heater.surface",
                "the face of part '" + solids.name(part) + "' at z = 0 is hidden by other parts",
                "Lower any part that covers it. " + Part.LATER_WINS);
    }

    private static List<ResultWarning> checkJoined(Solids solids, PartMeasurements survey) {
        boolean[] joined = survey.joinedTo(solids::isSurface, part -> true);
        int[] heated = solids.parts().filter(solids::isHeated).toArray();
        int[] loose = Arrays.stream(heated).filter(part -> !joined[part]).toArray();
        if (loose.length == 0) {
            return List.of();
        }
        String name = "'" + solids.name(loose[0]) + "'";
        require(
                loose.length < heated.length,
                "heater.parts." + loose[0],
                "no heated part touches the test surface: part " + name
                        + " is not joined to it, directly or through other parts",
                JOIN);
        return List.of(new ResultWarning(
                WarningKind.LOOSE_HEATED_PART,
                "Heated part " + name + (loose.length > 1 ? " and " + (loose.length - 1) + " more are" : " is")
                        + " not joined to the test surface, so that power never reaches it. " + JOIN));
    }
}
