package org.spraycool.spray;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.Arrays;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.SizeTable;

/** Refuses what the bounds of a case's keys cannot: values that follow from other keys, and values that conflict. */
public final class SprayInputChecks {
    private static final double LEAST_ANGLE = Math.toRadians(0.01);
    private static final double SMALLEST_DROP = 1e-7;
    private static final double LARGEST_DROP = 0.02;
    private static final double FASTEST_DROP = 1000;

    private SprayInputChecks() {}

    static void check(Droplets droplets) {
        boolean drag = droplets.drag() != Droplets.Drag.NONE;
        require(
                drag || !droplets.entrainment(),
                "droplets.entrainment",
                "drops without drag cannot drag the gas along",
                "Use drag: sphere, or turn entrainment off.");
        if (droplets.evaporation().isPresent()) {
            String key = "droplets.evaporation";
            require(drag, key, "drops without drag do not feel the gas", "Use drag: sphere, or turn evaporation off.");
            require(
                    !(droplets.gas() instanceof Gas.Vapour),
                    key,
                    "evaporation in flight is diffusion into another gas, and this gas is the pure vapour",
                    "Use gas: air, or turn evaporation off.");
        }
    }

    public static void check(Nozzle nozzle, String key) {
        require(
                nozzle.coneAngle() >= LEAST_ANGLE && nozzle.coneAngle() <= Math.PI - LEAST_ANGLE,
                key + ".cone_angle",
                "the cone angle must lie between 0 and 180 deg, not " + degrees(nozzle.coneAngle()),
                "Give the full angle, such as 55 deg.");

        nozzle.position().ifPresent(position -> checkPosition(position, key + ".position"));
        nozzle.thickness().ifPresent(thickness -> checkThickness(nozzle, thickness, key + ".thickness"));
        if (nozzle.profile() instanceof FluxProfile.Patternator measured) {
            checkProfile(nozzle, measured, key + ".profile");
        }
        nozzle.sizeTable().ifPresent(table -> checkSizes(table, key + ".size_table"));
    }

    private static void checkPosition(Vector3 position, String key) {
        require(
                Arrays.stream(position.array()).allMatch(length -> Math.abs(length) <= 1000),
                key,
                "the nozzle must be within 1 km of the surface",
                "Check the three lengths and their units.");
        require(
                position.z() > 0,
                key,
                "the nozzle is at or below the sprayed face, z = 0",
                "Give its height as a z above zero.");
    }

    public static void checkDiameter(double diameter, String key) {
        require(
                diameter >= SMALLEST_DROP && diameter <= LARGEST_DROP,
                key,
                "drops of " + Text.significant(diameter * 1e6, 4) + " um are outside 0.1 um to 20 mm",
                "Check the values and their units; sprays for cooling have drops of 10 um to 1 mm.");
    }

    public static void checkSpeed(double speed, String key) {
        require(
                speed > 0 && speed <= FASTEST_DROP,
                key,
                "the drops' speed must be above 0 and at most 1000 m/s, not " + Text.significant(speed, 4) + " m/s",
                "Check the values and their units.");
    }

    private static void checkThickness(Nozzle nozzle, double thickness, String key) {
        require(
                nozzle.type() != Nozzle.Type.FULL_CONE,
                key,
                "a full cone has no sheet to have a thickness",
                "Remove it, or use type: hollow-cone.");
        double most = nozzle.type() == Nozzle.Type.FLAT_FAN ? nozzle.coneAngle() : nozzle.coneAngle() / 2;
        require(
                thickness >= LEAST_ANGLE && thickness <= most,
                key,
                "the thickness must be from 0.01 deg to " + degrees(most) + " for this nozzle",
                "Give the angle across the sheet of drops, such as 10 deg.");
    }

    private static void checkProfile(Nozzle nozzle, FluxProfile.Patternator measured, String key) {
        require(
                nozzle.type() != Nozzle.Type.HOLLOW_CONE || nozzle.thickness().isEmpty(),
                key,
                "a measured profile already says how thick a hollow cone's sheet is",
                "Remove the thickness.");

        require(
                measured.points().stream().anyMatch(point -> point.flux() > 0),
                key,
                "every flux of the profile is zero",
                "Check the column of readings.");
        require(
                nozzle.coneAngle() >= 0.01 * measured.coneAngle() && nozzle.coneAngle() <= 100 * measured.coneAngle(),
                key,
                "the profile spans " + degrees(measured.coneAngle()) + ", nothing like the cone angle",
                "Check the units of the radii and the distance, or leave cone_angle out.");
    }

    private static void checkSizes(SizeTable table, String key) {
        table.classes().forEach(row -> checkDiameter(row.diameter(), key));
        require(
                table.classes().stream().anyMatch(row -> row.share() > 0),
                key,
                "the table of sizes holds no drops",
                "Give at least one diameter with a share above 0.");
    }

    public static String degrees(double angle) {
        return Text.significant(Math.toDegrees(angle), 4) + " deg";
    }
}
