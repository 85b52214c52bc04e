package org.spraycool.units;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compound units as engineers write them. All that follows a slash is in the denominator (W/m²·K), and symbols may be
 * run together (J/kgK). The JSR 385 parsers follow the SI brochure, which allows neither.
 */
final class UnitParser {
    private static final int LONGEST = 48;

    /** Typographic characters, and the plain one that each stands for. */
    private static final String FANCY = "µμΜº˚∘\u212a\u2126ℓ″”⁻−–·⋅∙•×\t⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static final String PLAIN = "uuu°°°KΩL\"\"---      0123456789";
    private static final Pattern SPELT_DEGREES = Pattern.compile("(?i)(?:°|deg(?:rees?|\\.)?) ?(?=[CFK]|R(?![a-z]))");

    /** Letters or a group in brackets, with any slash before it and any power and sign of multiplication after it. */
    private static final Pattern FACTOR = Pattern.compile("\\G *(?<slash>(?:^1)?/)? *"
            + "(?:(?<letters>[\\p{L}°]+)|\\((?<group>(?:[^()]|\\([^()]*\\))+)\\))"
            + "(?<power>\\^?-?[1-4]|\\^[({]-?[1-4][)}])?[ *.-]*");

    private static final Pattern NO_DIGIT = Pattern.compile("[^-\\d]");

    private UnitParser() {}

    /** A unit that the program itself writes, in plain letters. */
    static ParsedValue known(String unit) {
        ParsedValue single = Symbols.anyCase(unit);
        return single != null ? single : Objects.requireNonNull(quotient(unit, false), unit);
    }

    /**
     * The ways to read a unit, likeliest first; none if it is unknown. There are two where "mK" or "ms" may be a
     * product (W/mK, kg/ms) or carry a prefix (30 mK). The two always differ in dimension.
     */
    static List<ParsedValue> readings(String unit) {
        if (unit.length() > LONGEST) {
            return List.of();
        }
        String text = normalise(unit);
        if (text.isEmpty() || text.equals("1") || text.equals("-")) {
            return List.of(Symbols.ONE);
        }
        ParsedValue single = Symbols.anyCase(text);
        return single != null
                ? List.of(single)
                : Stream.of(false, true)
                        .flatMap(milli -> Stream.ofNullable(quotient(text, milli)))
                        .toList();
    }

    /** Whether it is one symbol. In anything longer a degree has lost its offset, and cannot give a temperature. */
    static boolean isSingle(String unit) {
        return Symbols.anyCase(normalise(unit)) != null;
    }

    private static String normalise(String unit) {
        StringBuilder plain = new StringBuilder();
        for (char c : unit.replace("℃", "°C").replace("℉", "°F").toCharArray()) {
            int fancy = FANCY.indexOf(c);
            plain.append(fancy >= 0 ? PLAIN.charAt(fancy) : Character.isSpaceChar(c) ? ' ' : c);
        }
        String text = plain.toString().replace("**", "^").replace(" per ", "/").strip();
        text = SPELT_DEGREES.matcher(text).replaceAll("°");
        if (text.length() > 2 && text.charAt(0) == '(' && text.indexOf(')') == text.length() - 1) {
            text = text.substring(1, text.length() - 1);
        }
        // "degrees Celsius"
        return text.length() > 7 && text.charAt(0) == '°' && Symbols.anyCase(text.substring(1)) != null
                ? text.substring(1)
                : text;
    }

    /** Null unless the whole text is known. With {@code milli}, "mK" and "ms" carry a prefix. */
    private static @Nullable ParsedValue quotient(String text, boolean milli) {
        ParsedValue result = Symbols.ONE;
        int sign = 1;
        int end = 0;
        for (Matcher factor = FACTOR.matcher(text); factor.find(); end = factor.end()) {
            sign = factor.group("slash") == null ? sign : -1;
            String raised = factor.group("power");
            int power = raised == null
                    ? 1
                    : Integer.parseInt(NO_DIGIT.matcher(raised).replaceAll(""));
            String letters = factor.group("letters");
            ParsedValue whole = letters == null ? quotient(factor.group("group"), milli) : symbol(letters, milli);
            ParsedValue value = whole != null
                    ? Symbols.ONE.times(whole, power)
                    : letters == null ? null : product(letters, power, milli);
            if (value == null) {
                return null;
            }
            result = result.times(value, sign);
        }
        return end == text.length() ? result : null;
    }

    /**
     * Two symbols run together, of which the last has the power. Only pairs that people write are split (kgK, Pas, cms),
     * since "mms" or "kW" must never become m·m·s or kelvin-watt.
     */
    private static @Nullable ParsedValue product(String letters, int power, boolean milli) {
        List<String> usual = power < 0 ? List.of("K", "s", "m") : List.of("K", "s");
        for (int cut = letters.length() - 1; cut > 0; cut--) {
            ParsedValue left = symbol(letters.substring(0, cut), milli);
            ParsedValue right = symbol(letters.substring(cut), milli);
            if (left != null
                    && right != null
                    && !left.isLike(right)
                    && usual.stream().map(UnitParser::known).anyMatch(right::isLike)) {
                return left.times(right, power);
            }
        }
        return null;
    }

    private static @Nullable ParsedValue symbol(String letters, boolean milli) {
        return !milli && (letters.equalsIgnoreCase("mk") || letters.equalsIgnoreCase("ms"))
                ? null
                : Symbols.anyCase(letters);
    }
}
