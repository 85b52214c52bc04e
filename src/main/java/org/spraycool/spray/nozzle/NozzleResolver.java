package org.spraycool.spray.nozzle;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Liquid;
import org.spraycool.spray.analytic.Footprint;
import org.spraycool.spray.flight.Medium;

/** Checks one nozzle, works out its place, drop size and speed, and adds its warnings to a list. */
public final class NozzleResolver {
    /** The gas Weber number of a drop above which it breaks up in flight. */
    private static final double CRITICAL_WEBER = 12;

    private static final double LEAST_OF_USUAL_DISCHARGE = 0.55;

    private static final double LEAST_ANGLE = Math.toRadians(0.01);
    private static final double SMALLEST_DROP = 1e-7;
    private static final double LARGEST_DROP = 0.02;
    private static final double FASTEST_DROP = 1000;

    private final Nozzle nozzle;
    private final String key;
    private final Medium medium;
    private final Liquid liquid;
    private final List<ResultWarning> warnings;

    public NozzleResolver(Nozzle nozzle, String key, Medium medium, List<ResultWarning> warnings) {
        this.nozzle = nozzle;
        this.key = key;
        this.medium = medium;
        this.liquid = medium.liquid();
        this.warnings = warnings;
    }

    public Emitter resolve(Optional<Outline> surface) {
        require(
                nozzle.coneAngle() >= LEAST_ANGLE && nozzle.coneAngle() <= Math.PI - LEAST_ANGLE,
                key + ".cone_angle",
                "the cone angle must lie between 0 and 180 deg, not " + degrees(nozzle.coneAngle()),
                "Give the full angle, such as 55 deg.");
        nozzle.position().ifPresent(this::checkPosition);
        nozzle.thickness().ifPresent(this::checkThickness);
        nozzle.sizeTable().ifPresent(this::checkSizes);
        if (nozzle.profile() instanceof FluxProfile.Patternator measured) {
            checkProfile(measured);
        }
        NozzleFrame pose = new NozzleFrame(nozzle);
        SprayPattern pattern = SprayPattern.of(nozzle);
        OptionalDouble orifice = orifice();
        double sauter = sauterDiameter(orifice);
        double speed = speed(sauter);
        checkDischarge();
        checkStability(sauter, speed);
        Vector3 position = nozzle.position().isPresent() ? nozzle.position().get() : inscribe(pose, pattern, surface);
        Vector3 apex = position.plus(nozzle.toApex());
        require(
                position.z() > 0 && apex.z() > 0,
                key + ".source_width",
                "a source this wide does not fit above the surface",
                "Give the width of the spray where it leaves the nozzle, which is about that of the orifice.");
        Optional<Footprint> footprint =
                pattern instanceof SprayPattern.Cone ? Footprint.of(nozzle, apex) : Optional.empty();
        return new Emitter(nozzle, position, orifice, sauter, speed, footprint, breakup(speed), pose, pattern);
    }

    /** An assumed figure for each type: swirl leaves less of the orifice to the liquid. */
    private double usualDischarge() {
        return switch (nozzle.type()) {
            case FULL_CONE -> 0.75;
            case HOLLOW_CONE -> 0.4;
            case FLAT_FAN -> 0.9;
        };
    }

    private OptionalDouble orifice() {
        boolean needed = nozzle.sauterDiameter().isEmpty() && nozzle.sizeTable().isEmpty();
        if (nozzle.orifice().isPresent() || nozzle.pressureDrop().isEmpty() || !needed) {
            return nozzle.orifice();
        }
        double orifice =
                Atomisation.orifice(liquid, nozzle.pressureDrop().getAsDouble(), nozzle.flowRate(), usualDischarge());
        warnings.add(new ResultWarning(
                WarningKind.ORIFICE_ESTIMATED,
                "The orifice of " + key + " is estimated at " + Text.significant(1e3 * orifice, 2)
                        + " mm from its flow and pressure drop, with an assumed discharge coefficient of "
                        + Text.significant(usualDischarge(), 2)
                        + ". A coefficient a third higher would make the drops 8% smaller.",
                "Give 'orifice' if you know it."));
        return OptionalDouble.of(orifice);
    }

    private Vector3 inscribe(NozzleFrame pose, SprayPattern pattern, Optional<Outline> surface) {
        require(
                surface.isPresent(),
                key + ".placement",
                "there is no surface to inscribe the spray in",
                "Add a heater, or give a standoff.");
        Optional<Vector3> position = Inscription.position(nozzle, pose, pattern, surface.orElseThrow());
        String limit =
                pattern instanceof SprayPattern.Cone ? " below " + degrees((Math.PI - nozzle.coneAngle()) / 2) : "";
        require(
                position.isPresent(),
                key + ".inclination",
                "at " + degrees(nozzle.inclination())
                        + " the spray's edge reaches the horizon, so there is no ellipse to inscribe",
                "Lower the inclination" + limit + ", or give a standoff.");
        return position.orElseThrow().minus(nozzle.toApex());
    }

