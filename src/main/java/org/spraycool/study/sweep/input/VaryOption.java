package org.spraycool.study.sweep.input;

import static org.spraycool.format.text.InputException.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.Assignment;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.units.Unit;

/** Reads {@code KEY=VALUES}: a list whose items are values or ranges. */
public final class VaryOption {
    private static final String NUMBER = "[-+−]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern RANGE =
            Pattern.compile("(.+?)(?:\\s*\\.\\.\\s*|\\s+to\\s+)(.+?)(?:\\s+(count|step)\\s+(.+?))?(\\s+log)?");
    private static final String RANGES =
            "Write a range as in '0..40 deg step 10 deg', '0..40 deg count 5' or '1..100 W count 5 log'.";

    /** Enough for any input, and few enough to hide the round-off of a range's arithmetic. */
    private static final MathContext DIGITS = new MathContext(13);

    private VaryOption() {}

    public static Rows read(String text, CaseDocument file) {
        Assignment given = Assignment.of("--vary", text, "its values", "nozzles.0.inclination=0, 20, 40 deg");
        List<Setting> values = given.read((key, list) -> settings(file, key, list));
        return new Rows(values.size(), List.of(new Rows.Named<>(given.key(), values::get)), List.of());
    }

    private static List<Setting> settings(CaseDocument file, String key, String values) {
        List<String> items = items(values);
        Dimension dimension = file.dimensionOf(key).orElse(null);
        if (dimension == null) {
            boolean ranged = items.stream().anyMatch(item -> item.matches(NUMBER + ".*\\.\\..*"));
            require(!ranged, "this key is not a number, so it has no range", "List its values.");
            return items.stream().map(item -> setting(file, key, item)).toList();
        }
        boolean whole = file.boundsOf(key).orElseThrow().whole();
        refuseDecimalCommas(values, items, whole);
        String last = items.get(items.size() - 1);
        boolean sharesUnit = items.stream().limit(items.size() - 1L).allMatch(item -> item.matches(NUMBER))
                && last.matches(NUMBER + ".*")
                && !RANGE.matcher(last).matches();
        List<Setting> settings = new ArrayList<>();
        for (String item : items) {
            Matcher range = RANGE.matcher(item);
            if (!item.matches(NUMBER + ".*")) {
                settings.add(setting(file, key, item));
            } else if (range.matches()) {
                settings.addAll(range(range, dimension, whole));
            } else {
                require(!item.contains(":"), "'" + item + "' is neither a value nor a range", RANGES);
                settings.add(setting(quantity(item, sharesUnit ? last : item, dimension)));
            }
        }
        return settings;
    }

    /** Commas inside brackets and quotes belong to their value. */
    private static List<String> items(String values) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        for (int i = 0; i < values.length(); i++) {
            char c = values.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if ((c == '"' || c == '\'')
                    && (depth > 0 || values.substring(start, i).isBlank())) {
                quote = c;
            } else if (c == ',' && depth == 0) {
                items.add(values.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        items.add(values.substring(start).strip());
        require(!items.contains(""), "a value is missing", "Give values parted by single commas.");
        return items;
    }

    /** "1,5 bar" may be two pressures or one, but "0,10,20 deg" and "0.8,1.2" are plainly lists. */
    private static void refuseDecimalCommas(String values, List<String> items, boolean whole) {
        boolean plainList = Stream.of(", ", "..", " to ").noneMatch(values::contains)
                && items.stream().noneMatch(item -> item.matches("0\\d.*"))
                && (whole || items.size() > 2 || values.contains("."));
        require(
                plainList || !values.matches("(?s)[^\\[{]*\\d,\\d.*"),
                "a comma between digits could part two values, or mark decimals or thousands",
                "Put a space after each comma that parts values, and write decimals with a point.");
    }

    /** A bare number takes the unit of its partner, such as the other end of its range. */
    public static Quantity quantity(String text, String partner, Dimension dimension) {
        String unit = text.matches(NUMBER) && !partner.matches(NUMBER)
                ? " " + Quantity.parse(partner, dimension).unit().symbol()
                : "";
        return Quantity.parse(text + unit, dimension);
    }

    private static List<Setting> range(Matcher range, Dimension dimension, boolean whole) {
        Quantity first = quantity(range.group(1), range.group(2), dimension);
        Quantity last = Quantity.parse(range.group(2), dimension);
        Unit unit = last.unit();
        double from = first.unit().equals(unit) ? first.value() : unit.fromSi(first.si());
        double to = last.value();
        require(
                range.group(3) != null && !range.group().contains("..."),
                "a range needs two dots, and a count or a step",
                RANGES);
        require(from != to, "the range ends where it starts", "Give two different ends.");
        boolean counted = range.group(3).equals("count");
        boolean log = range.group(5) != null;
        require(
                !log || (counted && from > 0 && to > 0 && unit.offset() == 0),
                "a log range needs a count, and ends above zero (temperatures in K)",
                RANGES);
        String spacing = range.group(4);
        require(!counted || spacing.matches("\\d{1,15}"), "the count '" + spacing + "' is not a whole number", RANGES);
        double step = counted ? 0 : Math.copySign(step(spacing, unit), to - from);
        double count = counted ? Double.parseDouble(spacing) : Math.floor((to - from) / step + 1e-9) + 1;
        require(
                count >= 2 && count <= Variation.MOST_POINTS,
                Text.format("a range has 2 to %,d values, and this has %,.0f", Variation.MOST_POINTS, count),
                "Check the count, or the step and its unit.");
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double share = i / (count - 1);
            double value = log
                    ? from * Math.pow(to / from, share)
                    : counted ? from * (1 - share) + to * share : from + i * step;
            boolean zero = !log && Math.abs(value) < 1e-13 * Math.abs(to - from);
            value = zero ? 0 : new BigDecimal(value, DIGITS).doubleValue();
            settings.add(setting(new Quantity(whole && counted ? Math.rint(value) : value, unit)));
        }
        return settings;
    }

    /** A step is a difference, so that 10 degC is 10 K. */
    private static double step(String text, Unit unit) {
        Dimension dimension =
                unit.dimension() == Dimension.TEMPERATURE ? Dimension.TEMPERATURE_DIFFERENCE : unit.dimension();
        Quantity step = Quantity.parse(text.matches(NUMBER) ? text + " " + unit.symbol() : text, dimension);
        require(step.value() != 0, "the step is zero", RANGES);
        return step.value() * (step.unit().scale() / unit.scale());
    }

    /** A value as a case file has it. Some numeric keys also take a word or a block, and null removes any. */
    static Setting setting(CaseDocument file, String key, String text) {
        Optional<Dimension> dimension = file.dimensionOf(key);
        if (dimension.isPresent() && text.matches(NUMBER + ".*")) {
            return setting(Quantity.parse(text, dimension.get()));
        }
        CaseDocument changed = file.with(key, text);
        if (dimension.isPresent() && !text.equals("null")) {
            changed.toCase();
        }
        return new Setting(text, Double.NaN);
    }

    /** As it would be typed, so that the point is the one that {@code run --set} solves. */
    static Setting setting(Quantity quantity) {
        require(Double.isFinite(quantity.value()), "this cell has no value", "Write a number.");
        String number = Quantity.exactText(quantity.value(), Dimension.NUMBER);
        return new Setting((number + " " + quantity.unit().symbol()).strip(), quantity.si());
    }
}
