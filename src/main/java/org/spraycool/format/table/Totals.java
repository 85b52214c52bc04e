package org.spraycool.format.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.spraycool.format.table.cell.Numeral;
import org.spraycool.format.table.cell.Readings;
import org.spraycool.format.table.cell.Timestamp;
import org.spraycool.format.text.Spelling;

/** Tells a row of totals or other statistics, by its label or by its arithmetic, from the rows read so far. */
record Totals(List<Readings> columns) {
    private static final Pattern SUM = Pattern.compile("(grand|sub)?(totals?|totale|totaal|totaux)(sum|all)?|sum|sums"
            + "|(gesamt|zwischen)?summe|gesamt(ergebnis)?|somme|suma|summa|soma|итого|всего|合計|合计|总计|總計|小計|합계|σ");

    /** These may also be the labels of a sweep's points. */
    private static final Pattern MEAN = Pattern.compile("(overall)?(mean|average|avg|ave)(s|values?)?|mittelwert"
            + "|durchschnitt|moyenne|media|promedio|среднее|平均[値值]?|평균");

    private static final Pattern OTHER_STATISTIC = Pattern.compile(
            "(median|min|minimum|max|maximum|range|count|n|std|sd|stdev|stddev|standarddeviation|variance)(values?)?"
                    + "|最[大小][値值]?");

    boolean isTotal(TableRow row, boolean afterTotals) {
        boolean worded = Character.isLetter(row.label().charAt(0));
        return (worded && isLabelled(row, afterTotals))
                || ((!worded || row.filled() > 1) && isSetApart(row, afterTotals));
    }

    /** For a row whose first cell is a word. Among other labels, "max" must be borne out or follow other totals. */
    private boolean isLabelled(TableRow row, boolean afterTotals) {
        String label = Spelling.fold(row.label().replaceFirst("\\(.*\\)", ""));
        boolean amongLabels =
                row.first() < columns.size() && columns.get(row.first()).isText();
        String firstWord = LabelWords.of(row.label() + " x").get(0);
        if (SUM.matcher(label).matches()
                || (!amongLabels && SUM.matcher(firstWord).matches())) {
            return true;
        }
        boolean mean = MEAN.matcher(label).matches();
        ToDoubleFunction<DoubleSummaryStatistics> function = mean
                ? DoubleSummaryStatistics::getAverage
                : label.startsWith("min") ? DoubleSummaryStatistics::getMin : DoubleSummaryStatistics::getMax;
        return (mean || OTHER_STATISTIC.matcher(label).matches())
                && (!amongLabels || afterTotals || matching(row, function, 2) > 0);
    }

    /** Whether a row with no label, or a word among numbers, is the sum or the mean of those above or follows totals. */
    private boolean isSetApart(TableRow row, boolean afterTotals) {
        int first = 0;
        while (first + 1 < columns.size()
                && columns.get(first).isBlank()
                && row.cell(first).isEmpty()) {
            first++;
        }
        Readings labels = columns.get(first);
        String label = row.cell(first);
        boolean apart = label.isEmpty()
                ? labels.isFull()
                : Character.isLetter(label.charAt(0)) && !labels.isText() && Timestamp.of(label) == null;
        return apart
                && (afterTotals
                        || matching(row, DoubleSummaryStatistics::getSum, 2) > 0
                        || matching(row, DoubleSummaryStatistics::getAverage, 2) > (label.isEmpty() ? 1 : 0));
    }

    /** For the last row, which may be a bare sum of three rows or more in two columns or more. */
    boolean isSum(TableRow row) {
        return matching(row, DoubleSummaryStatistics::getSum, 3) > 1;
    }

    /** How many varying columns have this function of theirs in the row, to its last digit; 0 if any has not. */
    private int matching(TableRow row, ToDoubleFunction<DoubleSummaryStatistics> function, int fewestRows) {
        int matching = 0;
        for (int column = 0; column < columns.size(); column++) {
            Numeral numeral = Numeral.of(row.cell(column));
            DoubleSummaryStatistics above = columns.get(column).statistics();
            if (numeral == null || above.getCount() == 0) {
                continue;
            }
            int mark = numeral.decimalMark() == 0 ? -1 : row.cell(column).lastIndexOf(numeral.decimalMark());
            double lastDigit =
                    Math.pow(10, mark < 0 ? 0 : mark + 1 - row.cell(column).length());
            double allowed =
                    Math.min(0.51 * lastDigit, 0.005 * Math.abs(numeral.value())) + 1e-9 * Math.abs(numeral.value());
            if (above.getCount() < fewestRows || Math.abs(function.applyAsDouble(above) - numeral.value()) > allowed) {
                return 0;
            }
            matching += above.getMax() > above.getMin() ? 1 : 0;
        }
        return matching;
    }
}