    private double sauterDiameter(OptionalDouble known) {
        if (nozzle.sauterDiameter().isPresent()) {
            return checkedDiameter(nozzle.sauterDiameter().getAsDouble(), ".sauter_diameter");
        }
        if (nozzle.sizeTable().isPresent()) {
            return nozzle.sizeTable().get().sauterDiameter();
        }
        require(
                known.isPresent() && nozzle.pressureDrop().isPresent(),
                key,
                "nothing gives the size of this nozzle's drops",
                "Give pressure_drop or rated, or else sauter_diameter and speed.");
        double orifice = known.getAsDouble();
        double pressureDrop = nozzle.pressureDrop().getAsDouble();
        String model = "The Estes-Mudawar drop size of " + key;
        double weber = Atomisation.weber(liquid, medium.gasDensity(), orifice, pressureDrop);
        double reynolds = Atomisation.reynolds(liquid, orifice, pressureDrop);
        Atomisation.WEBER_RANGE.check(model, weber).ifPresent(warnings::add);
        Atomisation.REYNOLDS_RANGE.check(model, reynolds).ifPresent(warnings::add);
        if (nozzle.type() != Nozzle.Type.FULL_CONE) {
            warnings.add(new ResultWarning(
                    WarningKind.OUT_OF_RANGE,
                    model + " is used outside its range (full cones): this nozzle is of another type.",
                    "Give its sauter_diameter if you know it."));
        }
        return checkedDiameter(
                Atomisation.sauterDiameter(liquid, medium.gasDensity(), orifice, pressureDrop), ".orifice");
    }

    private double speed(double sauter) {
        if (nozzle.speed().isPresent()) {
            return checkedSpeed(nozzle.speed().getAsDouble(), ".speed");
        }
        require(
                nozzle.pressureDrop().isPresent(),
                key,
                "nothing gives the speed of this nozzle's drops",
                "Give pressure_drop or speed.");
        double bore = nozzle.pipeDiameter().orElse(Double.POSITIVE_INFINITY);
        double pipeSpeed = nozzle.flowRate() / (Math.PI / 4 * bore * bore);
        double speed = Atomisation.dropSpeed(liquid, nozzle.pressureDrop().getAsDouble(), sauter, pipeSpeed);
        require(
                speed > 0,
                key + ".pressure_drop",
                "this pressure drop is too small to make drops of " + Text.significant(sauter * 1e6, 3) + " um",
                "Check its unit, or give the drops' speed.");
        return checkedSpeed(speed, ".pressure_drop");
    }

    private Optional<BreakupRegime> breakup(double dropSpeed) {
        if (nozzle.orifice().isEmpty()) {
            return Optional.empty();
        }
        double orifice = nozzle.orifice().getAsDouble();
        double pressureDrop = nozzle.pressureDrop().orElse(liquid.density() * dropSpeed * dropSpeed / 2);
        return Optional.of(BreakupRegime.of(
                Atomisation.weber(liquid, medium.gasDensity(), orifice, pressureDrop),
                Atomisation.ohnesorge(liquid, orifice)));
    }

    private void checkDischarge() {
        if (nozzle.orifice().isEmpty() || nozzle.pressureDrop().isEmpty()) {
            return;
        }
        double coefficient = Atomisation.dischargeCoefficient(
                liquid, nozzle.orifice().getAsDouble(), nozzle.pressureDrop().getAsDouble(), nozzle.flowRate());
        if (coefficient > 1) {
            warnings.add(new ResultWarning(
                    WarningKind.FLOW_EXCEEDS_ORIFICE,
                    "The orifice of " + key + " can pass at most "
                            + Text.significant(1e6 * nozzle.flowRate() / coefficient, 3)
                            + " mL/s at this pressure drop, and the flow rate is "
                            + Text.significant(1e6 * nozzle.flowRate(), 3)
                            + " mL/s. The flow rate is used as given; the real orifice may be wider than its nominal"
                            + " size."));
        } else if (coefficient < LEAST_OF_USUAL_DISCHARGE * usualDischarge()) {
            warnings.add(new ResultWarning(
                    WarningKind.FLOW_BELOW_ORIFICE,
                    "The flow of " + key + " is only " + Text.significant(100 * coefficient, 2)
                            + "% of what its orifice could pass at this pressure drop, where about "
                            + Text.significant(100 * usualDischarge(), 2)
                            + "% is usual.",
                    "Check the orifice, the flow rate and the pressure drop against the data sheet."));
        }
    }

