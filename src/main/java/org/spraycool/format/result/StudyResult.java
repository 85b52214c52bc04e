package org.spraycool.format.result;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.base.Warnings;
import org.spraycool.format.Program;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.hdf5.Hdf5Writer;
import org.spraycool.format.report.Report;
import org.spraycool.format.text.TextTable;

/**
 * What a study found: scalars, tables and fields, each with its name and unit, and warnings. The summary, the CSV files,
 * {@code results.h5}, the terminal's text and the report's tables are all drawn from it. Sections appear in the order in
 * which they were started.
 */
public final class StudyResult {
    private final String kind;
    private final String name;
    private final JsonObject scalars = new JsonObject();
    private final Set<ResultWarning> warnings = new LinkedHashSet<>();
    private final Map<String, Panel> panels = new LinkedHashMap<>();
    private final List<ResultTable<?>> tables = new ArrayList<>();
    private final List<Consumer<FieldGroup>> fields = new ArrayList<>();
    private final List<Consumer<Report>> reportParts = new ArrayList<>();
    private final Map<List<String>, ModelDescriptor> models = new LinkedHashMap<>();
    private final List<ResultFile> otherFiles = new ArrayList<>();
    private Status status = Status.OK;
    private String complaint = "";
    private Report.Tone tone = Report.Tone.PLAIN;
    private String answer = "";
    private String caseText = "";

    /** How the work ended. */
    public enum Status {
        OK,
        /** The load is above the critical heat flux, so there is no steady state. */
        BURNOUT,
        /** The work was done in part, or found a check that fails. */
        FAILED
    }

    /**
     * An empty result.
     *
     * @param kind what was done, such as {@code Heat losses}
     * @param name what it was done to, usually the case's name
     */
    public StudyResult(String kind, String name) {
        this.kind = kind;
        this.name = name;
        scalars.addProperty("name", name);
    }

    /** The answer in a sentence or two, which leads the terminal's text and the report. */
    public StudyResult answer(Report.Tone how, String sentence) {
        tone = how;
        answer = sentence;
        return this;
    }

    /** Ends otherwise than well. The reason is shown even under {@code --quiet}. */
    public StudyResult ended(Status how, String reason) {
        status = how;
        complaint = reason;
        return this;
    }

    /** The resolved case that the files hold, if it is not the one that was given. The first one stands. */
    public StudyResult withCase(String resolved) {
        caseText = caseText.isEmpty() ? resolved : caseText;
        return this;
    }

    public StudyResult warn(ResultWarning warning) {
        warnings.add(warning);
        return this;
    }

    public StudyResult warn(List<ResultWarning> more) {
        warnings.addAll(more);
        return this;
    }

    /** The top of the summary, with what is shown of it under this heading. */
    public Group section(String heading) {
        return new Group(this, scalars, panel(heading, Panel.Audience.ALL));
    }

    /** The same for a section that is left to the report, and has no key figures. */
    public Group details(String heading) {
        return new Group(this, scalars, panel(heading, Panel.Audience.REPORT));
    }

    /** The top of the summary, for values that people are not shown. */
    public Group summary() {
        return new Group(this, scalars, panel("", Panel.Audience.NONE));
    }

    /** A table for the files alone. */
    public <T> ResultTable<T> table(List<T> rows) {
        ResultTable<T> table = new ResultTable<>(this, rows);
        tables.add(table);
        return table;
    }

    /** Fields, which are worked out only when they are written or asked for. */
    public StudyResult fields(Consumer<FieldGroup> declaration) {
        fields.add(declaration);
        return this;
    }

    /** The models that were used, for the summary and the report's closing section. */
    public StudyResult models(List<ModelDescriptor> used) {
        used.forEach(model -> models.putIfAbsent(List.of(model.name(), model.kind(), model.source()), model));
        summary().each("models", List.copyOf(models.values()), StudyResult::cite);
        return this;
    }

    private static void cite(Group object, ModelDescriptor model) {
        object.text("name", model.name()).text("kind", model.kind()).text("source", model.source());
    }

    /** Adds to the report what is not one section's figures. */
    public StudyResult report(Consumer<Report> part) {
        reportParts.add(part);
        return this;
    }

