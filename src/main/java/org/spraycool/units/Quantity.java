package org.spraycool.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spraycool.base.Text;

/** A finite number with its unit, as in "3.5 mL/s". */
public record Quantity(double value, Unit unit) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern SPACE = Pattern.compile("\\p{Z}");
    private static final MathContext WITHOUT_ROUND_OFF = new MathContext(15);
    private static final int LONGEST = 100;

    /**
     * Reads a number and its unit, with or without a space between them.
     *
     * @throws UnitException if the number is not finite or could be read in two ways, or the unit is missing or wrong
     */
    public static Quantity parse(String text, Dimension dimension) {
        if (text.length() > LONGEST) {
            throw new UnitException("this is too long to be " + dimension.description(), example("5", dimension));
        }
        String plain = SPACE.matcher(text.replace('−', '-').replace('–', '-'))
                .replaceAll(" ")
                .strip();
        Matcher number = NUMBER.matcher(plain);
        if (!number.lookingAt()) {
            boolean special = plain.matches("(?i)[+-]?\\.?(nan|inf|infinity|∞)(\\s.*)?");
            throw new UnitException(
                    "'" + text + (special ? "' is not a finite number" : "' does not start with a number"),
                    example("5", dimension));
        }
        String symbol = plain.substring(number.end()).strip();
        refuseSeparators(plain, number.group(), symbol);
        if (symbol.isEmpty() && dimension != Dimension.NUMBER) {
            throw new UnitException(plain + " has no unit", example(plain, dimension));
        }
        if (symbol.equals("1") || symbol.equals("-")) {
            throw new UnitException("'" + text + "' is not one number", example(number.group(), dimension));
        }
        Quantity quantity = new Quantity(Double.parseDouble(number.group()), Unit.parse(symbol, dimension));
        if (!Double.isFinite(quantity.unit.toSi(quantity.value))) {
            throw new UnitException("'" + text + "' is too large to be a finite number", "Check the exponent.");
        }
        return quantity;
    }

    /** Text that {@link #parse} reads back to exactly this SI value. */
    public static String exactText(double si, Dimension dimension) {
        String number = si == Math.rint(si) && Math.abs(si) < 1e15 ? Long.toString((long) si) : Double.toString(si);
        return dimension == Dimension.NUMBER ? number : number + " " + dimension.siUnit();
    }

    /** An SI value in the dimension's commonest unit, for messages. */
    public static String describe(double si, Dimension dimension) {
        Unit unit = Unit.parse(dimension.usualUnits().get(0), dimension);
        return new Quantity(unit.fromSi(si), unit).text(6);
    }

    /**
     * The value in SI. A converted value is rounded to 15 digits, so that 7 mm, 0.7 cm and 700e-5 m are the same
     * double and faces typed in different units coincide.
     */
    public double si() {
        double si = unit.toSi(value) + 0.0;
        boolean converted = unit.scale() != 1 || unit.offset() != 0;
        return converted && unit.dimension() != Dimension.ANGLE
                ? new BigDecimal(si, WITHOUT_ROUND_OFF).doubleValue()
                : si;
    }

    /** The number, rounded to significant digits, and the unit as it was typed. */
    public String text(int digits) {
        return (Text.significant(value, digits) + " " + unit.symbol()).strip();
    }

    private static void refuseSeparators(String text, String number, String rest) {
        if (rest.length() > 1 && rest.charAt(0) == ',' && Character.isDigit(rest.charAt(1))) {
            boolean thousands = rest.matches("(,\\d{3})+(\\D.*)?") && !number.matches("[+-]?0|.*\\..*");
            String decimal = "'" + text.replace(',', '.') + "'";
            String grouped = "'" + text.replace(",", "") + "'";
            boolean several = text.indexOf(',') != text.lastIndexOf(',') || text.contains(".");
            throw new UnitException(
                    "the comma in '" + text + "' could mark decimals or thousands",
                    several
                            ? "Write a decimal point, and no mark between thousands."
                            : "Write " + decimal + (thousands ? " or " + grouped : "") + ".");
        }
        if (!rest.isEmpty() && "0123456789_'’.".indexOf(rest.charAt(0)) >= 0 && !rest.startsWith("1/")) {
            throw new UnitException(
                    "'" + text + "' is not one plain number",
                    "Write the digits together, with at most one decimal point, as in 12500.5 or 1.25e4.");
        }
    }

    private static String example(String number, Dimension dimension) {
        return dimension == Dimension.NUMBER
                ? "Write a number, such as " + number + "."
                : "Write " + dimension.description() + " with its unit, such as '" + number + " "
                        + dimension.usualUnits().get(0) + "'. Usual units: " + String.join(", ", dimension.usualUnits())
                        + ".";
    }
}
