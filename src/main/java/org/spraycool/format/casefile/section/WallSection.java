package org.spraycool.format.casefile.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.LinesKind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.RowsKind;
import org.spraycool.format.casefile.key.RowsKind.Heading;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.units.Dimension;
import org.spraycool.wall.Chamber;
import org.spraycool.wall.Fins;
import org.spraycool.wall.WallFactors;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.WallSettings;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.correlation.FormulaVariables;
import org.spraycool.wall.correlation.WallSolid;
import org.spraycool.wall.interval.Calibration;

/** The {@code wall} section. */
final class WallSection {
    private static final KeyList KEYS = new KeyList();
    private static final String FILM = "film";
    private static final String CONSTANT = "constant";
    private static final String POOL = "pool";
    private static final String TABULATED = "table";
    private static final String MAPPED = "map";
    private static final QuantityKind FACTOR = QuantityKind.positive(Dimension.NUMBER);
    private static final Heading HEAT_FLUX =
            Heading.of(QuantityKind.notNegative(Dimension.HEAT_FLUX), ColumnNames.HEAT_FLUX.names());

    private static final Key<String> TYPE = Key.required(
            "type",
            ChoiceKind.of(List.of("straight", "pin"), Function.identity()),
            "Pins are square, and stand in rows along x and y.");
    private static final Key<Double> HEIGHT =
            Key.required("height", QuantityKind.notNegative(Dimension.LENGTH), "Above z = 0. Zero is a flat surface.");
    private static final Key<Double> WIDTH =
            Key.required("width", QuantityKind.SIZE, "A fin's thickness, or a pin's side.");
    private static final Key<Double> GAP =
            Key.required("gap", QuantityKind.SIZE, "The clear space between neighbours.");
    private static final Key<Fins.Layout> ALONG = Key.withDefault(
            "along",
            ChoiceKind.of("x", Fins.Layout.ALONG_X).or("y", Fins.Layout.ALONG_Y),
            "x",
            "For `straight`: the direction in which the fins run.");

    private static final Key<String> MODEL = KEYS.optional(
            "model",
            Kind.either(ChoiceKind.of(modelNames(List.of()), Function.identity()), TextKind.NAME),
            "A name is that of one of `correlations`. If absent, a sprayed case takes `film` (drops and a liquid film, not film boiling), and a dry one treats z = 0 like any other face.");
    private static final Key<Double> H = KEYS.optional(
            "h", QuantityKind.notNegative(Dimension.HEAT_TRANSFER_COEFFICIENT), "For `constant`: the coefficient.");
    private static final Key<Double> AMBIENT = KEYS.optional(
            "ambient",
            QuantityKind.TEMPERATURE,
            "For `constant`: the temperature that `h` leads to. For `map`: one in place of the map's own.");
    private static final Key<List<LinesKind.Line>> MAP = KEYS.optional(
            "map",
            WallMapSection.KIND,
            "For `map`: [h at points of the wall](../guide/other-solvers.md#from-a-map-of-h), as `boundary.csv` and `flux-map.csv` have it.");
    private static final Key<List<double[]>> TABLE = KEYS.optional(
            "table",
            curve(new Heading(
                    QuantityKind.TEMPERATURE,
                    List.of(ColumnNames.CURVE_TEMPERATURE.names()),
                    " For a curve against superheat, use the key 'superheat_table'.")),
            "For `table`: a measured boiling curve. Its highest flux is taken as the CHF.");
    private static final Key<List<double[]>> SUPERHEAT_TABLE = KEYS.optional(
            "superheat_table",
            curve(Heading.of(
                    QuantityKind.any(Dimension.TEMPERATURE_DIFFERENCE),
                    "superheat",
                    "wall_superheat",
                    "dT_sat",
                    "delta_T_sat",
                    "ΔT_sat")),
            "For `table`: the same against the wall's excess over the fluid's boiling point.");
    private static final Key<WallModel.Table.Covers> COVERS = KEYS.optional(
            "covers",
            ChoiceKind.of(WallModel.Table.Covers.values()),
            "For `table` under a spray: whether the curve is the mean of the whole `surface`, or holds only in the `footprint`, where drops land. Needed if they miss most of the surface.");
    private static final Key<Finish> FINISH =
            KEYS.withDefault("finish", ChoiceKind.of(Finish.values()), "plain", "Of the test surface.");
    private static final Key<Fins> FINS = KEYS.optional(
            "fins",
            KeySection.of(WallSection::fins, TYPE, HEIGHT, WIDTH, GAP, ALONG),
            "[Fins or pins](../models/wall.md#fins) on the test surface, of its material. Fluxes and temperatures remain those of the base.");
    private static final Key<Double> CONTACT_ANGLE = KEYS.optional(
            "contact_angle",
            QuantityKind.notNegative(Dimension.ANGLE).atMost(Math.toRadians(120)),
            "For `pool`: the liquid's receding contact angle, which sets CHF. If absent, 65° for water and 44.5° otherwise.");
    private static final Key<Double> ORIENTATION = KEYS.optional(
            "orientation",
            QuantityKind.notNegative(Dimension.ANGLE).atMost(Math.toRadians(90)),
            "For `pool`: from 0°, a face that looks up and the default, to 90°, a vertical one. It lowers CHF.");
    private static final Key<Double> CHF_FACTOR =
            KEYS.withDefault("chf_factor", FACTOR, "1", "Scales the local CHF, and with it both ends of its interval.");
    private static final Key<Double> H_FACTOR =
            KEYS.withDefault("h_factor", FACTOR, "1", "Scales the convective h of the spray models.");
    private static final Key<Double> BOILING_FACTOR = KEYS.withDefault(
            "boiling_factor",
            FACTOR,
            "1",
            "Scales the flux of nucleate boiling at a given superheat, apart from convection and CHF.");
    private static final Key<Calibration> CALIBRATION = KEYS.optional(
            "calibration",
            CalibrationSection.KIND,
            "What `calibrate` found on your rig. Only this narrows the intervals; the three factors scale on top of it.");

