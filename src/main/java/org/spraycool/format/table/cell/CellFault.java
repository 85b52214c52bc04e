package org.spraycool.format.table.cell;

import java.util.Optional;

/** What is wrong with a cell. It is raised only if its column is asked for, so a column of remarks does no harm. */
public record CellFault(int row, String cell, String problem, String suggestion) {
    /** The finding follows the cell's text in the message. */
    static CellFault of(int row, String cell, String finding, String suggestion) {
        return new CellFault(row, cell, "'" + cell + "' " + finding, suggestion);
    }

    /** Empty unless the cell is a workbook's formula, which stands in the place of its value if it was never calculated. */
    public static Optional<CellFault> ofFormula(int row, String cell) {
        if (!cell.startsWith("=") || !cell.matches("=[\\w$(+'-].*")) {
            return Optional.empty();
        }
        String advice =
                "Open the workbook in Excel and save it; in LibreOffice, first choose Data > Calculate > Recalculate Hard.";
        return Optional.of(of(row, cell, "is not a number, but a formula that was never calculated", advice));
    }
}
