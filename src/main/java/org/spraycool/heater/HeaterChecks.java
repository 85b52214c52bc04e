package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;
import static org.spraycool.base.Text.millimetres;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Text;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.TestSurface;
import org.spraycool.heater.material.Conductivity;

/** Checks of a heater's input that need no volumes or areas. The case reader has checked each value's own range. */
public final class HeaterChecks {
    private static final int MOST_PARTS = 1000;

    /** Single-precision conductances and their products stay in range within these bounds. */
    private static final double LEAST_CONDUCTIVITY = 1e-6;

    private static final double MOST_CONDUCTIVITY = 1e7;
    private static final double LEAST_SIZE = 1e-7;
    private static final double MOST_SIZE = 1e3;

    private HeaterChecks() {}

    /** The heater's parts, once all its values and proportions are checked. */
    static Solids checked(Heater heater) {
        require(!heater.parts().isEmpty(), "heater.parts", "the heater has no parts", "Add a box or a cylinder.");
        require(
                heater.parts().size() <= MOST_PARTS,
                "heater.parts",
                "the heater has " + heater.parts().size() + " parts, and the limit is " + MOST_PARTS,
                "Merge neighbouring parts of one material.");
        requireDistinct(heater.parts(), "heater.parts.%d.name", part -> "two parts are named '" + part.name() + "'");
        requireDistinct(heater.probes(), "heater.probes.%d.name", tc -> "two probes are named '" + tc.name() + "'");
        requireDistinct(heater.surfaces(), "heater.surface", name -> "part '" + name + "' is listed twice");
        requireDistinct(heater.faces(), "heater.faces.%d", face -> face.describe() + " has two conditions");
        requireDistinct(heater.contacts(), "heater.contacts.%d", pair -> pair.describe() + " have two contacts");
        for (int index = 0; index < heater.faces().size(); index++) {
            checkFace(heater, index);
        }
        for (int index = 0; index < heater.contacts().size(); index++) {
            checkContact(heater, index);
        }
        Solids solids = new Solids(heater);
        solids.parts().forEach(part -> checkPart(solids.part(part), "heater.parts." + part, solids.size()));
        return solids;
    }

    /** Refuses the first item whose fault would be worded as an earlier one's. Its index takes the place of %d in the key. */
    private static <T> void requireDistinct(List<T> items, String key, Function<T, String> fault) {
        Set<String> seen = new HashSet<>();
        for (String cause : items.stream().map(fault).toList()) {
            if (!seen.add(cause)) {
                throw new InvalidCaseException(Text.format(key, seen.size()), cause, "Change or remove one of them.");
            }
        }
    }

    private static void checkPart(Part part, String key, double size) {
        String name = "part '" + part.name() + "'";

        if (part.shape() instanceof Shape.Cylinder cylinder) {
            double start = cylinder.radius() - cylinder.innerRadius();
            double end = cylinder.endRadius() - cylinder.innerEndRadius();
            require(
                    Math.min(start, end) >= 0 && start + end > 0,
                    key + ".cylinder",
                    name + " has no wall between its radii",
                    "Give a positive radius, larger than the bore's.");
        }
        for (int axis = 0; axis < 3; axis++) {
            double length = part.shape().extent(axis).length();
            require(
                    fitsOneGrid(length, size),
                    key,
                    name + " is only " + millimetres(length) + " thick, in a heater " + millimetres(size) + " across",
                    "Check the units. Describe a thin film as a contact resistance or a face's flux.");
        }
        Conductivity conductivity = part.material().conductivity();
        for (double factor : conductivity.variation().values().toArray()) {
            for (int axis = 0; axis < 3; axis++) {
                double value = conductivity.along(axis) * factor;
                require(
                        value >= LEAST_CONDUCTIVITY && value <= MOST_CONDUCTIVITY,
                        key + ".material",
                        "no solid has a conductivity of " + Text.significant(value, 4) + " W/mK",
                        "Give a value from 1e-6 to 1e7 W/mK.");
            }
        }
    }

    /** Whether a length is not so small, beside the heater's size, that its ends would fall in one plane. */
    public static boolean fitsOneGrid(double length, double size) {
        return size <= MOST_SIZE && length >= Math.max(LEAST_SIZE * size, 1e3 * TestSurface.FLUSH);
    }

    private static void checkFace(Heater heater, int index) {
        FaceCondition face = heater.faces().get(index);
        String key = "heater.faces." + index;
        int part = heater.requireIndex(face.part(), key + ".part");
        List<Side> sides = sidesOf(heater.parts().get(part).shape());
        require(
                sides.contains(face.side()),
                key + ".side",
                "part '" + face.part() + "' has no side '" + face.side().key() + "'",
                "Its sides are " + sides.stream().map(Side::key).collect(Collectors.joining(", ")) + ".");
    }

    private static List<Side> sidesOf(Shape shape) {
        if (shape instanceof Shape.Cylinder cylinder) {
            Side start = Side.facing(cylinder.axis().index(), false);
            Side end = Side.facing(cylinder.axis().index(), true);
            return cylinder.isHollow() ? List.of(start, end, Side.ROUND, Side.INNER) : List.of(start, end, Side.ROUND);
        }
        return List.of(Side.MINUS_X, Side.PLUS_X, Side.MINUS_Y, Side.PLUS_Y, Side.MINUS_Z, Side.PLUS_Z);
    }

    private static void checkContact(Heater heater, int index) {
        Contact contact = heater.contacts().get(index);
        String key = "heater.contacts." + index;
        require(
                heater.requireIndex(contact.first(), key) != heater.requireIndex(contact.second(), key),
                key,
                "part '" + contact.first() + "' is in contact with itself",
                "Name two different parts.");
    }
}