    /** It is read by {@link #settings} once the case's own correlations are known. */
    static final Kind<SectionValues> KIND = KEYS.section(fields -> fields).orJust(MODEL);

    private WallSection() {}

    /** The built-in models, and then the case's own. */
    static List<String> modelNames(List<Correlation> own) {
        return Stream.of(
                        Stream.of(FILM),
                        Correlations.singlePhase().stream().map(Correlation::name),
                        Stream.of(POOL, CONSTANT, TABULATED, MAPPED),
                        own.stream().map(Correlation::name))
                .flatMap(Function.identity())
                .toList();
    }

    private static Kind<List<double[]>> curve(Heading temperature) {
        return new RowsKind(List.of(temperature, HEAT_FLUX), 2).rising();
    }

    static WallSettings settings(SectionValues fields, List<Correlation> correlations) {
        return new WallSettings(
                model(fields, correlations),
                fields.get(FINISH),
                fields.find(FINS).filter(fins -> fins.height() > 0),
                new WallFactors(fields.get(CHF_FACTOR), fields.get(H_FACTOR), fields.get(BOILING_FACTOR)),
                fields.find(CALIBRATION),
                Chamber.DEFAULT,
                WallSolid.COPPER);
    }

    private static Optional<WallModel> model(SectionValues fields, List<Correlation> own) {
        Kind<String> names = ChoiceKind.of(modelNames(own), Function.identity());
        Optional<String> named = fields.find(Key.optional(MODEL.name(), names, ""));
        String name = named.orElse(FILM);
        onlyFor(CONSTANT, name, fields, H);
        onlyFor(name.equals(MAPPED) ? MAPPED : CONSTANT, name, fields, AMBIENT);
        onlyFor(MAPPED, name, fields, MAP);
        onlyFor(TABULATED, name, fields, TABLE, SUPERHEAT_TABLE, COVERS);
        onlyFor(POOL, name, fields, CONTACT_ANGLE, ORIENTATION);
        return named.map(given -> switch (given) {
            case FILM -> new WallModel.Film();

            case CONSTANT -> new WallModel.Constant(fields.get(H), fields.get(AMBIENT));
            case POOL ->
                new WallModel.Pool(
                        fields.number(CONTACT_ANGLE), fields.number(ORIENTATION).orElse(0));
            case MAPPED -> WallMapSection.map(fields.get(MAP), fields.number(AMBIENT));
            case TABULATED -> table(fields);
            default -> correlation(given, own);
        });
    }

    private static void onlyFor(String model, String chosen, SectionValues fields, Key<?>... keys) {
        if (!chosen.equals(model)) {
            fields.refuse(
                    "only the model '" + model + "' takes this", "Write 'model: " + model + "', or remove it.", keys);
        }
    }

    private static WallModel correlation(String name, List<Correlation> own) {
        Correlation named = Correlations.named(name)
                .or(() -> own.stream().filter(each -> each.name().equals(name)).findFirst())
                .orElseThrow();
        InvalidCaseException.require(
                named.gives() != Correlation.Gives.HEAT_FLUX || named.uses(FormulaVariables.WALL),
                named.key(),
                "a heat flux that does not depend on T_wall cannot set the wall's temperature",
                "Put T_wall in the formula, or write 'gives: h' if that is what it gives.");
        return new WallModel.OfCorrelation(named);
    }

    private static WallModel table(SectionValues fields) {
        fields.requireOneOf(TABLE, SUPERHEAT_TABLE);
        boolean superheat = fields.has(SUPERHEAT_TABLE);
        List<double[]> rows = fields.get(superheat ? SUPERHEAT_TABLE : TABLE);
        return new WallModel.Table(RowsKind.column(rows, 0), RowsKind.column(rows, 1), superheat, fields.find(COVERS));
    }

    private static Fins fins(SectionValues fields) {
        boolean pins = fields.get(TYPE).equals("pin");
        if (pins) {
            fields.refuse("pins have no direction", "Remove it, or write 'type: straight'.", ALONG);
        }
        return new Fins(
                pins ? Fins.Layout.PINS : fields.get(ALONG), fields.get(HEIGHT), fields.get(WIDTH), fields.get(GAP));
    }
}
