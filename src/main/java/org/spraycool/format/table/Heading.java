package org.spraycool.format.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Spelling;

/**
 * What stands over a column.
 *
 * @param text the header's cell
 * @param name the same without a unit in brackets or after a slash or comma
 * @param unit that unit, or the one in the row of units; empty if the unit can only be the name's suffix
 * @param suffixed whether the name's last words may be a unit
 * @param aliases other labels of the column, from further rows of the header or from a list of channels
 */
record Heading(String text, String name, String unit, boolean suffixed, List<String> aliases) {
    static final Heading NONE = new Heading("", "", "", false, List.of());

    private static final int MOST_UNIT_WORDS = 6;
    private static final Pattern SET_OFF = Pattern.compile("(.+?)\\s*[/,]\\s*(.+)");
    private static final Pattern WORD_GAP = Pattern.compile("[_\\s]+|(?<=\\w)(?=[°℃℉])|-(?=\\p{L})");
    private static final Pattern PART = Pattern.compile("(?<=[(\\[{<,;:])[^()\\[\\]{}<>,;:]+");
    private static final Pattern DEGREES =
            Pattern.compile("(?i)(?:° ?[CFK]|[℃℉]|(?<![a-z])deg[ _.]?[CFK])(?![a-z0-9/])");

    static Heading of(String cell, String unitCell) {
        String text = cell.replaceAll("\\h+|\\n", " ")
                .replace('（', '(')
                .replace('）', ')')
                .replace('［', '[')
                .replace('］', ']');
        String name = text;
        String unit = "";
        int open = lastBracket(text);
        Matcher setOff = SET_OFF.matcher(text);
        if (open > 0) {
            name = text.substring(0, open).strip();
            unit = text.substring(open + 1, text.length() - 1).strip();
        } else if (setOff.matches() && UnitSpelling.isUnit(setOff.group(2)) && !endsInSlashedUnit(text)) {
            name = setOff.group(1);
            unit = setOff.group(2);
        }
        Heading heading = new Heading(text, name, UnitSpelling.standard(unit), unit.isEmpty(), List.of());
        if (heading.hasKnownUnit()) {
            return heading;
        }
        if (!unitCell.isEmpty() && !unbracketed(unitCell).equals("-")) {
            return new Heading(text, text, UnitSpelling.standard(unbracketed(unitCell)), false, List.of());
        }
        return heading.units().stream().anyMatch(UnitSpelling::isUnit)
                ? heading
                : unitInside(text).map(heading::withUnit).orElse(heading);
    }

    /** A unit that is not at the end, as in "T-Type, °F (LBL: tc1)" or "101 (°C)- tc1". "Type: K" is none. */
    private static Optional<String> unitInside(String text) {
        return PART.matcher(text)
                .results()
                .filter(part -> part.group().strip().length() > 1
                        || ("([".indexOf(text.charAt(part.start() - 1)) >= 0 && text.startsWith(")", part.end())))
                .map(part -> UnitSpelling.standard(part.group().strip()))
                .filter(part -> UnitSpelling.isUnit(part) && !part.equals("1") && !part.equals("S/N"))
                .findFirst()
                .or(() -> DEGREES.matcher(text)
                        .results()
                        .findFirst()
                        .map(found -> found.group().replace('_', ' ')));
    }

    /** The "1" of "Temp(1)" is a channel's number. */
    boolean hasKnownUnit() {
        return UnitSpelling.isUnit(unit) && !unit.equals("1");
    }

    Heading withUnit(String symbol) {
        return new Heading(text, name, symbol, false, aliases);
    }

    /** A heading with no unit takes one that another of its labels has. */
    Heading withAliases(List<String> labels) {
        Heading heading = new Heading(text, name, unit, suffixed, List.copyOf(labels));
        return labels.stream()
                .map(label -> of(label, ""))
                .filter(other -> !hasKnownUnit() && other.hasKnownUnit())
                .findFirst()
                .map(other -> heading.withUnit(other.unit()))
                .orElse(heading);
    }

    Stream<String> labels() {
        return Stream.concat(Stream.of(text), aliases.stream());
    }

