package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.heater.Condition;
import org.spraycool.heater.material.Material;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArray.Position;
import org.spraycool.simulation.array.SensorArray.Site;
import org.spraycool.simulation.array.Substrate;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;

/** The {@code sensor_array} section. */
final class SensorArraySection {
    private static final KeyList KEYS = new KeyList();
    private static final int MOST_ACROSS = 1000;
    private static final int MOST_POSITIONS = 100;

    /** The share of a pitch by which a position may miss the lattice, so that it can be typed in other units. */
    private static final double ON_LATTICE = 1e-3;

    private static final CountKind HEATERS = new CountKind(1, MOST_ACROSS);
    private static final Kind<Position> POINT =
            TupleKind.of(QuantityKind.COORDINATE, "x", "y").map((xy, value) -> new Position(xy[0], xy[1]));
    private static final Kind<Site> SITE = TupleKind.of(
                    QuantityKind.notNegative(Dimension.NUMBER).atMost(MOST_ACROSS), "row", "column")
            .map(SensorArraySection::site);

    private static final Key<Material> MATERIAL =
            Key.optional("material", MaterialSection.KIND, "As for a heater's part; quartz if absent.");
    private static final Key<Double> THICKNESS =
            Key.withDefault("thickness", QuantityKind.SIZE, "500 um", "Of the plate.");
    private static final Key<Double> MARGIN = Key.withDefault(
            "margin",
            QuantityKind.notNegative(Dimension.LENGTH),
            "2 mm",
            "How far the plate reaches beyond the array. Its edges are adiabatic.");
    private static final Key<Condition> BACK = Key.optional(
            "back",
            KeySection.of(
                    SensorArraySection::back, BoundarySection.H, BoundarySection.AMBIENT, BoundarySection.TEMPERATURE),
            "The underside; 10 W/m²K to 25 °C if absent.");

    private static final Key<Long> ROWS = KEYS.required("rows", HEATERS, "Counted along +y.");
    private static final Key<Long> COLUMNS = KEYS.required("columns", HEATERS, "Counted along +x.");
    private static final Key<Double> PITCH = KEYS.required("pitch", QuantityKind.SIZE, "From centre to centre.");
    private static final Key<Boolean> CORNERS =
            KEYS.withDefault("corners", ChoiceKind.TRUTH, "true", "Whether the four corner heaters exist.");
    private static final Key<Double> TEMPERATURE = KEYS.optional(
            "temperature", QuantityKind.TEMPERATURE, "Holds every heater at this value; then no `heater` is needed.");
    private static final Key<SensorArray.Range> TEMPERATURE_RANGE = KEYS.optional(
            "temperature_range",
            TupleKind.range(QuantityKind.TEMPERATURE, SensorArray.Range::new),
            "What `curve` holds the array at, also beyond CHF; up to CHF if absent.");
    private static final Key<Substrate> SUBSTRATE = KEYS.optional(
            "substrate",
            KeySection.of(SensorArraySection::substrate, MATERIAL, THICKNESS, MARGIN, BACK),
            "The plate under a held array; 500 µm of quartz if absent.");
    private static final Key<Double> POWER_LIMIT = KEYS.optional(
            "power_limit",
            QuantityKind.positive(Dimension.POWER),
            "A held heater that needs more is flagged; "
                    + Quantity.exactText(SensorArray.DEFAULT_POWER_LIMIT, Dimension.POWER) + " if absent.");
    private static final Key<List<Site>> DEAD =
            KEYS.optional("dead", SITE.list(), "Heaters that take no power and read nothing, counted from 0.");
    private static final Key<Position> OFFSET =
            KEYS.optional("offset", POINT, "Moves the array's centre, at every position, from the origin.");
    private static final Key<List<Position>> POSITIONS = KEYS.optional(
            "positions",
            POINT.list(),
            "The array's centre in each of several runs, whole pitches apart, which are stitched into one map.");

    static final Kind<SensorArray> KIND = KEYS.section(SensorArraySection::array);

    private SensorArraySection() {}

