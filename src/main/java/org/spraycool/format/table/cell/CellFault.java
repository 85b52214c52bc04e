package org.spraycool.format.table.cell;

/** What is wrong with a cell. It is raised only if its column is asked for, so a column of remarks does no harm. */
public record CellFault(int row, String cell, String problem, String suggestion) {
    /** The finding follows the cell's text in the message. */
    static CellFault of(int row, String cell, String finding, String suggestion) {
        return new CellFault(row, cell, "'" + cell + "' " + finding, suggestion);
    }

    /** A workbook's formula stands in the place of its value if it was never calculated. */
    public static boolean isFormula(String cell) {
        return cell.startsWith("=") && cell.matches("=[\\w$(+'-].*");
    }

    public static CellFault ofFormula(int row, String cell) {
        return of(
                row,
                cell,
                "is not a number, but a formula that was never calculated",
                "Open the workbook in Excel and save it; in LibreOffice, first choose Data > Calculate > Recalculate Hard.");
    }
}
