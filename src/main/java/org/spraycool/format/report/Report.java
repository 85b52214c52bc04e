package org.spraycool.format.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;

/** One page: the answer, key figures and warnings; then sections; last the inputs and the models. */
public final class Report {
    /** The colour of an answer. */
    public enum Tone {
        PLAIN,
        GOOD,
        CAUTION,
        BAD
    }

    private final String kind;
    private final String name;
    private final List<ResultWarning> warnings;
    private final Html keys = new Html();
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final Section closing = new Section("Inputs and models");

    /**
     * An empty report.
     *
     * @param kind what was done, such as {@code Heat losses}
     * @param name what it was done to, usually the case's name
     */
    public Report(String kind, String name, List<ResultWarning> warnings) {
        this.kind = kind;
        this.name = name;
        this.warnings = warnings;
    }

    /** A figure in large type under the answer, with its unit in the value, and a note that may be empty. */
    public void key(String label, String value, String note) {
        keys.open("div")
                .element("dt", "", label)
                .element("dd", "value", value)
                .optional("dd", "note", note)
                .close();
    }

    /** The section with this heading, which is started if there is none. One that stays empty is left out. */
    public Section section(String heading) {
        return sections.computeIfAbsent(heading, Section::new);
    }

    /** The last section, for what the result was made from. */
    public Section closing() {
        return closing;
    }

    /** The page in UTF-8, led by the answer in a sentence or two. */
    public byte[] page(Tone tone, String answer) {
        List<Section> all = Stream.concat(sections.values().stream(), Stream.of(closing))
                .filter(section -> !section.isEmpty())
                .toList();
        String count = warnings.size() == 1 ? " There is one warning." : " There are " + warnings.size() + " warnings.";
        Html html = new Html().open("header").element("p", "kind", name.isBlank() ? "" : kind);
        html.element("h1", "", name.isBlank() ? kind : name);
        html.element("p", "answer " + Text.label(tone), warnings.isEmpty() ? answer : answer + count);
        html.open("dl", "keys").add(keys).close();
        if (!warnings.isEmpty()) {
            html.open("div", "warnings").element("h2", "", "Warnings").open("ul");
            warnings.forEach(each -> html.open("li")
                    .text(each.message() + " ")
                    .element("code", "", each.code())
                    .close());
            html.close().close();
        }
        Html main = new Html();
        html.close().open("nav");
        for (int i = 1; i <= all.size(); i++) {
            html.open("a", "href", "#section-" + i)
                    .text(all.get(i - 1).heading())
                    .close();
            all.get(i - 1).write("section-" + i, main);
        }
        html.close().open("main").add(main).close();
        List<Figure<?>> figures =
                all.stream().flatMap(section -> section.figures().stream()).toList();
        return Page.of(name.isBlank() ? kind : name + " – " + kind, html, figures);
    }
}