    private static SensorArray array(SectionValues fields) {
        if (!fields.has(TEMPERATURE)) {
            String problem = "this has no effect on an array that is not held at a temperature";
            String advice = "Add sensor_array.temperature, or remove this key.";
            fields.refuse(problem, advice, TEMPERATURE_RANGE, SUBSTRATE, POWER_LIMIT);
        }
        SensorArray array = new SensorArray(
                fields.get(ROWS).intValue(),
                fields.get(COLUMNS).intValue(),
                fields.get(PITCH),
                fields.get(CORNERS),
                fields.number(TEMPERATURE),
                fields.find(SUBSTRATE).orElse(Substrate.DEFAULT),
                fields.number(POWER_LIMIT).orElse(SensorArray.DEFAULT_POWER_LIMIT),
                Set.copyOf(fields.list(DEAD)),
                positions(fields),
                fields.find(TEMPERATURE_RANGE));
        checkDead(fields, array);
        return array;
    }

    private static Site site(double[] place, Value value) {
        if (place[0] != Math.rint(place[0]) || place[1] != Math.rint(place[1])) {
            throw value.error("a heater's row and column are whole numbers", "Write, say, [3, 4].");
        }
        return new Site((int) place[0], (int) place[1]);
    }

    private static void checkDead(SectionValues fields, SensorArray array) {
        Set<Site> seen = new HashSet<>();
        for (Site site : fields.list(DEAD)) {
            String name = "[" + site.row() + ", " + site.column() + "]";
            fields.require(
                    array.has(site.row(), site.column()),
                    DEAD,
                    "the array has no heater " + name,
                    "Count rows and columns from 0, and check 'corners'.");
            fields.require(seen.add(site), DEAD, "heater " + name + " is listed twice", "List each dead heater once.");
        }
        fields.require(
                IntStream.range(0, array.rows() * array.columns()).anyMatch(array::isLive),
                fields.has(DEAD) ? DEAD : CORNERS,
                "the array has no heater that works",
                "Leave at least one.");
    }

    private static List<Position> positions(SectionValues fields) {
        List<Position> given = fields.find(POSITIONS).orElse(List.of(Position.CENTRED));
        fields.require(
                !given.isEmpty() && given.size() <= MOST_POSITIONS,
                POSITIONS,
                "the list has " + given.size() + " positions",
                "Give 1 to " + MOST_POSITIONS + ", or leave the key out.");
        double pitch = fields.get(PITCH);
        Position offset = fields.find(OFFSET).orElse(Position.CENTRED);
        Position first = given.get(0);
        List<Position> positions = new ArrayList<>();
        for (Position position : given) {
            double across = (position.x() - first.x()) / pitch;
            double up = (position.y() - first.y()) / pitch;
            String apart = Text.format(
                    "position %d is %.3f pitches along x and %.3f along y from the first",
                    positions.size(), across, up);
            boolean aligned =
                    Math.max(Math.abs(across - Math.rint(across)), Math.abs(up - Math.rint(up))) <= ON_LATTICE;
            fields.require(aligned, POSITIONS, apart, "To be stitched, move the array by whole pitches.");
            double span = Math.max(Math.abs(across) + fields.get(COLUMNS), Math.abs(up) + fields.get(ROWS));
            fields.require(
                    span <= MOST_ACROSS + 0.5,
                    POSITIONS,
                    apart,
                    "Keep the stitched map within " + MOST_ACROSS + " pitches.");
            Position placed = new Position(
                    offset.x() + first.x() + pitch * Math.rint(across), offset.y() + first.y() + pitch * Math.rint(up));
            String repeated = "position " + positions.size() + " repeats an earlier one";
            fields.require(!positions.contains(placed), POSITIONS, repeated, "List each once.");
            positions.add(placed);
        }
        return positions;
    }

    private static Substrate substrate(SectionValues fields) {
        return new Substrate(
                fields.find(MATERIAL).orElse(Substrate.DEFAULT.material()),
                fields.get(THICKNESS),
                fields.get(MARGIN),
                fields.find(BACK).orElse(Substrate.DEFAULT.back()));
    }

    private static Condition back(SectionValues fields) {
        fields.requireOneOf(BoundarySection.H, BoundarySection.TEMPERATURE);
        return BoundarySection.condition(fields);
    }
}
