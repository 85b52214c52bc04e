package org.spraycool.api;

import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.TableColumn;
import org.spraycool.format.result.TableColumn.Kind;

/** One of a result's tables, with the columns and values of its CSV file. */
public final class DataTable {
    private final ResultTable<?> table;

    DataTable(ResultTable<?> table) {
        this.table = table;
    }

    public int rows() {
        return table.size();
    }

    /** The headers, each with its unit: {@code heat_flux_w_m2}. */
    public List<String> columns() {
        return table.columns().stream().map(TableColumn::header).toList();
    }

    /** Whether a column holds text, and not numbers. */
    public boolean isText(String column) {
        return find(column).kind() == Kind.TEXT;
    }

    /** Whether a column holds counts or flags. */
    public boolean isWhole(String column) {
        return find(column).kind() == Kind.COUNT || find(column).kind() == Kind.FLAG;
    }

    /** A column's unit, such as {@code W/m2}; {@code 1} for a pure number, and empty for text. */
    public String unit(String column) {
        return isText(column) ? "" : find(column).unit().symbol();
    }

    /** A column of numbers, in SI with temperatures in °C. NaN stands for no value, and a flag is 1 or 0. */
    public double[] numbers(String column) {
        if (isText(column)) {
            throw new IllegalArgumentException("'" + column + "' holds text");
        }
        return MapArithmetic.of(rows(), find(column)::stored);
    }

    /** A column of text. */
    public List<String> texts(String column) {
        if (!isText(column)) {
            throw new IllegalArgumentException("'" + column + "' holds numbers");
        }
        return IntStream.range(0, rows()).mapToObj(find(column).text()).toList();
    }

    private TableColumn find(String header) {
        return table.columns().stream()
                .filter(column -> column.header().equals(header))
                .findFirst()
                .orElseThrow(() -> Faults.missing("column", header, columns()));
    }
}
