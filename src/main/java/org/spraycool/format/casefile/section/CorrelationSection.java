package org.spraycool.format.casefile.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.base.Celsius;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.TextKind;
import org.spraycool.format.casefile.key.TupleKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.text.Spelling;
import org.spraycool.units.Dimension;
import org.spraycool.wall.correlation.Arithmetic;
import org.spraycool.wall.correlation.Constant;
import org.spraycool.wall.correlation.Correlation;
import org.spraycool.wall.correlation.Correlation.Gives;
import org.spraycool.wall.correlation.Correlations;
import org.spraycool.wall.correlation.FormulaVariables;
import org.spraycool.wall.correlation.FormulaVariables.PropertiesAt;
import org.spraycool.wall.correlation.ModelHeadings;

/** The {@code correlations} section. */
final class CorrelationSection {
    private static final int MOST = 20;
    private static final QuantityKind NUMBER = QuantityKind.any(Dimension.NUMBER);

    /** A correlation's name heads columns of the results, beside these. */
    private static final Pattern COLUMN = Pattern.compile(
            "case-wall|measured(-deviation)?|reference(-deviation)?|model|label|points|use|row|column|[xy]|(mean-)?radius.*|(mean-|replaced-)?pressure(-from|-to)?|volume-flux|sauter-diameter|temperature|.*-(refit|left-out|residual|outside-range)");

    private static final Key<String> NAME =
            Key.required("name", TextKind.NAME, "By which `wall.model`, `compare` and `--refit` know it.");
    private static final Key<Gives> GIVES = Key.required(
            "gives",
            ChoiceKind.of(List.of(Gives.values()), gives -> gives.name().toLowerCase(Locale.ROOT)),
            "What the formula's value is: h on T_wall - T_in, the heat flux, or the local CHF.");
    private static final Key<Value> FORMULA = Key.required(
            "formula",
            TextKind.FREE.map((text, value) -> value),
            "In SI and kelvin, from its constants and " + String.join(", ", FormulaVariables.NAMES) + ".");
    private static final Key<Map<String, Double>> CONSTANTS = Key.optional(
            "constants", NUMBER.named(), "Those that `compare --refit` may fit, as in `{C: 4.7, m: 0.61}`.");
    private static final Key<Map<String, double[]>> RANGE = Key.optional(
            "range",
            TupleKind.of(NUMBER, "low", "high").named(),
            "Where it holds, in SI and kelvin, as in `{Re: [1, 100]}`.");
    private static final Key<PropertiesAt> PROPERTIES = Key.withDefault(
            "properties_at",
            ChoiceKind.of(PropertiesAt.values()),
            "inlet",
            "The temperature of the liquid's properties; `mean` lies between the other two, and holds for the vapour too.");

    static final Kind<List<Correlation>> KIND = KeySection.of(
                    fields -> fields, NAME, GIVES, FORMULA, CONSTANTS, RANGE, PROPERTIES)
            .list()
            .map(CorrelationSection::all);

    private CorrelationSection() {}

    private static List<Correlation> all(List<SectionValues> items, Value list) {
        if (items.size() > MOST) {
            throw list.error("there are more than " + MOST + " correlations", "Give fewer.");
        }
        Set<String> taken = new HashSet<>(WallSection.modelNames(List.of()));
        Correlations.descriptors().forEach(model -> taken.add(model.name()));
        for (SectionValues fields : items) {
            String name = fields.get(NAME);
            String folded = name.toLowerCase(Locale.ROOT).replace('_', '-');
            fields.require(
                    name.matches("\\p{L}[\\p{L}\\d_-]{0,39}"),
                    NAME,
                    "'" + name + "' cannot head a column",
                    "Start with a letter, and use up to 40 letters, digits and hyphens, as in smith-2024.");
            fields.require(
                    taken.add(folded) && !COLUMN.matcher(folded).matches(),
                    NAME,
                    "'" + name + "' already names another model, or a column of the results",
                    "Choose another name.");
        }
        return items.stream().map(CorrelationSection::read).toList();
    }

    private static Correlation read(SectionValues fields) {
        Gives gives = fields.get(GIVES);
        Map<String, Double> values = fields.find(CONSTANTS).orElse(Map.of());
        Arithmetic formula = formula(fields.get(FORMULA), gives, values.keySet());
        List<Constant> constants = new ArrayList<>();
        StringJoiner terms = new StringJoiner(", ").add(formula.toString().replaceAll("\\s+", " "));
        values.forEach((name, value) -> {
            String known = "'" + name + "' is a variable that every formula knows";
            fields.require(!FormulaVariables.NAMES.contains(name), CONSTANTS, known, "Give the constant another name.");
            String unused = "the formula does not use '" + name + "'";
            fields.require(
                    formula.names().containsKey(name), CONSTANTS, unused, "Remove it, or put it in the formula.");
            constants.add(Constant.of(formula, name, value));
            terms.add(name + " = " + value);
        });
        List<ValidRange> ranges = new ArrayList<>();
        fields.find(RANGE).orElse(Map.of()).forEach((name, ends) -> ranges.add(range(fields, name, ends[0], ends[1])));
        PropertiesAt properties = fields.get(PROPERTIES);
        String state = (properties == PropertiesAt.SATURATION ? "" : "the ") + Text.label(properties);
        String equation = Text.label(gives) + " = " + terms + "; properties at " + state;
        ModelDescriptor descriptor = new ModelDescriptor(
                fields.get(NAME), ModelHeadings.OWN, equation, "The case", ranges.toArray(ValidRange[]::new));
        String key = fields.get(FORMULA).path();
        return new Correlation(descriptor, gives, formula, constants, properties, List.of(), key);
    }

    private static Arithmetic formula(Value value, Gives gives, Set<String> constants) {
        String text = TextKind.FREE.read(value);
        Arithmetic formula = new Arithmetic(
                text,
                (at, cause, advice) -> value.origin()
                        .within(text, at)
                        .error(value.path() + ", character " + (at + 1) + ": " + cause, advice));
        List<String> known = Stream.concat(constants.stream(), FormulaVariables.NAMES.stream())
                .toList();
        formula.names().forEach((name, at) -> {
            String advice = Spelling.advice(name, "Names", known) + " Any other belongs under 'constants'.";
            formula.require(known.contains(name), at, "unknown name '" + name + "'", advice);
            formula.require(
                    gives != Gives.CHF || !name.equals(FormulaVariables.WALL),
                    at,
                    "a CHF cannot depend on the wall's temperature",
                    "The subcooling is T_sat - T_in.");
        });
        return formula;
    }

    private static ValidRange range(SectionValues fields, String name, double low, double high) {
        String advice = Spelling.advice(name, "Variables", FormulaVariables.NAMES);
        fields.require(FormulaVariables.NAMES.contains(name), RANGE, "'" + name + "' is not a variable", advice);
        fields.require(low <= high, RANGE, "the range of " + name + " is empty", "Give its low end first.");
        return name.startsWith("T_")
                ? new ValidRange(name, Celsius.fromKelvin(low), Celsius.fromKelvin(high), "°C")
                : new ValidRange(name, low, high, "");
    }
}
