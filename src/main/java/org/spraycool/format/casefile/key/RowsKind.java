package org.spraycool.format.casefile.key;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.Place;
import org.spraycool.units.Dimension;

/** Rows of quantities, written in the case or held in a table that the case names. */
public record RowsKind(List<Heading> headings, int fewest) implements Kind<List<double[]>>, FromFile {
    private static final int MOST_ROWS = 5000;

    /** A column: what it holds, and the names that a table may give it, of which the first is its own. The
     * hint adds to the advice when a table has no such column. */
    public record Heading(QuantityKind kind, List<String> names, String hint) {
        public static Heading of(QuantityKind kind, String... names) {
            return new Heading(kind, List.of(names), "");
        }
    }

    /** The same rows, refused unless the first column rises strictly; or falls, and is turned round. */
    public Kind<List<double[]>> rising() {
        return map((rows, value) -> {
            List<double[]> sorted = rows.stream()
                    .sorted(Comparator.comparingDouble(row -> row[0]))
                    .toList();
            double direction = rows.get(rows.size() - 1)[0] < rows.get(0)[0] ? -1 : 1;
            String name = headings.get(0).names().get(0);
            for (int row = 1; row < rows.size(); row++) {
                if (direction * (rows.get(row)[0] - rows.get(row - 1)[0]) <= 0) {
                    String advice = "Sort the rows by rising " + name + ", and give each value once.";
                    throw value.item(row)
                            .error("this row's " + name + " is out of order, or repeats the one before", advice);
                }
            }
            return sorted;
        });
    }

    @Override
    public List<double[]> read(Value value) {
        List<double[]> rows = value.items(this).stream().map(row()::read).toList();
        if (rows.size() < fewest) {
            throw value.error(
                    "there are too few rows: " + rows.size(),
                    "Give at least " + fewest + " of " + row().bracketed() + ".");
        }
        return rows;
    }

    @Override
    public Node content(Path file, Place named, Consumer<TableUsage> understood) {
        Table table = Table.read(file);
        if (table.rows() > MOST_ROWS) {
            throw table.error(
                    "a case takes at most " + MOST_ROWS + " rows from a table", "Average or thin out the rows.");
        }
        List<TableUsage.Use> uses = new ArrayList<>();
        List<Cells> columns = new ArrayList<>();
        for (Heading heading : headings) {
            Dimension dimension = heading.kind().dimension();
            String[] names = heading.names().toArray(String[]::new);
            boolean shapeOnly = dimension == Dimension.NUMBER;
            Column column = (shapeOnly ? table.find(names) : table.find(dimension, names))
                    .orElseThrow(() -> table.error(
                            "there is no column of " + names[0],
                            "Name it '" + String.join("' or '", names) + "'." + heading.hint()));
            String unit = shapeOnly ? "" : column.requireUnit(dimension).symbol();
            uses.add(TableUsage.Use.of(names[0], column, unit));
            columns.add(new Cells(column, unit));
        }
        understood.accept(table.usage(uses));
        return new Node.Sequence(
                named,
                IntStream.range(0, table.rows())
                        .mapToObj(row -> Cells.row(table, row, columns))
                        .toList());
    }

    private TupleKind row() {
        return new TupleKind(
                headings.stream().map(heading -> heading.names().get(0)).toList(),
                headings.stream().map(Heading::kind).toList());
    }

    public static double[] column(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    @Override
    public boolean fits(Node node) {
        return !(node instanceof Node.Mapping);
    }

    @Override
    public Optional<Kind<?>> item(int index) {
        return Optional.of(row());
    }

    @Override
    public String summary() {
        return "a list of rows " + row().bracketed() + ", or the name of a CSV file with those columns";
    }
}
