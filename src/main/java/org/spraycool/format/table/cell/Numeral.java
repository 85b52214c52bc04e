package org.spraycool.format.table.cell;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell read as a number, with what its marks say about the file's way of writing numbers.
 *
 * @param value with a lone point or comma taken as the decimal mark
 * @param decimalMark the point or the comma, or 0 if the cell says nothing of it
 * @param doubtful whether that mark could as well separate thousands, as in 1,234
 * @param grouped whether the cell certainly has marks between thousands
 */
public record Numeral(double value, char decimalMark, boolean doubtful, boolean grouped) {
    private static final Pattern GENERAL =
            Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+|D[+-]\\d\\d)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    /** The full-width digits and signs of East Asian input methods, and typographic spaces. */
    private static final Pattern LOOKALIKE = Pattern.compile("[＋-９\u00a0\u202f\u2009]");

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 64;

    /**
     * Null if the cell is not a number. Plain decimals of up to 15 digits, which are nearly all of a log, are one exact
     * integer over one exact power of ten, so the quotient is correctly rounded.
     */
    public static @Nullable Numeral of(String cell) {
        int length = cell.length();
        if (length == 0 || length > LONGEST) {
            return null;
        }
        int start = cell.charAt(0) == '-' || cell.charAt(0) == '+' ? 1 : 0;
        long digits = 0;
        double divisor = 1;
        int mark = -1;
        for (int i = start; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && i - start < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                divisor *= mark < 0 ? 1 : 10;
            } else if ((c == '.' || c == ',') && mark < 0) {
                mark = i;
            } else {
                return cell.indexOf(':', i) >= 0 ? null : unusual(cell);
            }
        }
        if (length - start == (mark < 0 ? 0 : 1)) {
            return null;
        }
        double value = (cell.charAt(0) == '-' ? -digits : digits) / divisor;
        boolean doubtful = mark > start && mark - start <= 3 && length - mark == 4 && cell.charAt(start) != '0';
        return new Numeral(value, mark < 0 ? 0 : cell.charAt(mark), doubtful, false);
    }

    private static @Nullable Numeral unusual(String cell) {
        if (GENERAL.matcher(cell).matches()) {
            char mark = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : 0;
            return new Numeral(Double.parseDouble(cell.replace(',', '.').replace('D', 'E')), mark, false, false);
        }
        String plain = LOOKALIKE
                .matcher(cell.replace('−', '-').replace('–', '-'))
                .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
        if (plain.startsWith("+ ") || plain.startsWith("- ")) {
            // Fixed-width formats put the sign in the first place, and pad between it and the digits.
            plain = plain.charAt(0) + plain.substring(1).stripLeading();
        }
        if (!plain.equals(cell)) {
            return of(plain);
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            return null;
        }
        String thousands = grouped.group(1);
        String number = cell.replace(thousands, "");
        char mark = thousands.equals(".") || number.contains(",")
                ? ','
                : thousands.equals(",") || number.contains(".") ? '.' : 0;
        return new Numeral(Double.parseDouble(number.replace(',', '.')), mark, false, true);
    }
}
