package org.spraycool.format.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;
import org.spraycool.base.WarningKind;
import org.spraycool.format.report.Section;
import org.spraycool.format.result.Panel.Line;
import org.spraycool.format.text.UnitText;

/**
 * An object of {@code summary.json}, with the heading under which people see its values. A value is declared once, and
 * goes into the summary under its name and unit. {@link #shown} or {@link #key} after it also put it before people. A
 * value that is absent is left out everywhere.
 */
public final class Group {
    private final StudyResult result;
    private final JsonObject json;
    private final Panel panel;

    /** The last value as people read it; empty if it is absent. */
    private Supplier<String> last = () -> "";

    Group(StudyResult result, JsonObject json, Panel panel) {
        this.result = result;
        this.json = json;
        this.panel = panel;
    }

    /** The object of this name within this one, which is started if there is none. */
    public Group group(String name) {
        json.asMap().putIfAbsent(name, new JsonObject());
        return new Group(result, json.getAsJsonObject(name), panel);
    }

    /** The same object, with what follows shown under another heading. */
    public Group under(String heading) {
        return new Group(result, json, result.panel(heading, panel.audience));
    }

    /** The same object, with nothing that follows shown. */
    public Group unseen() {
        return new Group(result, json, result.panel("", Panel.Audience.NONE));
    }

    /** A number that must exist. JSON has no NaN or infinity, so such a value is dropped with a warning. */
    public Group number(String name, OutputUnit unit, double si) {
        if (!Double.isFinite(si)) {
            result.warn(new ResultWarning(
                    WarningKind.NOT_FINITE, unit.key(name) + " has no finite value, and is left out of the summary."));
        }
        return optional(name, unit, si);
    }

    public Group optional(String name, OutputUnit unit, OptionalDouble si) {
        return optional(name, unit, si.orElse(Double.NaN));
    }

    /** A number that is NaN where it does not apply. */
    public Group optional(String name, OutputUnit unit, double si) {
        return named(unit.key(name), unit, si);
    }

    /** The same under exactly this key, with no unit added: for a name that the user chose, such as a probe's. */
    public Group named(String key, OutputUnit unit, double si) {
        return Double.isFinite(si) ? put(key, new JsonPrimitive(unit.stored(si)), () -> unit.text(si)) : words("");
    }

    /** The numbers {@code PREFIXlow} and {@code PREFIXhigh}. People see {@code 80 to 186 W/cm²}, unless they are equal. */
    public Group interval(String prefix, OutputUnit unit, double low, double high) {
        number(prefix + "low", unit, low).number(prefix + "high", unit, high);
        return words(low < high ? unit.range(low, high) : "");
    }

    public Group count(String name, long count) {
        return put(name, new JsonPrimitive(count), () -> Text.format("%,d", count));
    }

    public Group flag(String name, boolean value) {
        return put(name, new JsonPrimitive(value), () -> value ? "yes" : "no");
    }

    public Group text(String name, String text) {
        return put(name, new JsonPrimitive(text), () -> text);
    }

    public Group text(String name, Optional<String> text) {
        return text.isPresent() ? text(name, text.get()) : words("");
    }

    public Group choice(String name, Enum<?> constant) {
        return text(name, Text.label(constant)).words(Text.label(constant).replace('-', ' '));
    }

    public Group texts(String name, List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return put(name, array, () -> String.join(", ", texts));
    }

    /** A short list for the summary alone, such as the components of a force. */
    public Group numbers(String name, OutputUnit unit, double... si) {
        JsonArray array = new JsonArray();
        Arrays.stream(si).forEach(value -> array.add(Double.isFinite(value) ? (Number) unit.stored(value) : null));
        return put(unit.key(name), array, () -> "");
    }

    /** A position, as {@code [x, y, z]}. */
    public Group point(String name, Vector3 point) {
        return numbers(name, OutputUnit.LENGTH, point.x(), point.y(), point.z()).words(UnitText.point(point));
    }

    /** A list of objects that differ in shape, or hold lists of their own. Otherwise use {@link #table}. */
    public <T> Group each(String name, List<T> items, BiConsumer<Group, T> declaration) {
        json.add(name, new JsonArray());
        items.forEach(item -> declaration.accept(appendTo(name), item));
        return words("");
    }

    /** A new object at the end of the list of this name, which is started if there is none. */
    public Group appendTo(String name) {
        JsonObject object = new JsonObject();
        json.asMap().putIfAbsent(name, new JsonArray());
        json.getAsJsonArray(name).add(object);
        return new Group(result, object, panel);
    }

    /** A table whose rows are a list of this object, under the name. */
    public <T> ResultTable<T> table(String name, List<T> rows) {
        json.add(name, new JsonArray());
        return table(rows).summariseUnder(row -> appendTo(name));
    }

    /** A table that is not in the summary. */
    public <T> ResultTable<T> table(List<T> rows) {
        ResultTable<T> table = result.table(rows);
        panel.tables.add(table);
        return table;
    }

    private Group put(String key, JsonElement value, Supplier<String> shown) {
        json.add(key, value);
        last = shown;
        return this;
    }

    /** Moves a value, if there is one, to another key or to {@code OBJECT.KEY}; or drops it, if the path is empty. */
    void move(String key, String path) {
        JsonElement value = json.remove(key);
        int dot = path.indexOf('.');
        if (value != null && !path.isEmpty()) {
            (dot < 0 ? this : group(path.substring(0, dot))).json.add(path.substring(dot + 1), value);
        }
    }

    /** Adds words to the last value for people, as in {@code ", in the neck"}. */
    public Group note(String words) {
        Supplier<String> value = last;
        last = () -> value.get().isEmpty() ? "" : value.get() + words;
        return this;
    }

    /** Takes words that are not in the summary as the last value. */
    public Group words(String words) {
        last = () -> words;
        return this;
    }

    /** Shows the last value on the terminal and in the report. */
    public Group shown(String label) {
        String value = last.get();
        if (!value.isEmpty()) {
            panel.lines.add(new Line(label, value));
        }
        return this;
    }

    /** The same, followed by a {@link #note}. */
    public Group shown(String label, String note) {
        return note(note).shown(label);
    }

    /** Declares a number, and shows it under its own name. */
    public Group show(String name, OutputUnit unit, double si) {
        return number(name, unit, si).shown(name.replace('_', ' '));
    }

    /** Shows words that are not in the summary, unless they are empty. */
    public Group line(String label, String words) {
        return words(words).shown(label);
    }

    /** Puts the last value in large type at the top of the report, over a note that may be empty. */
    public Group key(String label, String note) {
        String value = last.get();
        if (!value.isEmpty() && panel.audience == Panel.Audience.ALL) {
            result.report(report -> report.key(label, value, note));
        }
        return this;
    }

    /** The same for words that are not in the summary. */
    public Group key(String label, String words, String note) {
        return words(words).key(label, note);
    }

    /** Shows the last value with its note, and makes it a {@link #key} figure too. */
    public Group headline(String label, String note) {
        return key(Field.capitalised(label), note).shown(label, note.isEmpty() ? "" : ", " + note);
    }

    /** A sentence under the heading, on the terminal and in the report. */
    public Group paragraph(String text) {
        panel.paragraphs.add(text);
        return this;
    }

    /** Words to paste into a shell, on a line of their own that is never broken. */
    public Group command(String words) {
        table(List.of(words)).words("", line -> line);
        return this;
    }

    /** Figures and their explanations for this section of the report. They are drawn only if it is written. */
    public Group figures(Consumer<Section> drawing) {
        panel.figures.add(drawing);
        return this;
    }
}
