package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.Vector3;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.format.casefile.section.PatternSection.CopyPattern;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.spray.nozzle.FluxProfile;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.Rating;
import org.spraycool.spray.nozzle.SizeTable;
import org.spraycool.units.Dimension;

/** One item of {@code nozzles}, which a pattern makes into several. */
final class NozzleSection {
    private static final KeyList KEYS = new KeyList();
    private static final QuantityKind FLOW = QuantityKind.positive(Dimension.VOLUME_FLOW);
    private static final QuantityKind OPENING =
            QuantityKind.positive(Dimension.ANGLE).below(Math.PI);

    private static final Key<Nozzle.Type> TYPE =
            KEYS.withDefault("type", ChoiceKind.of(Nozzle.Type.values()), "full-cone", "The shape of the spray.");
    private static final Key<Double> CONE_ANGLE = KEYS.optional(
            "cone_angle",
            OPENING,
            "The full angle; for a fan, across its width. Needed unless `profile.points` gives it.");
    private static final Key<Double> FLOW_RATE = KEYS.optional(
            "flow_rate",
            FLOW,
            "The flow through the nozzle. Needed unless it has a `pattern`, or `rated` and a `pressure_drop`.");
    private static final Key<Double> ORIFICE = KEYS.optional(
            "orifice",
            QuantityKind.SIZE,
            "The orifice's diameter, for the drop-size correlation. If absent, it is estimated from the flow and the pressure drop.");
    private static final Key<Double> PRESSURE_DROP = KEYS.optional(
            "pressure_drop",
            QuantityKind.positive(Dimension.PRESSURE_DIFFERENCE),
            "Across the nozzle, for the drops' size and speed.");
    private static final Key<Double> RATED_FLOW = Key.required("flow_rate", FLOW, "Of water, through one nozzle.");
    private static final Key<Double> RATED_PRESSURE_DROP = Key.required(
            "pressure_drop", QuantityKind.positive(Dimension.PRESSURE_DIFFERENCE), "That drives that flow.");
    private static final Key<Rating> RATED = KEYS.optional(
            "rated",
            KeySection.of(
                    fields -> new Rating(fields.get(RATED_FLOW), fields.get(RATED_PRESSURE_DROP)),
                    RATED_FLOW,
                    RATED_PRESSURE_DROP),
            "A point of the data sheet, for water. Give the flow or the pressure drop beside it, and the other follows.");
    private static final Key<Double> PIPE_DIAMETER = KEYS.optional(
            "pipe_diameter", QuantityKind.SIZE, "The supply pipe's bore; if absent, the speed in it is neglected.");
    private static final Key<Double> INCLINATION = KEYS.withDefault(
            "inclination",
            QuantityKind.ANGLE.atLeast(-Math.PI).atMost(Math.PI),
            "0 deg",
            "Of the axis, from the surface's normal.");
    private static final Key<Double> AZIMUTH =
            KEYS.withDefault("azimuth", QuantityKind.ANGLE, "0 deg", "The direction of travel, anticlockwise from +x.");
    private static final Key<Double> ROLL = KEYS.withDefault(
            "roll", QuantityKind.ANGLE, "0 deg", "A fan's turn about its own axis; at 0 its width is level.");
    private static final Key<Boolean> PLACEMENT = KEYS.optional(
            "placement",
            ChoiceKind.of("inscribe", true),
            "Places the nozzle so that its footprint just inscribes the surface. Give this, `standoff` or `position`.");
    private static final Key<Vector3> POSITION =
            KEYS.optional("position", TupleKind.POINT, "Of the orifice; with a `pattern`, of the pattern's centre.");
    private static final Key<Double> STANDOFF = KEYS.optional(
            "standoff",
            QuantityKind.SIZE,
            "The distance along the axis from the orifice to `aim`, at any inclination.");
    private static final Key<double[]> AIM = KEYS.optional(
            "aim",
            TupleKind.of(QuantityKind.COORDINATE, "x", "y"),
            "With `standoff`: the point of the surface that the nozzle, or a pattern's centre, is aimed at. The origin if absent.");
    private static final Key<Double> SOURCE_WIDTH = KEYS.optional(
            "source_width",
            QuantityKind.SIZE.atMost(1),
            "Of the spray where it leaves the nozzle. If absent, it leaves from a point.");
    private static final Key<Double> SAUTER_DIAMETER = KEYS.optional(
            "sauter_diameter",
            QuantityKind.SIZE,
            "The drops' d32, in place of the correlation's. It rescales a size table.");
    private static final Key<Double> SPEED = KEYS.optional(
            "speed",
            QuantityKind.positive(Dimension.SPEED),
            "The drops' speed at the nozzle, in place of the estimate. Up to CHF the default wall model ignores it.");
    private static final Key<Double> THICKNESS =
            KEYS.optional("thickness", OPENING, "The angle across the sheet of a hollow cone or a fan.");
    private static final Key<FluxProfile> PROFILE = KEYS.withDefault(
            "profile", MeasuredSpraySection.PROFILE, "uniform", "How the flow varies from the axis to the edge.");
    private static final Key<SizeTable> SIZE_TABLE = KEYS.optional(
            "size_table", MeasuredSpraySection.SIZE_TABLE, "Measured drop sizes, in place of `droplets.sizes`.");
    private static final Key<CopyPattern> PATTERN = KEYS.optional(
            "pattern", PatternSection.OF_NOZZLES, "Makes an array of this nozzle, centred where the one would be.");
    private static final Key<Double> FLOW_RATE_EACH =
            KEYS.optional("flow_rate_each", FLOW, "With a `pattern`: the flow through each nozzle.");
    private static final Key<Double> FLOW_RATE_TOTAL =
            KEYS.optional("flow_rate_total", FLOW, "With a `pattern`: the flow through all together, shared equally.");

