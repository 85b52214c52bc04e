package org.spraycool.validation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.spraycool.base.Text;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.Place;

/** One row of a manifest or a data file: its cells by their headers, with its file and line for messages. */
public record ManifestRow(Place place, Map<String, String> cells) {
    static List<ManifestRow> of(Table table) {
        List<ManifestRow> rows = IntStream.range(0, table.rows())
                .mapToObj(row -> new ManifestRow(table.place(row), new LinkedHashMap<>()))
                .toList();
        for (Column column : table.columns()) {
            Iterator<String> texts = column.texts().iterator();
            rows.forEach(row -> row.cells.put(column.header(), texts.next()));
        }
        return rows;
    }

    /** Whether the file has this column, and this row fills it. */
    public boolean has(String column) {
        return !cells.getOrDefault(column, "").isEmpty();
    }

    /** A cell that must be filled. */
    public String text(String column) {
        String text = cells.getOrDefault(column, "");
        require(!text.isEmpty(), column + " is empty", "Every row needs one.");
        return text;
    }

    public double number(String column) {
        try {
            // Unlike Double.parseDouble, this takes neither NaN nor Infinity, which would make a check unfailable.
            return new BigDecimal(text(column)).doubleValue();
        } catch (NumberFormatException e) {
            throw place.error(column + " is '" + text(column) + "'", "Give a plain number, such as 0.01.");
        }
    }

    public <T extends Enum<T>> T choice(String column, T[] choices) {
        List<String> labels = Arrays.stream(choices).map(Text::label).toList();
        int chosen = labels.indexOf(text(column).toLowerCase(Locale.ROOT).replace(' ', '-'));
        require(chosen >= 0, column + " is '" + text(column) + "'", "Use one of " + labels + ".");
        return choices[chosen];
    }

    /** Refuses the row unless the condition holds. */
    public void require(boolean holds, String cause, String advice) {
        if (!holds) {
            throw place.error(cause, advice);
        }
    }
}
