package org.spraycool.format.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.spraycool.format.report.Listing;
import org.spraycool.format.report.Listing.Cells;
import org.spraycool.format.report.Report;
import org.spraycool.format.report.Section;
import org.spraycool.format.text.TextTable;

/** What people are shown under one heading, on the terminal and in the report. */
final class Panel {
    /** A value as people read it, with its label. */
    record Line(String label, String value) {}

    private static final int WIDTH = 98;

    /** Where a panel is seen. */
    enum Audience {
        ALL,
        REPORT,
        NONE
    }

    private final String heading;
    final Audience audience;
    final List<Line> lines = new ArrayList<>();
    final List<String> paragraphs = new ArrayList<>();
    final List<ResultTable<?>> tables = new ArrayList<>();
    final List<Consumer<Section>> figures = new ArrayList<>();

    Panel(String heading, Audience audience) {
        this.audience = audience;
        this.heading = heading;
    }

    /** The lines go into the text that all panels share, so that their values line up. */
    void print(TextTable text) {
        boolean headed = !lines.isEmpty() || !paragraphs.isEmpty();
        if (headed) {
            text.heading(heading);
        }
        paragraphs.forEach(paragraph -> TextTable.wrapped(paragraph, WIDTH).forEach(line -> text.line("  " + line)));
        lines.forEach(line -> text.item(line.label(), line.value()));
        for (ResultTable<?> table : tables) {
            String printed = table.printed();
            if (!printed.isEmpty() && (!table.title().isEmpty() || !headed)) {
                text.heading(table.title().isEmpty() ? heading : table.title());
            }
            printed.lines().forEach(text::line);
        }
    }

    void draw(Report report) {
        Section section = report.section(heading);
        paragraphs.forEach(section::text);
        figures.forEach(figure -> figure.accept(section));
        Cells labels = Cells.words("", row -> lines.get(row).label().strip());
        Cells values = Cells.words("", row -> lines.get(row).value());
        section.add(new Listing("", lines.size(), List.of(labels, values)));
        tables.forEach(table -> section.add(table.listing()));
    }
}