    /** A file in a format of its own, such as a case or a grid for ParaView. */
    public StudyResult file(ResultFile file) {
        otherFiles.add(file);
        return this;
    }

    /** A section keeps the audience with which it was started. One with no heading only passes its audience on. */
    Panel panel(String heading, Panel.Audience audience) {
        if (heading.isEmpty() || audience == Panel.Audience.NONE) {
            return new Panel(heading, audience);
        }
        return panels.computeIfAbsent(heading, key -> {
            Panel panel = new Panel(heading, audience);
            report(panel::draw);
            return panel;
        });
    }

    public String caseText() {
        return caseText;
    }

    public Status status() {
        return status;
    }

    /** Why the status is not "ok". */
    public Optional<String> complaint() {
        return Optional.of(complaint).filter(text -> !text.isEmpty());
    }

    /** The gravest first, with those that call for the same action merged. */
    public List<ResultWarning> warnings() {
        return Warnings.arranged(warnings);
    }

    /** The content of {@code summary.json}. */
    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        new Group(this, json, panel("", Panel.Audience.NONE))
                .count("format_version", Program.FORMAT_VERSION)
                .text("program", Program.NAME)
                .text("version", Program.version())
                .choice("status", status)
                .each("warnings", warnings(), StudyResult::declare);
        json.asMap().putAll(scalars.deepCopy().asMap());
        return json;
    }

    private static void declare(Group object, ResultWarning warning) {
        object.text("code", warning.code())
                .choice("severity", warning.kind().severity())
                .text("message", warning.message());
    }

    /** Those that have a CSV file. */
    public List<ResultTable<?>> tables() {
        return tables.stream().filter(table -> !table.name().isEmpty()).toList();
    }

    /** Hands over the content of {@code results.h5}. */
    public void fieldsTo(FieldSink sink) {
        FieldGroup root = new FieldGroup(sink, "").attribute("status", Text.label(status));
        fields.forEach(declaration -> declaration.accept(root));
    }

    public String text() {
        TextTable text = name.isBlank() ? new TextTable() : new TextTable().line(name.strip());
        if (!answer.isEmpty()) {
            text.paragraph(answer);
        }
        panels.values().stream()
                .filter(panel -> panel.audience == Panel.Audience.ALL)
                .forEach(panel -> panel.print(text));
        return text.toString();
    }

    /** The content of {@code report.html}, in UTF-8. */
    public byte[] toHtml() {
        Report report = new Report();
        reportParts.forEach(part -> part.accept(report));
        if (!caseText.isEmpty()) {
            report.closing().code("Resolved case", caseText);
        }
        ResultTable<ModelDescriptor> sources = new ResultTable<>(this, List.copyOf(models.values()));
        sources.titled("Models and their sources")
                .text("model", model -> model.name() + "\n" + model.kind())
                .text("form", StudyResult::form)
                .text("source", StudyResult::source);
        report.closing().add(sources.showInReport().listing());
        return report.page(kind, name, tone, answer, warnings());
    }

    private static String form(ModelDescriptor model) {
        String ranges = model.ranges().stream().map(ValidRange::describe).collect(Collectors.joining("; "));
        return model.equation()
                + (ranges.isEmpty() ? "" : "\nRange: " + ranges)
                + (model.statedError().isEmpty() ? "" : "\nError: " + model.statedError());
    }

    private static String source(ModelDescriptor model) {
        return model.source()
                + (model.confirmed() ? "" : "\nThe form is not confirmed against the original.")
                + (model.departure().isEmpty() ? "" : "\n" + model.departure());
    }

    /** Every file but the summary. */
    public List<ResultFile> files() {
        List<ResultFile> files = new ArrayList<>();
        tables().forEach(table -> files.add(table.csvFile()));
        files.addAll(otherFiles);
        if (!fields.isEmpty()) {
            files.add(new ResultFile("results.h5", path -> Hdf5Writer.write(path, caseText, this::fieldsTo)));
        }
        files.add(new ResultFile("report.html", path -> Files.write(path, toHtml())));
        return files;
    }
}
