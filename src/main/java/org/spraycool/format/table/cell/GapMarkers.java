package org.spraycool.format.table.cell;

import java.util.regex.Pattern;
import org.spraycool.format.text.Spelling;

/** What loggers and spreadsheets write in the place of a reading. */
public final class GapMarkers {
    /** No value, an open thermocouple, or one out of range; as {@link Spelling#fold} writes them. */
    private static final Pattern WORDS = Pattern.compile("nan?|null|none|nil|nd|nv|missing|nodata|dead|skip|invalid"
            + "|inf(inity)?|1(inf|ind|qnan)|div0|err(or)?|fault"
            + "|open(tc|circuit|thermocouple)?|tcopen|ot?c|burn(out(up|down)?)?|brnout"
            + "|(over|under)(range)?|outofrange|over(load|flow)|ov(f|flw|ld|r)|oflo|ol");

    /** Signs alone, or a spreadsheet's error that would be a heading without its '#'. */
    private static final Pattern SIGNS = Pattern.compile("(?i)[-+*#?–—−_.∞ ]*|#(value|ref|num)\\W*");

    private GapMarkers() {}

    public static boolean isMissing(String cell) {
        return SIGNS.matcher(cell).matches()
                || WORDS.matcher(Spelling.fold(cell)).matches();
    }

    /** The overload reading of SCPI instruments (9.9E37), and the usual "no data" numbers. */
    static boolean isMissing(double value) {
        return !(Math.abs(value) < 9e37) || value == -6999 || value == -9999 || value == -99999 || value == -9999.9;
    }
}
