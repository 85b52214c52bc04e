package org.spraycool.study.sweep.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.InputException;
import org.spraycool.study.sweep.Rows;

/** Reads a table with a case key over each column and a point in each row. */
public final class RowsTable {

    private RowsTable() {}

    /** Also tells {@code understood} what each column became. */
    public static Rows read(Table table, CaseDocument file, Consumer<TableUsage> understood) {
        if (!table.notes().isEmpty()) {
            throw new InputException(
                    table.notes().get(0),
                    "this line has no numbers, so it could be a remark or a point with values missing",
                    "Fill it in, or start it with '#'.");
        }
        KeyColumns keys = new KeyColumns(table, file);
        List<Rows.Named<String>> labels = new ArrayList<>();
        List<TableUsage.Use> uses = new ArrayList<>();
        for (Column column : table.columns()) {
            String name = column.header().strip();
            if (KeyColumns.needsKey(column)) {
                uses.add(keys.add(column));
                if (column.texts().contains("")) {
                    throw column.error(
                            column.texts().indexOf(""),
                            "this cell has no value",
                            "Give every point a value in every column.");
                }
            } else if (!name.isEmpty()) {
                // The results number the points themselves.
                labels.add(
                        new Rows.Named<>(name.equalsIgnoreCase("point") ? "point_label" : name, column.texts()::get));
                uses.add(TableUsage.Use.of("label", column, ""));
            }
        }
        if (keys.keys().isEmpty()) {
            throw table.error("no column is a case key", "Write headers such as 'nozzles.0.flow_rate (mL/s)'.");
        }
        understood.accept(table.usage(uses));
        return new Rows(table.columns().get(0).texts().size(), keys.filled(), labels);
    }
}
