package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;
import static org.spraycool.base.Text.millimetres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.PointInterpolation;

/** Checks of a heater that need its volumes and areas: that each part and face is there, and that heat can pass. */
final class MeasuredChecks {
    private static final String JOIN =
            "Heat does not cross empty space: make the parts touch, or fill the gap with a part.";

    private final Solids solids;
    private final PartMeasurements survey;
    private final List<ResultWarning> warnings = new ArrayList<>();

    MeasuredChecks(Solids solids, PartMeasurements survey) {
        this.solids = solids;
        this.survey = survey;
    }

    /** Throws {@link InvalidCaseException} at the first fault, and returns the warnings. */
    List<ResultWarning> run(boolean wallCoupled) {
        checkProbes();
        solids.parts().filter(part -> survey.volume(part) == 0).forEach(this::checkHidden);
        solids.parts().filter(solids::isSurface).forEach(this::checkExposed);
        if (wallCoupled) {
            checkJoined();
        }
        checkFaces(wallCoupled);
        checkContacts();
        return warnings;
    }

    private void checkHidden(int part) {
        String cause = "part '" + solids.name(part) + "' is wholly hidden by later parts";
        require(solids.part(part).power() == 0, "heater.parts." + part, "heated " + cause, Part.LATER_WINS);
        warnings.add(new ResultWarning(WarningKind.HIDDEN_PART, "The " + cause + ". " + Part.LATER_WINS));
    }

    private void checkExposed(int part) {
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

    private void checkJoined() {
        boolean[] joined = survey.joinedTo(solids::isSurface, part -> true);
        int[] heated = solids.parts().filter(solids::isHeated).toArray();
        int[] loose = Arrays.stream(heated).filter(part -> !joined[part]).toArray();
        if (loose.length == 0) {
            return;
        }
        String name = "'" + solids.name(loose[0]) + "'";
        require(
                loose.length < heated.length,
                "heater.parts." + loose[0],
                "no heated part touches the test surface: part " + name
                        + " is not joined to it, directly or through other parts",
                JOIN);
        warnings.add(new ResultWarning(
                WarningKind.LOOSE_HEATED_PART,
                "Heated part " + name + (loose.length > 1 ? " and " + (loose.length - 1) + " more are" : " is")
                        + " not joined to the test surface, so that power never reaches it. " + JOIN));
    }

    private void checkFaces(boolean wallCoupled) {
        List<FaceCondition> faces = solids.heater().faces();
        for (int index = 0; index < faces.size(); index++) {
            FaceCondition face = faces.get(index);
            int part = solids.heater().indexOf(face.part());

            require(
                    !wallCoupled || !solids.isSurface(part, face.side()),
                    "heater.faces." + index,
                    face.describe() + " is the test surface, which the wall model cools",
                    "Remove this condition, or remove the wall model and the nozzles.");
            require(
                    survey.exposedArea(part, face.side()) > 0 || SealedAir.isOnVoid(face, solids, survey),
                    "heater.faces." + index,
                    face.describe() + " is nowhere exposed, so its condition would do nothing",
                    "Put the condition on the part that covers it; to heat a buried part, give it a 'power'.");
        }
    }

    private void checkContacts() {
        Heater heater = solids.heater();
        for (Contact contact : heater.contacts()) {
            if (survey.sharedArea(heater.indexOf(contact.first()), heater.indexOf(contact.second())) == 0) {
                warnings.add(new ResultWarning(
                        WarningKind.UNUSED_CONTACT,
                        "The " + contact.describe() + " do not touch, so their contact resistance does nothing."));
            }
        }
    }

    private void checkProbes() {
        List<Probe> probes = solids.heater().probes();
        for (int index = 0; index < probes.size(); index++) {
            Probe probe = probes.get(index);
            if (PointInterpolation.partAt(solids, probe.at()) == Solids.OUTSIDE) {
                throw new InvalidCaseException(
                        "heater.probes." + index + ".at",
                        "probe '" + probe.name() + "' at " + millimetres(probe.at()) + " is outside the heater",
                        "Move it into a part. The heater spans " + bounds(0) + ", " + bounds(1) + " and " + bounds(2)
                                + ".");
            }
        }
    }

    private String bounds(int axis) {
        Span extent = solids.extent(axis);
        return "xyz".charAt(axis) + " from " + millimetres(extent.min()) + " to " + millimetres(extent.max());
    }
}
