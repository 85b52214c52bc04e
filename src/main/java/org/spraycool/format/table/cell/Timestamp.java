package org.spraycool.format.table.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.table.cell.Notation.DateOrder;

/**
 * A cell read as a clock time, a date, or both.
 *
 * @param seconds since midnight, in UTC if a zone is given, or before a trigger if negative; two bare fields are counted as hours and minutes
 * @param date null if the cell has only a time
 */
public record Timestamp(Form form, double seconds, @Nullable Day date) {
    private static final Pattern TIME = Pattern.compile(
            // The days of an elapsed time, as in "1d 02:03:04" or "001:02:03:04.500"
            "(?:^(?<days>\\d{1,3})(?: ?d(?:ays?)?,? ?|[: ])(?=\\d\\d?(?::\\d\\d:\\d\\d(?!\\d)| ?[hH時时시])))?"
                    + "(?:(?<before>上午|午前|오전|下午|午後|오후) ?)?"
                    + "(?<!\\d)(?<hours>\\d{1,4})(?::(?=\\d\\d)| ?[hH時时시] ?(?=\\d\\d? ?[mM分분]))(?<minutes>[0-5]?\\d)(?!\\d)"
                    + "(?:(?::(?=\\d\\d)| ?(?:min|[mM分분]) ?)(?<seconds>[0-5]?\\d|60)(?!\\d))?"
                    + "(?:(?:[.,]|:(?=\\d{3}(?!\\d)))(?<decimals>\\d+))?(?: ?[sS秒초](?!\\p{L}))?"
                    + "(?:\\h?(?<after>[AaPp])\\.?\\h?[Mm]\\.?)?"
                    + "(?: ?(?:Z|UTC|MES?Z|[A-Z]{1,3}T))?(?: ?(?<zone>[+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?))?");

    private static final Pattern DATE = Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
            + "(\\d{1,4}|[a-z]{3,9})([-/. 年년]) ?(\\d{1,2}|[a-z]{3,9})[-/., 月월] ?(\\d{4}|\\d{1,2})[日일]?");
    private static final Pattern ROUND_DATE = Pattern.compile("^[\\[, ]+|[-\\] T,._]+$");

    /** Stamps that are fit for file names: 20260314T101500 and 2026-03-14_10-15-00. */
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T_ -](\\d\\d):?(\\d\\d):?(\\d\\d)");

    private static final Pattern DASHED =
            Pattern.compile("^(\\d+[-/.]\\d+[-/.]\\d+)[T_ -](\\d\\d?)([-._])(\\d\\d)\\3(\\d\\d)");
    private static final Set<String> AFTERNOON = Set.of("p", "P", "下午", "午後", "오후");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int LONGEST = 56;

    /** How the time of day is written. */
    public enum Form {
        DATE_ONLY,
        FULL,
        /** 12:30.5, which can only be minutes and seconds. */
        MINUTES,
        /** 12:30, which could be hours and minutes, or minutes and seconds. */
        TWO_FIELDS
    }

    /** A date's three fields as written, and the orders that its form allows. */
    public record Day(String text, int first, int second, int third, Set<DateOrder> orders) {
        /** Days since 1970 if the file's dates have this order; NaN if there is no such date. */
        double epochDay(DateOrder ofFile) {
            DateOrder order = orders.size() == 1 ? orders.iterator().next() : ofFile;
            int year = order == DateOrder.YEAR ? first : third;
            int month = order == DateOrder.MONTH ? first : second;
            int day = order == DateOrder.DAY ? first : order == DateOrder.MONTH ? second : third;
            try {
                return orders.contains(order)
                        ? (double) LocalDate.of(year < 100 ? 2000 + year : year, month, day)
                                .toEpochDay()
                        : Double.NaN;
            } catch (DateTimeException e) {
                return Double.NaN;
            }
        }
    }

    /** Null if the cell is neither. A time may stand anywhere in it, and what stands round it must be a date. */
    public static @Nullable Timestamp of(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = DASHED.matcher(COMPACT.matcher(cell).replaceFirst("$1-$2-$3 $4:$5:$6"))
                .replaceFirst("$1 $2:$4:$5");
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            Day date = date(text);
            return date == null ? null : new Timestamp(Form.DATE_ONLY, 0, date);
        }
        String rest = ROUND_DATE
                .matcher(text.substring(0, time.start()) + text.substring(time.end()))
                .replaceAll("");
        if (time.start() == 1 && text.charAt(0) == '-' && rest.isEmpty()) {
            Timestamp before = time(time, null);
            return new Timestamp(before.form, -before.seconds, null);
        }
        Day date = date(rest);
        return date == null && !rest.isEmpty() ? null : time(time, date);
    }

    private static Timestamp time(Matcher time, @Nullable Day date) {
        int hours = count(time.group("hours"));
        int minutes = count(time.group("minutes"));
        String seconds = time.group("seconds");
        String decimals = time.group("decimals");
        double fraction = decimals == null ? 0 : Double.parseDouble("0." + decimals);
        if (seconds == null && decimals != null) {
            return new Timestamp(Form.MINUTES, 60.0 * hours + minutes + fraction, date);
        }
        String before = time.group("before");
        String half = before != null ? before : time.group("after");
        hours = half == null ? hours : hours % 12 + (AFTERNOON.contains(half) ? 12 : 0);
        String zone = time.group("zone");
        double whole = Clock.DAY * count(time.group("days"))
                + 3600 * hours
                + 60 * minutes
                + count(seconds)
                - (zone == null ? 0 : ZoneOffset.of(zone).getTotalSeconds());
        boolean certain = seconds != null || half != null || date != null;
        return new Timestamp(certain ? Form.FULL : Form.TWO_FIELDS, whole + fraction, date);
    }

    private static int count(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static @Nullable Day date(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return null;
        }
        int first = field(date.group(1));
        int second = field(date.group(3));
        int third = field(date.group(4));
        if (first == 0 || second == 0) {
            return null;
        }
        if (Character.isLetter(date.group(1).charAt(0))) {
            return new Day(text, first, second, third, EnumSet.of(DateOrder.MONTH));
        }
        if (date.group(1).length() == 4) {
            return new Day(text, first, second, third, EnumSet.of(DateOrder.YEAR));
        }
        boolean named = Character.isLetter(date.group(3).charAt(0));
        if (!named && date.group(2).equals(" ")) {
            return null;
        }
        Set<DateOrder> orders = EnumSet.of(DateOrder.DAY);
        if (!named && !date.group(2).equals(".")) {
            orders.add(DateOrder.MONTH);
        }
        if (date.group(1).length() == 2 && date.group(4).length() == 2) {
            orders.add(DateOrder.YEAR);
        }
        return new Day(text, first, second, third, orders);
    }

    /** A number, or a month's from its name; 0 for any other word. */
    private static int field(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }
}
