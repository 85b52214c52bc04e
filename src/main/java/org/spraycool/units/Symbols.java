package org.spraycool.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Celsius;
import org.spraycool.units.ParsedValue.Zero;

/** The unit symbols, each with the prefixes that it takes: free prefixes would turn slips of the finger into valid units. */
final class Symbols {
    /** Angle counts as a base quantity, so that a bare number is never taken for radians. */
    static final List<String> BASES = List.of("m", "kg", "s", "K", "rad", "A", "mol");

    static final ParsedValue ONE = new ParsedValue(1, new int[BASES.size()], 0, Zero.EITHER);
    static final double STANDARD_GRAVITY = 9.80665;

    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double PSI = POUND * STANDARD_GRAVITY / (INCH * INCH);
    private static final double US_GALLON = 231 * INCH * INCH * INCH;
    private static final Map<String, Double> PREFIXES =
            Map.of("n", 1e-9, "u", 1e-6, "m", 1e-3, "d", 0.1, "h", 1e2, "k", 1e3, "M", 1e6);

    private static final Map<String, ParsedValue> EXACT = new HashMap<>();
    private static final Map<String, ParsedValue> ANY_CASE = new HashMap<>();

    static {
        for (String base : BASES) {
            int[] powers = new int[BASES.size()];
            powers[BASES.indexOf(base)] = 1;
            put(base, new ParsedValue(1, powers, 0, Zero.EITHER));
        }
        mechanics();
        heat();
        // Milli or mega: only the letter's case tells.
        ANY_CASE.keySet().removeAll(List.of("mw", "mpa", "mj"));
    }

    private Symbols() {}

    static @Nullable ParsedValue anyCase(String symbol) {
        ParsedValue exact = EXACT.get(symbol);
        return exact != null ? exact : ANY_CASE.get(symbol.toLowerCase(Locale.ROOT));
    }

    private static void mechanics() {
        define("% percent pct", 0.01, "");
        define("m metre metres meter meters", 1, "m", "d", "n");
        define("cm centimetre centimetres centimeter centimeters", 1e-2, "m");
        define("mm millimetre millimetres millimeter millimeters", 1e-3, "m");
        define("um micron microns micrometre micrometres micrometer micrometers", 1e-6, "m");
        define("in inch inches \"", INCH, "m");
        define("mil mils thou", INCH / 1000, "m");
        define("ft foot feet", 12 * INCH, "m");
        define("L l litre litres liter liters", 1e-3, "m3");
        define("mL ml cc", 1e-6, "m3");
        define("uL ul", 1e-9, "m3");
        define("gal", US_GALLON, "m3");
        define("° deg degree degrees", Math.PI / 180, "rad");
        define("rad radian radians", 1, "rad", "m");
        define("s sec secs second seconds", 1, "s");
        define("ms msec millisecond milliseconds", 1e-3, "s");
        define("us", 1e-6, "s");
        define("min mins minute minutes", 60, "s");
        define("h hr hrs hour hours", 3600, "s");
        define("Hz fps", 1, "1/s", "k");
        define("gph", US_GALLON / 3600, "m3/s");
        define("gpm", US_GALLON / 60, "m3/s");
        define("lpm", 1e-3 / 60, "m3/s");
        define("lph", 1e-3 / 3600, "m3/s");
        define("ccm", 1e-6 / 60, "m3/s");
        define("g", 1e-3, "kg", "m");
        define("lb lbm", POUND, "kg");
        define("mol", 1, "mol", "k");
        define("N", 1, "kg m/s2", "m", "k");
        define("dyn dyne dynes", 1e-5, "N");
        define("lbf", POUND * STANDARD_GRAVITY, "N");
        define("Pa", 1, "N/m2", "u", "m", "h", "k", "M");
        define("bar bars", 1e5, "Pa", "m");
        define("atm", 101325, "Pa");
        define("Torr", 101325.0 / 760, "Pa");
        define("mmHg", 133.322387415, "Pa");
        define("psi", PSI, "Pa");
        int[] pressure = UnitParser.known("Pa").powers();
        put("psia", new ParsedValue(PSI, pressure, 0, Zero.ABSOLUTE));
        put("bara", new ParsedValue(1e5, pressure, 0, Zero.ABSOLUTE));
        put("psig psid", new ParsedValue(PSI, pressure, 0, Zero.RELATIVE));
        put("barg", new ParsedValue(1e5, pressure, 0, Zero.RELATIVE));
        define("cP centipoise", 1e-3, "Pa s");
        define("poise", 0.1, "Pa s");
        define("cSt", 1e-6, "m2/s");
    }

    private static void heat() {
        define("K kelvin °K degK", 1, "K", "m");
        define("dK decikelvin", 0.1, "K");
        define("cK centikelvin", 1e-2, "K");
        define("°R degR", 5.0 / 9, "K");
        int[] degree = UnitParser.known("K").powers();
        double icePoint = Celsius.toKelvin(0);
        put("°C degC C oC celsius", new ParsedValue(1, degree, icePoint, Zero.EITHER));
        put("°F degF F oF fahrenheit", new ParsedValue(5.0 / 9, degree, icePoint - 32 * 5.0 / 9, Zero.EITHER));
        define("J", 1, "N m", "k", "M");
        define("cal", 4.184, "J", "k");
        define("Btu", 1055.05585262, "J");
        define("W watt watts", 1, "J/s", "m", "k", "M");
        define("A amp amps ampere amperes", 1, "A", "m");
        define("V volt volts VDC VAC", 1, "W/A", "m");
        define("ohm ohms Ω", 1, "V/A");
    }

    /** Each of the symbols is {@code scale} times an SI unit. The first of them also takes the prefixes. */
    private static void define(String symbols, double scale, String si, String... prefixes) {
        int[] powers = UnitParser.known(si).powers();
        put(symbols, new ParsedValue(scale, powers, 0, Zero.EITHER));
        for (String prefix : prefixes) {
            double factor = Objects.requireNonNull(PREFIXES.get(prefix));
            put(prefix + symbols.split(" ", -1)[0], new ParsedValue(factor * scale, powers, 0, Zero.EITHER));
        }
    }

    private static void put(String symbols, ParsedValue measure) {
        for (String symbol : symbols.split(" ", -1)) {
            EXACT.put(symbol, measure);
            ANY_CASE.put(symbol.toLowerCase(Locale.ROOT), measure);
        }
    }
}