    private void checkStability(double sauter, double speed) {
        double weber = medium.gasDensity() * speed * speed * sauter / liquid.surfaceTension();
        if (weber > CRITICAL_WEBER) {
            warnings.add(new ResultWarning(
                    WarningKind.DROPS_UNSTABLE,
                    "The drops of " + key + " have a gas Weber number of " + Text.significant(weber, 3)
                            + ". Above about 12 they break up in flight, and they are tracked as rigid spheres."));
        }
    }

    /** A fault is laid to the nozzle's key that the value came from. */
    private double checkedDiameter(double diameter, String from) {
        require(
                diameter >= SMALLEST_DROP && diameter <= LARGEST_DROP,
                key + from,
                "drops of " + Text.significant(diameter * 1e6, 4) + " um are outside 0.1 um to 20 mm",
                "Check the values and their units; sprays for cooling have drops of 10 um to 1 mm.");
        return diameter;
    }

    private double checkedSpeed(double speed, String from) {
        String cause = "the drops' speed must be above 0 and at most 1000 m/s, not " + Text.significant(speed, 4);
        require(speed > 0 && speed <= FASTEST_DROP, key + from, cause + " m/s", "Check the values and their units.");
        return speed;
    }

    private void checkPosition(Vector3 position) {
        String at = key + ".position";
        boolean near = Arrays.stream(position.array()).allMatch(length -> Math.abs(length) <= 1000);
        require(near, at, "the nozzle must be within 1 km of the surface", "Check the three lengths and their units.");
        require(position.z() > 0, at, "the nozzle is at or below the sprayed face, z = 0", "Give it a z above zero.");
    }

    private void checkThickness(double thickness) {
        String at = key + ".thickness";
        boolean sheet = nozzle.type() != Nozzle.Type.FULL_CONE;
        require(sheet, at, "a full cone has no sheet to have a thickness", "Remove it, or use type: hollow-cone.");
        double most = nozzle.type() == Nozzle.Type.FLAT_FAN ? nozzle.coneAngle() : nozzle.coneAngle() / 2;
        require(
                thickness >= LEAST_ANGLE && thickness <= most,
                at,
                "the thickness must be from 0.01 deg to " + degrees(most) + " for this nozzle",
                "Give the angle across the sheet of drops, such as 10 deg.");
    }

    private void checkSizes(SizeTable table) {
        table.classes().forEach(row -> checkedDiameter(row.diameter(), ".size_table"));
        require(
                table.classes().stream().anyMatch(row -> row.share() > 0),
                key + ".size_table",
                "the table of sizes holds no drops",
                "Give at least one diameter with a share above 0.");
    }

    private void checkProfile(FluxProfile.Patternator measured) {
        String at = key + ".profile";
        require(
                nozzle.type() != Nozzle.Type.HOLLOW_CONE || nozzle.thickness().isEmpty(),
                at,
                "a measured profile already says how thick a hollow cone's sheet is",
                "Remove the thickness.");
        DoubleSummaryStatistics wet = measured.points().stream()
                .filter(point -> point.flux() > 0)
                .mapToDouble(FluxProfile.Point::radius)
                .summaryStatistics();
        require(wet.getCount() > 0, at, "every flux of the profile is zero", "Check the column of readings.");
        require(
                nozzle.coneAngle() >= 0.01 * measured.coneAngle() && nozzle.coneAngle() <= 100 * measured.coneAngle(),
                at,
                "the profile spans " + degrees(measured.coneAngle()) + ", nothing like the cone angle",
                "Check the units of the radii and the distance, or leave cone_angle out.");
        double edge = 1.001 * measured.distance() * Math.tan(nozzle.coneAngle() / 2);
        require(
                wet.getMin() <= edge,
                key + ".cone_angle",
                "all of the measured flux lies outside this cone angle",
                "Leave cone_angle out, or give " + degrees(measured.coneAngle()) + ".");
        if (wet.getMax() > edge) {
            warnings.add(new ResultWarning(
                    WarningKind.PROFILE_CLIPPED,
                    "The measured profile of " + key + " spans " + degrees(measured.coneAngle())
                            + " and is cut off at the cone angle, " + degrees(nozzle.coneAngle())
                            + "."));
        }
    }

    private static String degrees(double angle) {
        return Text.significant(Math.toDegrees(angle), 4) + " deg";
    }
}
