package org.spraycool.format.table.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spraycool.format.table.cell.Notation.DateOrder;

/** Turns a column of clock times and dates into seconds that run on past midnight. */
public final class Clock {
    public static final double DAY = 86_400;
    private static final double HOUR = 3600;
    private static final double NEARLY_A_YEAR = 300;

    private static final String ORDER_ADVICE =
            "Add the line '# dates: day-first', '# dates: month-first' or '# dates: year-first' at the top of the file.";

    /** A time's seconds, with what stands before and after them. */
    private static final Pattern SECONDS =
            Pattern.compile("(?!-)(.*\\d:\\d\\d:|\\d+:(?=\\d\\d[.,]))([0-5]\\d(?:[.,]\\d+|:\\d{3})?)(?![\\d:])(.*)");

    /** The row from which a date holds. */
    private record Change(int row, Timestamp.Day date) {}

    /** The text round the seconds of the times in one minute, and that minute's start. */
    private record Minute(String before, String after, double start) {
        /** NaN if the cell is not in this minute. */
        double read(String cell) {
            int end = cell.length() - after.length();
            boolean within = end > before.length() && cell.startsWith(before) && cell.endsWith(after);
            String text = within ? cell.substring(before.length(), end) : "";
            // A colon may stand before the milliseconds.
            Numeral seconds = Numeral.of(text.length() == "ss:SSS".length() ? text.replace(':', '.') : text);
            return seconds != null && seconds.value() >= 0 && seconds.value() < 60
                    ? start + seconds.value()
                    : Double.NaN;
        }
    }

    private final List<Change> changes = new ArrayList<>();
    private int firstRow;
    private String firstCell = "";
    private Timestamp.Form form = Timestamp.Form.DATE_ONLY;
    private @Nullable CellFault mixed;
    private @Nullable Minute minute;

    /** The seconds since midnight; NaN if the cell is no time. For speed, a minute or a bare date is parsed only once. */
    double read(int row, String cell) {
        boolean sameDate = cell.equals(lastDate());
        double known = sameDate ? 0 : minute == null ? Double.NaN : minute.read(cell);
        Timestamp stamp = Double.isNaN(known) ? Timestamp.of(cell) : null;
        if (stamp == null) {
            return known;
        }
        add(row, cell, stamp);
        Matcher parts = SECONDS.matcher(cell);
        minute = parts.matches()
                ? new Minute(parts.group(1), parts.group(3), 60 * Math.floor(stamp.seconds() / 60))
                : null;
        return stamp.seconds();
    }

    private void add(int row, String cell, Timestamp stamp) {
        Timestamp.Day date = stamp.date();
        if (firstCell.isEmpty()) {
            firstRow = row;
            firstCell = cell;
        } else if (mixed == null && (isDated() ? date == null : date != null || stamp.form() != form)) {
            mixed = CellFault.of(row, cell, "is not written like '" + firstCell + "'", "Write all times alike.");
        }
        if (date != null && !date.text().equals(lastDate())) {
            changes.add(new Change(row, date));
        }
        // Spreadsheets leave the time out at midnight, so a bare date may stand among dated times.
        form = form == Timestamp.Form.DATE_ONLY ? stamp.form() : form;
    }

    private String lastDate() {
        return isDated() ? changes.get(changes.size() - 1).date().text() : "";
    }

    boolean isDated() {
        return !changes.isEmpty();
    }

    /** Adds the days to the seconds since midnight, in place; returns what prevents it, if anything. */
    @Nullable
    CellFault settle(double[] seconds, Notation notation, String unit) {
        if (mixed != null) {
            return mixed;
        }
        if (isDated()) {
            return addDates(seconds, notation);
        }
        String hint = unit.toLowerCase(Locale.ROOT);
        boolean minutes = form == Timestamp.Form.MINUTES;
        if (form == Timestamp.Form.TWO_FIELDS) {
            minutes = hint.matches("m(m|in)?:s(s|ec)?");
            if (!minutes && !hint.matches("hh?:m(m|in)")) {
                return CellFault.of(
                        firstRow,
                        firstCell,
                        "is ambiguous: it could be hours and minutes, or minutes and seconds",
                        "Put (hh:mm) or (mm:ss) after the column's name.");
            }
            for (int row = 0; minutes && row < seconds.length; row++) {
                seconds[row] /= 60;
            }
        }
        unwrap(seconds, minutes ? HOUR : DAY);
        return null;
    }

    /** A clock that falls back by more than half its period has gone round. */
    public static void unwrap(double[] seconds, double period) {
        double turns = 0;
        double previous = Double.NaN;
        for (int row = 0; row < seconds.length; row++) {
            if (!Double.isNaN(seconds[row])) {
                turns += previous - seconds[row] > period / 2 ? period : 0;
                previous = seconds[row];
                seconds[row] += turns;
            }
        }
    }

    private @Nullable CellFault addDates(double[] seconds, Notation notation) {
        List<DateOrder> orders = notation.dateOrder().map(List::of).orElseGet(() -> likelyOrders(seconds));
        for (int i = 0; i < changes.size(); i++) {
            int row = changes.get(i).row();
            String text = changes.get(i).date().text();
            double days = elapsedDays(0, i, orders.get(0));
            if (Double.isNaN(days)) {
                return CellFault.of(row, text, "is not a date in the order of the others", "Correct it.");
            }
            // Only elapsed time is read, so the order matters only where it changes that.
            for (DateOrder other : orders) {
                if (elapsedDays(0, i, other) != days) {
                    String rival = orders.contains(DateOrder.MONTH) ? "month" : "year";
                    return CellFault.of(
                            row, text, "is ambiguous: the day or the " + rival + " could come first", ORDER_ADVICE);
                }
            }
            for (int end = i + 1 < changes.size() ? changes.get(i + 1).row() : seconds.length; row < end; row++) {
                seconds[row] += DAY * days;
            }
        }
        return null;
    }

    /** Prefers the orders in which the dates exist, then run forward, within a year, and from midnight to midnight. */
    private List<DateOrder> likelyOrders(double[] seconds) {
        IntPredicate atMidnight = row -> form == Timestamp.Form.DATE_ONLY || seconds[row] < seconds[row - 1];
        List<DateOrder> orders = List.of(DateOrder.values());
        orders = narrowed(orders, (i, step) -> !Double.isNaN(step));
        orders = narrowed(orders, (i, step) -> step >= 0);
        orders = narrowed(orders, (i, step) -> step < NEARLY_A_YEAR);
        return narrowed(
                orders,
                (i, step) ->
                        i == 0 || (step == 1 && atMidnight.test(changes.get(i).row())));
    }

    /** The orders in which every change of date, with its step in days, passes the test; all of them if none does. */
    private List<DateOrder> narrowed(List<DateOrder> orders, BiPredicate<Integer, Double> test) {
        List<DateOrder> passed = orders.stream()
                .filter(order -> IntStream.range(0, changes.size())
                        .allMatch(i -> test.test(i, elapsedDays(Math.max(0, i - 1), i, order))))
                .toList();
        return passed.isEmpty() ? orders : passed;
    }

    private double elapsedDays(int from, int to, DateOrder order) {
        return changes.get(to).date().epochDay(order) - changes.get(from).date().epochDay(order);
    }
}
