package org.spraycool.format.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.spraycool.format.Program;

/** Writes a report's body as one file that holds its style, its data and its scripts. */
final class Page {
    private static final List<String> SCRIPTS = List.of(
            "text", "colours", "axes", "legend", "traces", "field", "plot", "bars", "hover", "data", "export", "slider",
            "page");

    /** The policy makes the browser refuse any request, whatever the page holds. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data: blob:; \
            style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            """;

    private Page() {}

    /** In UTF-8. The scripts are most of it, and are copied as they are. */
    static byte[] of(String title, Html body, List<Figure<?>> figures) {
        ByteArrayOutputStream page = new ByteArrayOutputStream(figures.isEmpty() ? 1 << 16 : 1 << 21);
        Consumer<String> put = text -> page.writeBytes(text.getBytes(UTF_8));
        put.accept(HEAD + new Html().element("title", "", title) + "\n<style>\n");
        page.writeBytes(resource("report.css"));
        put.accept("</style></head>\n<body>"
                + body.element("footer", "", "Written by " + Program.NAME + " " + Program.version()));
        if (!figures.isEmpty()) {
            put.accept(
                    "\n<noscript>The figures need JavaScript.</noscript>\n<script type=\"application/json\" id=\"figures\">");
            put.accept(Uncheck.get(() -> data(figures)));
            put.accept("</script>\n<script>\n");
            page.writeBytes(resource("echarts/echarts.min.js"));
            put.accept("\n</script>\n<script>\n'use strict';\n");
            SCRIPTS.forEach(script -> page.writeBytes(resource(script + ".js")));
            put.accept("</script>\n");
        }
        put.accept("</body></html>\n");
        return page.toByteArray();
    }

    private static String data(List<Figure<?>> figures) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        // Escapes '<', so that no text can end the script element.
        json.setHtmlSafe(true);
        json.beginArray();
        for (Figure<?> figure : figures) {
            figure.write(json.beginObject().name("title").value(figure.title));
            json.endObject();
        }
        json.endArray();
        return text.toString();
    }

    private static byte[] resource(String name) {
        return Uncheck.get(() -> IOUtils.resourceToByteArray("/org/spraycool/format/report/" + name));
    }
}
