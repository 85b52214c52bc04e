package org.spraycool.format.casefile.section;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Text;
import org.spraycool.format.Program;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.FromFile;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeyList;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.casefile.yaml.YamlReader;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.wall.Chamber;
import org.spraycool.wall.interval.Calibration;
import org.spraycool.wall.interval.Calibration.Reading;
import org.spraycool.wall.interval.FilmConstants;
import org.spraycool.wall.interval.PoolConditions;
import org.spraycool.wall.interval.SprayConditions;
import org.spraycool.wall.interval.WallConditions;

/**
 * The text of a {@code calibration.yaml}, which a case holds under {@code wall.calibration}. The program writes it and
 * people do not, so its keys are kept out of the case reference and cannot be overridden one by one.
 */
public final class CalibrationSection implements Kind<Calibration>, FromFile {
    public static final int MOST_MEBIBYTES = 1;

    static final Kind<Calibration> KIND = new CalibrationSection();

    private static final int DIGITS = 6;
    private static final QuantityKind POSITIVE = QuantityKind.positive(Dimension.NUMBER);
    private static final QuantityKind NOT_NEGATIVE = QuantityKind.notNegative(Dimension.NUMBER);
    private static final QuantityKind MODERATE =
            QuantityKind.any(Dimension.NUMBER).atLeast(-100).atMost(100);
    private static final QuantityKind DEVIATION = MODERATE.atLeast(1e-3);
    private static final QuantityKind FACTOR = MODERATE.atLeast(0.01);

    /** The keys of a run. Those of a spray and of a pool are asked for by the calibration's model. */
    private static final KeyList KEYS = new KeyList();

    private static final Key<Double> VOLUME_FLUX = key("volume_flux", QuantityKind.positive(Dimension.VOLUME_FLUX));
    private static final Key<Double> DIAMETER = key("sauter_diameter", QuantityKind.SIZE);
    private static final Key<Double> SPEED = key("speed", QuantityKind.positive(Dimension.SPEED));
    private static final Key<Double> INCLINATION = key("inclination", QuantityKind.ANGLE);
    private static final Key<Double> COVER = key("cover", POSITIVE);
    private static final Key<Double> AREA_RATIO = KEYS.withDefault("area_ratio", POSITIVE, "1", "");
    private static final Key<Boolean> VAPOUR = key("saturated_vapour", ChoiceKind.SWITCH);
    private static final Key<Boolean> FULL_CONES = key("full_cones", ChoiceKind.SWITCH);

    private static final Key<Double> ORIENTATION = key("orientation", QuantityKind.ANGLE);
    private static final Key<Double> CONTACT_ANGLE = key("contact_angle", QuantityKind.ANGLE);
    private static final Key<Double> CHF_DEVIATION = key("chf_deviation", MODERATE.atLeast(0.2));
    private static final Key<List<Double>> CURVE_FLUXES =
            key("curve_fluxes", QuantityKind.positive(Dimension.HEAT_FLUX).list());

    private static final Key<Double> WIDTH = key("width", QuantityKind.SIZE);
    private static final Key<Double> PRANDTL = key("prandtl", POSITIVE);
    private static final Key<Double> DENSITY_RATIO = key("density_ratio", NOT_NEGATIVE);
    private static final Key<Double> LATENT_HEAT = key("latent_heat", QuantityKind.notNegative(Dimension.LATENT_HEAT));
    private static final Key<Double> JAKOB = key("jakob", NOT_NEGATIVE);
    private static final Key<Boolean> COATED = key("microporous", ChoiceKind.SWITCH);
    private static final Key<Double> LEAST_CHF = key("least_chf_factor", FACTOR);
    private static final TupleKind CHF_ROW = new TupleKind(List.of("factor", "deviation"), List.of(FACTOR, DEVIATION));
    private static final TupleKind CURVE_ROW = new TupleKind(
            List.of("convection", "boiling", "value", "deviation"), List.of(MODERATE, MODERATE, MODERATE, DEVIATION));
    private static final Key<List<Reading>> CHF = key(
            "chf", CHF_ROW.map((row, value) -> Reading.ofChf(row[0], row[1])).list());
    private static final Key<List<Reading>> CURVE = key(
            "curve",
            CURVE_ROW
                    .map((row, value) -> Reading.ofCurve(row[0], row[1], row[2], row[3]))
                    .list());

