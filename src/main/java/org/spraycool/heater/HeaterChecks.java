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
    private static final double MOST_GROWTH = 3;

    /** Single-precision conductances and their products stay in range within these bounds. */
    private static final double LEAST_CONDUCTIVITY = 1e-6;

    private static final double MOST_CONDUCTIVITY = 1e7;
    private static final double LEAST_SIZE = 1e-7;
    private static final double MOST_SIZE = 1e3;

    private HeaterChecks() {}

    static void checkValues(Heater heater) {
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
        for (int index = 0; index < heater.parts().size(); index++) {
            checkPart(heater, index);
        }
        for (int index = 0; index < heater.faces().size(); index++) {
            checkFace(heater, index);
        }
        for (int index = 0; index < heater.contacts().size(); index++) {
            checkContact(heater, index);
        }
        double growth = heater.grid().growth().orElse(1);
        require(
                growth >= 1 && growth <= MOST_GROWTH,
                "heater.grid.growth",
                "a growth of " + Text.significant(growth, 4) + " is not from 1 to 3",
                "It is the ratio of neighbouring cells: 1 is uniform, and 1.1 to 1.3 is usual.");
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

    private static void checkPart(Heater heater, int index) {
        Part part = heater.parts().get(index);
        String key = "heater.parts." + index;
        String name = "part '" + part.name() + "'";

        if (part.shape() instanceof Shape.Cylinder cylinder) {
            double start = cylinder.radius() - cylinder.innerRadius();
            double end = cylinder.endRadius() - cylinder.innerEndRadius();
            require(
                    Math.min(cylinder.innerRadius(), cylinder.innerEndRadius()) >= 0
                            && Math.min(start, end) >= 0
                            && start + end > 0,
                    key + ".cylinder",
                    name + " has no wall between its radii",
                    "Give a positive radius, larger than the bore's.");
        }
        for (int axis = 0; axis < 3; axis++) {
            double length = part.shape().extent(axis).length();
            require(
                    length > 0 && length <= MOST_SIZE,
                    key + (part.shape() instanceof Shape.Box ? ".box" : ".cylinder"),
                    name + " is " + millimetres(length) + " long in " + "xyz".charAt(axis),
                    "Give each range from low to high, and check its unit.");
        }
        checkConductivity(part.material().conductivity(), key + ".material");
    }

    private static void checkConductivity(Conductivity conductivity, String key) {
        for (double factor : conductivity.variation().values().toArray()) {
            for (int axis = 0; axis < 3; axis++) {
                double value = conductivity.along(axis) * factor;
                require(
                        value >= LEAST_CONDUCTIVITY && value <= MOST_CONDUCTIVITY,
                        key,
                        "no solid has a conductivity of " + Text.significant(value, 4) + " W/mK",
                        "Give a value from 1e-6 to 1e7 W/mK.");
            }
        }
    }

    /** Whether a length is not so small, beside the heater's size, that its ends would fall in one plane. */
    public static boolean fitsOneGrid(double length, double size) {
        return size <= MOST_SIZE && length >= Math.max(LEAST_SIZE * size, 1e3 * TestSurface.FLUSH);
    }

    /** The heater's parts, once all its values and proportions are checked. */
    static Solids checked(Heater heater) {
        checkValues(heater);
        Solids solids = new Solids(heater);
        for (int part = 0; part < solids.count(); part++) {
            for (int axis = 0; axis < 3; axis++) {
                double length = solids.shape(part).extent(axis).length();
                require(
                        fitsOneGrid(length, solids.size()),
                        "heater.parts." + part,
                        "part '" + solids.name(part) + "' is only " + millimetres(length) + " thick, in a heater "
                                + millimetres(solids.size()) + " across",
                        "Check the units. Describe a thin film as a contact resistance or a face's flux.");
            }
        }
        return solids;
    }

    private static void checkFace(Heater heater, int index) {
        FaceCondition face = heater.faces().get(index);
        String key = "heater.faces." + index;
        int part = heater.requireIndex(face.part(), key + ".part");
        List<Side> sides = sidesOf(heater.parts().get(part).shape());
        if (!sides.contains(face.side())) {
            throw new InvalidCaseException(
                    key + ".side",
                    "part '" + face.part() + "' has no side '" + face.side().key() + "'",
                    "Its sides are " + sides.stream().map(Side::key).collect(Collectors.joining(", ")) + ".");
        }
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