    /** This heading as one of its aliases, if that is the given name. */
    Optional<Heading> asAlias(String wanted) {
        return aliases.stream()
                .flatMap(label -> of(label, "").as(wanted).stream())
                .findFirst()
                .map(alias -> new Heading(
                        text.isEmpty() ? alias.text() : text + " " + alias.text(),
                        alias.name(),
                        unit.isEmpty() ? alias.unit() : unit,
                        unit.isEmpty() && alias.suffixed(),
                        aliases));
    }

    /** This heading for a name that was found inside it, whose last letter is then no unit. */
    Heading holding(String wanted) {
        boolean endsInName = fold(name).endsWith(fold(wanted));
        return new Heading(text, name, unit, suffixed && !endsInName, aliases);
    }

    static String unbracketed(String cell) {
        return lastBracket(cell) == 0 ? cell.substring(1, cell.length() - 1).strip() : cell;
    }

    /** This heading as the given name with a unit, if it can be read so: {@code heat_flux_w_cm2} as heat_flux. */
    Optional<Heading> as(String wanted) {
        String folded = fold(wanted);
        if (folded.equals(fold(name)) || folded.equals(fold(text))) {
            // The thermocouple tc_f is not in Fahrenheit: a lone letter of a name that was asked for is no unit.
            boolean letter = unit.isEmpty()
                    && units().stream().filter(UnitSpelling::isUnit).allMatch(symbol -> symbol.length() == 1);
            return Optional.of(letter ? withUnit("") : this);
        }
        // Beside a unit in brackets, the "in" of "T in (°C)" is part of the name.
        return suffixes(stem -> folded.equals(fold(stem)))
                .filter(read ->
                        UnitSpelling.isUnit(read.unit) && (unit.isEmpty() || UnitSpelling.same(read.unit, unit)))
                .findFirst();
    }

    /** The units that the heading could give, likeliest first. */
    List<String> units() {
        return suffixed
                ? suffixes(stem -> true).map(Heading::unit).toList()
                : unit.isEmpty() ? List.of() : List.of(unit);
    }

    /** The ways to read the name as a stem that passes the test and a unit, known or not; the longest unit first. */
    private Stream<Heading> suffixes(Predicate<String> test) {
        List<String> words = words(name);
        return IntStream.range(Math.max(1, words.size() - MOST_UNIT_WORDS), words.size())
                .boxed()
                .flatMap(cut -> {
                    String stem = String.join("_", words.subList(0, cut));
                    List<String> units = test.test(stem) ? spellings(words.subList(cut, words.size())) : List.of();
                    return units.stream().map(spelling -> new Heading(text, stem, spelling, false, aliases));
                });
    }

    /** As a suffix, w_m2_k is W/(m² K) and pa_s is Pa s. */
    private static List<String> spellings(List<String> suffix) {
        List<String> words = suffix.size() > 1
                        && suffix.get(0).equalsIgnoreCase("in")
                        && !suffix.get(1).equals("per")
                ? suffix.subList(1, suffix.size())
                : suffix;
        String product = UnitSpelling.standard(String.join(" ", words));
        if (words.size() == 1 || product.contains("/") || product.contains(" per ")) {
            return List.of(product);
        }
        return List.of(words.get(0) + "/" + String.join(" ", words.subList(1, words.size())), product);
    }

    /** The slash of "Heat flux W/cm²" is the unit's own, and does not set it off. */
    private static boolean endsInSlashedUnit(String text) {
        List<String> words = words(text);
        return IntStream.range(1, words.size())
                .filter(cut -> !words.get(cut - 1).matches(".*[/,]"))
                .mapToObj(cut -> String.join(" ", words.subList(cut, words.size())))
                .anyMatch(tail -> tail.indexOf('/') > 0 && UnitSpelling.isUnit(tail));
    }

    private static List<String> words(String name) {
        return List.of(WORD_GAP.split(name, -1));
    }

    private static String fold(String name) {
        String folded = Spelling.fold(name);
        return folded.isEmpty() ? name : folded;
    }

    /** Where the bracket opens that closes at the end of the text, or -1. */
    private static int lastBracket(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            depth += ")]}".indexOf(text.charAt(i)) >= 0 ? 1 : "([{".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth <= 0) {
                return depth == 0 && i < text.length() - 1 ? i : -1;
            }
        }
        return -1;
    }
}