    private static final Key<String> MODEL = Key.required("model", TextKind.NAME, "");
    private static final Key<String> RELEASE = Key.withDefault("release", TextKind.NAME, "0.2.0", "");
    private static final Key<String> CONSTANTS = Key.optional("constants", TextKind.NAME, "");
    /** A table of points as {@code calibrate} reads it, with which a later release can calibrate again. */
    public static final Key<String> MEASUREMENTS = Key.optional("measurements", TextKind.FREE, "");

    private static final Key<List<SectionValues>> RUNS =
            Key.required("runs", KEYS.section(run -> run).list(), "");
    private static final Kind<Calibration> CONTENT =
            KeySection.of(CalibrationSection::calibration, RELEASE, MODEL, CONSTANTS, RUNS, MEASUREMENTS);

    private CalibrationSection() {}

    private static <T> Key<T> key(String name, Kind<T> kind) {
        return KEYS.optional(name, kind, "");
    }

    @Override
    public Calibration read(Value value) {
        return CONTENT.read(value);
    }

    @Override
    public Node content(Path file, Place named, Consumer<TableUsage> understood) {
        String advice = "Give the calibration.yaml that 'spraycool calibrate' wrote.";

        if (!Files.exists(file)) {
            throw named.error(file + ": there is no such file", advice);
        }
        return YamlReader.file(SourceText.read(file, MOST_MEBIBYTES))
                .filter(node -> node instanceof Node.Mapping keys && keys.entry(RUNS.name()) != null)
                .orElseThrow(() -> named.error(file + " is not a calibration", advice));
    }

    @Override
    public String summary() {
        return "the path of a calibration.yaml";
    }

    /** The table of measurements that a calibration keeps, on the lines that it has in the file. */
    public static Table measurements(Path file) {
        SourceText source = SourceText.read(file, MOST_MEBIBYTES);
        Node.Entry entry = YamlReader.file(source).orElse(null) instanceof Node.Mapping keys
                ? keys.entry(MEASUREMENTS.name())
                : null;
        if (entry == null || !(entry.value() instanceof Node.Scalar table)) {
            throw source.at(0)
                    .error(
                            "this file holds no measurements; a calibration.yaml keeps them since release 0.3.0",
                            "Give the table of points that it was made from.");
        }
        return Table.of(
                SourceText.of(source.name(), "\n".repeat(entry.origin().line()) + table.text()), TableOptions.NONE);
    }

    private static Calibration calibration(SectionValues fields) {
        String model = fields.get(MODEL);
        List<Calibration.Run> runs = fields.get(RUNS).stream()
                .map(run -> run(run, model.equals("pool") ? pool(run) : spray(run)))
                .toList();
        Optional<String> other = Optional.of(fields.get(RELEASE)).filter(release -> !release.equals(Program.version()));
        return new Calibration(model, other, constants(fields), runs);
    }

    /** Release 0.2.0 wrote them after the model's name. */
    private static FilmConstants constants(SectionValues fields) {
        try {
            return FilmConstants.parse(fields.find(CONSTANTS).orElse(fields.get(MODEL)));
        } catch (IllegalArgumentException e) {
            throw new InvalidCaseException(
                    "wall.calibration",
                    "this release does not know the wall model that the calibration was made for, so it cannot carry its factors over",
                    "Run 'calibrate' again.");
        }
    }

    private static WallConditions spray(SectionValues fields) {
        return new SprayConditions(
                new SprayConditions.Landing(
                        fields.get(VOLUME_FLUX),
                        fields.get(DIAMETER),
                        fields.get(SPEED),
                        fields.get(INCLINATION),
                        fields.get(COVER),
                        fields.get(WIDTH)),
                coolant(fields),
                fields.get(COATED),
                fields.get(AREA_RATIO),
                new Chamber(fields.get(VAPOUR), fields.get(FULL_CONES), false));
    }