    /** It is read by {@link #nozzles} once the liquid is known, on which a rated nozzle's flow depends. */
    static final Kind<SectionValues> KIND = KEYS.section(fields -> fields);

    private NozzleSection() {}

    static List<Nozzle> nozzles(SectionValues fields, double density) {
        Optional<CopyPattern> pattern = fields.find(PATTERN);
        Nozzle nozzle = nozzle(fields, pattern, density);
        fields.requireOneOf(PLACEMENT, STANDOFF, POSITION);
        boolean inscribed = fields.find(PLACEMENT).isPresent();
        if (pattern.isEmpty()) {
            return List.of(nozzle);
        }
        fields.require(
                !inscribed,
                PLACEMENT,
                "an array of nozzles cannot be inscribed",
                "Give a 'standoff', or the array's centre as 'position'.");
        Vector3 centre = nozzle.position().orElseThrow();
        List<Nozzle> copies = new ArrayList<>();
        for (PatternSection.Copy copy : pattern.get().copies()) {
            double[] offset = pattern.get().offset(copy, Axis.Z);
            Vector3 position = new Vector3(
                    PatternSection.moved(centre.x(), offset[0]),
                    PatternSection.moved(centre.y(), offset[1]),
                    PatternSection.moved(centre.z(), offset[2]));
            copies.add(nozzle.withPose(nozzle.inclination(), nozzle.azimuth() + copy.turn(), Optional.of(position)));
        }
        return copies;
    }

    /** A ring whose copies turn stays over its aim point, and any other nozzle swings about it. */
    private static Optional<Vector3> position(SectionValues fields, Optional<CopyPattern> pattern) {
        fields.allowOnlyWith(STANDOFF, AIM);
        if (!fields.has(STANDOFF)) {
            return fields.find(POSITION);
        }
        double inclination = fields.get(INCLINATION);
        fields.require(
                Math.abs(inclination) < Math.PI / 2 - 1e-9,
                INCLINATION,
                "at 90 deg or more the axis never meets the surface, so there is no standoff",
                "Measure the inclination from the surface's normal, or give 'position'.");
        boolean turning =
                pattern.stream().flatMap(ring -> ring.copies().stream()).anyMatch(copy -> copy.turn() != 0);
        double standoff = fields.get(STANDOFF);
        double lean = turning ? 0 : -standoff * Math.sin(inclination);
        double[] aim = fields.find(AIM).orElse(new double[2]);
        return Optional.of(new Vector3(
                PatternSection.moved(aim[0], lean * Math.cos(fields.get(AZIMUTH))),
                PatternSection.moved(aim[1], lean * Math.sin(fields.get(AZIMUTH))),
                standoff * Math.cos(inclination)));
    }

    private static Nozzle nozzle(SectionValues fields, Optional<CopyPattern> pattern, double density) {
        FluxProfile profile = fields.get(PROFILE);
        OptionalDouble flow = PatternSection.share(fields, pattern, FLOW_RATE, FLOW_RATE_EACH, FLOW_RATE_TOTAL);
        OptionalDouble pressureDrop = fields.number(PRESSURE_DROP);
        if (fields.has(RATED)) {
            fields.require(
                    flow.isPresent() != pressureDrop.isPresent(),
                    flow.isPresent() ? PRESSURE_DROP : RATED,
                    "a rated nozzle takes either its flow or its pressure drop, and the other follows",
                    "Give one of the two. On the command line, null removes a key.");
            Rating rated = fields.get(RATED);
            if (flow.isPresent()) {
                pressureDrop = OptionalDouble.of(rated.pressureDropAt(flow.getAsDouble(), density));
            } else {
                flow = OptionalDouble.of(rated.flowAt(pressureDrop.getAsDouble(), density));
            }
        }
        return new Nozzle(
                fields.get(TYPE),
                profile instanceof FluxProfile.Patternator measured && !fields.has(CONE_ANGLE)
                        ? measured.coneAngle()
                        : fields.get(CONE_ANGLE),
                flow.isPresent() ? flow.getAsDouble() : fields.get(pattern.isPresent() ? FLOW_RATE_EACH : FLOW_RATE),
                fields.get(INCLINATION),
                fields.get(AZIMUTH),
                fields.get(ROLL),
                position(fields, pattern),
                fields.number(SOURCE_WIDTH).orElse(0),
                fields.number(ORIFICE),
                pressureDrop,
                fields.number(PIPE_DIAMETER),
                fields.number(SAUTER_DIAMETER),
                fields.number(SPEED),
                fields.number(THICKNESS),
                profile,
                fields.find(SIZE_TABLE));
    }
}
