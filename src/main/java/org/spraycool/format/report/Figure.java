package org.spraycool.format.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/**
 * Something that the page's script draws. One without data is left out of the report.
 *
 * @param <F> the subclass, so that calls can be chained
 */
public abstract sealed class Figure<F extends Figure<F>> permits Plot, HeatMap, Bars {
    final String title;
    private String caption = "";
    private boolean wide;

    Figure(String title) {
        this.title = title;
    }

    /** A sentence or two under the figure, on how to read it. */
    public final F caption(String text) {
        caption = text;
        return self();
    }

    /** Takes the page's whole width, where figures otherwise stand two abreast. */
    public final F wide() {
        wide = true;
        return self();
    }

    @SuppressWarnings("unchecked") // Each permitted subclass names itself as F.
    private F self() {
        return (F) this;
    }

    abstract boolean hasData();

    /** What the reader should know of data left out to keep the page small; usually empty. */
    String omission() {
        return "";
    }

    abstract void write(JsonWriter json) throws IOException;

    /** The element that the script draws it in. */
    final void place(Html html) {
        html.open("figure", wide ? "wide" : "").element("h3", "", title).element("div", "chart", "");
        html.optional("figcaption", "caption", (caption + " " + omission()).strip())
                .close();
    }
}
