package org.spraycool.format.table.cell;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column's numbers show about points and commas, and the numbers such as 1,234 that depend on it. */
final class DecimalMarks {
    /** The rows in which a mark could as well separate thousands, and the first such cell. */
    private record Doubt(String cell, BitSet rows) {}

    private final Map<Character, Doubt> doubts = new LinkedHashMap<>();

    /** The characters that are certainly decimal marks in some cell. */
    private final BitSet certain = new BitSet();

    private boolean grouped;

    void add(int row, String cell, Numeral numeral) {
        if (numeral.doubtful()) {
            doubts.computeIfAbsent(numeral.decimalMark(), mark -> new Doubt(cell, new BitSet()))
                    .rows()
                    .set(row);
        } else if (numeral.decimalMark() != 0) {
            certain.set(numeral.decimalMark());
            grouped |= numeral.grouped();
        }
    }

    /** Corrects, in place, the values whose mark separates thousands; returns the first that could be either. */
    @Nullable
    CellFault settle(double[] values, Notation notation, Stream<DecimalMarks> columns) {
        if (doubts.isEmpty()) {
            return null;
        }
        DecimalMarks file = new DecimalMarks();
        columns.forEach(column -> {
            file.certain.or(column.certain);
            file.grouped |= column.grouped;
        });
        boolean declared = notation.decimalMark() != 0;
        for (Map.Entry<Character, Doubt> doubt : doubts.entrySet()) {
            char mark = doubt.getKey();
            BitSet rows = doubt.getValue().rows();
            // Where commas part the cells, a point is a decimal point. Semicolons hint at a locale where it is not.
            boolean usual = mark == '.'
                    && (file.certain.isEmpty()
                            ? notation.delimiter() != ';'
                            : notation.delimiter() == ',' && !file.hasOnly(','));
            if (declared ? notation.decimalMark() != mark : file.grouped && file.hasOnly(mark == '.' ? ',' : '.')) {
                rows.stream().forEach(row -> values[row] = Math.rint(values[row] * 1000));
            } else if (!(declared || hasOnly(mark) || file.hasOnly(mark) || usual)) {
                return CellFault.of(
                        rows.nextSetBit(0),
                        doubt.getValue().cell(),
                        "is ambiguous: its " + (mark == '.' ? "point" : "comma") + " could mark decimals or thousands",
                        "Add the line '# decimal: point' or '# decimal: comma' at the top of the file.");
            }
        }
        return null;
    }

    private boolean hasOnly(char mark) {
        return certain.get(mark) && certain.cardinality() == 1;
    }
}
