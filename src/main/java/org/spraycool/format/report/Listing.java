package org.spraycool.format.report;

import java.util.List;
import java.util.function.IntFunction;

/** A table as people see it. One without rows or columns is left out of the report. */
public record Listing(String title, int rows, List<Cells> columns) {
    private static final int MOST_ROWS = 1000;
    private static final int ROWS_IN_VIEW = 20;

    /** A cell with more letters than this keeps its column wide on a narrow screen. */
    private static final int PROSE = 40;

    /** One column. Numbers are already text, such as {@code 12.3 ± 0.4}. */
    public record Cells(String heading, String unit, boolean numeric, IntFunction<String> text) {
        public static Cells words(String heading, IntFunction<String> text) {
            return new Cells(heading, "", false, text);
        }

        private String style() {
            return numeric ? "number" : "text";
        }
    }

    void write(Html html) {
        html.open("div", "listing").optional("h3", "", title);
        html.open("div", rows > ROWS_IN_VIEW ? "scroll long" : "scroll").open("table");
        if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
            html.open("thead").open("tr");
            for (Cells column : columns) {
                html.open("th", column.style()).text(column.heading());
                html.optional("span", "unit", column.unit()).close();
            }
            html.close().close();
        }
        html.open("tbody");
        for (int row = 0; row < Math.min(rows, MOST_ROWS); row++) {
            html.open("tr");
            for (Cells column : columns) {
                String cell = column.text().apply(row);
                html.element("td", column.style() + (cell.length() > PROSE ? " prose" : ""), cell);
            }
            html.close();
        }
        html.close().close().close();
        html.optional("p", "caption", rows > MOST_ROWS ? "The first " + MOST_ROWS + " of " + rows + " rows." : "");
        html.close();
    }
}
