package org.spraycool.format.report;

import java.util.ArrayList;
import java.util.List;

/** A part of a report under one heading, whose paragraphs, figures and tables stand in the order added. */
public final class Section {

    final Html blocks = new Html();
    final List<Figure<?>> figures = new ArrayList<>();

    /** A paragraph. */
    public Section text(String paragraph) {
        blocks.element("p", "", paragraph);
        return this;
    }

    /** Text whose layout matters, such as lines to paste into a case. */
    public Section code(String title, String text) {
        blocks.open("div", "listing")
                .optional("h3", "", title)
                .element("pre", "", text)
                .close();
        return this;
    }

    public Section add(Listing table) {
        if (table.rows() > 0 && !table.columns().isEmpty()) {
            table.write(blocks);
        }
        return this;
    }

    /** Adds a figure, which must already have its data and its caption. */
    public Section add(Figure<?> figure) {
        if (figure.hasData()) {
            figures.add(figure);
            figure.place(blocks);
        }
        return this;
    }
}
