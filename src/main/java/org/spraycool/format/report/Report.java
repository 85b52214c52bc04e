package org.spraycool.format.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private final Html keys = new Html();
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final Section closing = new Section();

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
        return sections.computeIfAbsent(heading, key -> new Section());
    }

    /** The last section, for what the result was made from. */
    public Section closing() {
        return closing;
    }

    /**
     * The page in UTF-8, led by the answer in a sentence or two.
     *
     * @param kind what was done, such as {@code Heat losses}
     * @param name what it was done to, usually the case's name
     */
    public byte[] page(String kind, String name, Tone tone, String answer, List<ResultWarning> warnings) {
        Map<String, Section> all = new LinkedHashMap<>(sections);
        all.put("Inputs and models", closing);
        all.values().removeIf(section -> section.blocks.toString().isEmpty());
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
        List<Figure<?>> figures = new ArrayList<>();
        html.close().open("nav");
        int number = 0;
        for (Map.Entry<String, Section> section : all.entrySet()) {
            String anchor = "section-" + ++number;
            html.open("a", "href", "#" + anchor).text(section.getKey()).close();
            main.open("section", "id", anchor).element("h2", "", section.getKey());
            main.open("div", "blocks").add(section.getValue().blocks).close().close();
            figures.addAll(section.getValue().figures);
        }
        html.close().open("main").add(main).close();
        return Page.of(name.isBlank() ? kind : name + " – " + kind, html, figures);
    }
}