    private static WallConditions pool(SectionValues fields) {
        return new PoolConditions(
                fields.get(WIDTH),
                fields.get(ORIENTATION),
                fields.get(CONTACT_ANGLE),
                coolant(fields),
                fields.get(COATED),
                fields.get(CHF_DEVIATION));
    }

    private static SprayConditions.Properties coolant(SectionValues fields) {
        return new SprayConditions.Properties(
                fields.get(PRANDTL), fields.get(DENSITY_RATIO), fields.get(LATENT_HEAT), fields.get(JAKOB));
    }

    private static Calibration.Run run(SectionValues fields, WallConditions at) {
        return new Calibration.Run(
                at, fields.list(CHF), fields.number(LEAST_CHF), fields.list(CURVE), fields.list(CURVE_FLUXES));
    }

    /** The YAML that {@link #read} takes. */
    public static String text(Calibration calibration) {
        return RELEASE.name() + ": " + calibration.otherRelease().orElse(Program.version()) + "\n"
                + MODEL.name() + ": " + calibration.model() + "\n"
                + CONSTANTS.name() + ": " + calibration.constants().describe() + "\n"
                + RUNS.name() + ":\n"
                + calibration.runs().stream()
                        .map(run -> "  - " + lines(run).stripLeading())
                        .collect(Collectors.joining());
    }

    private static String lines(Calibration.Run run) {
        return (run.conditions() instanceof PoolConditions at ? lines(at) : lines((SprayConditions) run.conditions()))
                + list(CHF, run.chf(), each -> row(Math.exp(each.value()), each.deviation()))
                + (run.leastChf().isPresent() ? line(LEAST_CHF, run.leastChf().getAsDouble()) : "")
                + list(
                        CURVE,
                        run.curve(),
                        each -> row(each.convection(), each.boiling(), each.value(), each.deviation()))
                + list(CURVE_FLUXES, run.curveFluxes(), flux -> Quantity.describe(flux, Dimension.HEAT_FLUX));
    }

    private static String lines(SprayConditions at) {
        SprayConditions.Landing landing = at.landing();
        return line(VOLUME_FLUX, landing.volumeFlux())
                + line(DIAMETER, landing.sauterDiameter())
                + line(SPEED, landing.speed())
                + line(INCLINATION, landing.inclination())
                + line(COVER, landing.cover())
                + lines(landing.width(), at.coolant(), at.coated())
                + line(AREA_RATIO, at.areaRatio())
                + line(VAPOUR, at.chamber().saturatedVapour())
                + line(FULL_CONES, at.chamber().fullCones());
    }

    private static String lines(PoolConditions at) {
        return line(ORIENTATION, at.orientation())
                + line(CONTACT_ANGLE, at.contactAngle())
                + lines(at.width(), at.coolant(), at.coated())
                + line(CHF_DEVIATION, at.chfDeviation());
    }

    private static String lines(double width, SprayConditions.Properties coolant, boolean coated) {
        return line(WIDTH, width)
                + line(PRANDTL, coolant.prandtl())
                + line(DENSITY_RATIO, coolant.densityRatio())
                + line(LATENT_HEAT, coolant.latentHeat())
                + line(JAKOB, coolant.jakob())
                + line(COATED, coated);
    }

    private static String line(Key<Double> key, double si) {
        return "    " + key.name() + ": " + Quantity.describe(si, ((QuantityKind) key.kind()).dimension()) + "\n";
    }

    private static String line(Key<Boolean> key, boolean value) {
        return "    " + key.name() + ": " + (value ? "on" : "off") + "\n";
    }

    private static <T> String list(Key<?> key, List<T> items, Function<T, String> text) {
        String rows =
                items.stream().map(item -> "      - " + text.apply(item) + "\n").collect(Collectors.joining());
        return items.isEmpty() ? "" : "    " + key.name() + ":\n" + rows;
    }

    private static String row(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Text.significant(value, DIGITS))
                .toList()
                .toString();
    }
}
