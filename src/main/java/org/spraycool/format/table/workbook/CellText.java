package org.spraycool.format.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.spraycool.base.Text;

/** Writes a workbook's cell as a cell of comma-separated text. Its number format tells a date or a percentage. */
final class CellText {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final double DAY_MILLISECONDS = 86_400_000;

    /** The serial number of 9999-12-31. */
    private static final double LAST_DAY = 2_958_465;

    /** A serial number below this many days is a time of day or a duration, not a date in 1900. */
    private static final double LONGEST_DURATION = 366;

    private final Map<String, Style> styles = new HashMap<>();

    private enum Style {
        NUMBER,
        PERCENT,
        CLOCK
    }

    /** {@code uncalculated} is whether the workbook asks to be calculated when opened; its writer then saves 0 for a formula. */
    String of(Cell cell, boolean uncalculated) {
        // A formula that was never calculated must not pass for a gap, or for zero; IF(..., "") is a gap.
        boolean unknown = cell.getFormula() != null
                && (cell.getValue() instanceof BigDecimal saved
                        ? uncalculated && saved.signum() == 0
                        : cell.getValue() == null && !cell.getFormula().contains("\"\""));
        if (!unknown && cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        String text = unknown
                ? "=" + cell.getFormula()
                : cell.getText().replace('\n', ' ').replace('\r', ' ');
        return text.indexOf(',') >= 0 || text.indexOf('"') >= 0 ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private String number(Cell cell, BigDecimal number) {
        Style style = style(cell);
        if (style == Style.PERCENT) {
            return number.scaleByPowerOfTen(2).round(EXCEL_DIGITS) + "%";
        }
        double days = number.doubleValue();
        if (style == Style.NUMBER || days <= -LONGEST_DURATION || days > LAST_DAY) {
            // Excel keeps 15 digits and stores 17, so that a typed 0.3 may come back as 0.29999999999999999.
            return number.precision() <= EXCEL_DIGITS.getPrecision()
                    ? number.toString()
                    : Text.significant(days, EXCEL_DIGITS.getPrecision());
        }
        if (days < LONGEST_DURATION) {
            long ms = Math.round(Math.abs(days) * DAY_MILLISECONDS);
            return (days < 0 ? "-" : "")
                    + Text.format("%02d:%02d:%02d.%03d", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
        }
        String stamp = STAMP.format(cell.asDate());
        return days == Math.rint(days) ? stamp.substring(0, stamp.indexOf(' ')) : stamp;
    }

    private Style style(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return styles.computeIfAbsent(format, CellText::styleOf);
        }
        // The built-in East Asian date formats have numbers but no format strings.
        Integer id = cell.getDataFormatId();
        return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) ? Style.CLOCK : Style.NUMBER;
    }

    private static Style styleOf(String format) {
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.contains("%")) {
            return Style.PERCENT;
        }
        return code.matches(".*[ymdhs].*") && !code.matches("[^s]*[0#].*") ? Style.CLOCK : Style.NUMBER;
    }
}
