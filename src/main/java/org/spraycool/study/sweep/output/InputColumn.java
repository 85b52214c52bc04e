package org.spraycool.study.sweep.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.casefile.yaml.YamlReader;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.text.SourceText;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.sweep.Rows;
import org.spraycool.study.sweep.Rows.Setting;
import org.spraycool.study.sweep.SweepResults;

/**
 * One key's value at each finished point.
 *
 * @param shown the key, with the unit that the user wrote
 * @param numbers in SI and kelvin, with NaN for a value that is not a number
 * @param words the values that are not numbers, and an empty text for those that are
 */
public record InputColumn(DisplayUnit shown, double[] numbers, List<String> words) {
    static InputColumn of(Rows.Named<Setting> column, CaseDocument file, SweepResults findings) {
        String key = column.name();
        Setting first = column.at().apply(0);
        CaseDocument typed = first.isNumber() && !first.text().isEmpty() ? file.with(key, first.text()) : file;
        List<Setting> settings = IntStream.range(0, findings.size())
                .map(findings::index)
                .mapToObj(column.at())
                .toList();
        Map<String, String> plain = new HashMap<>();
        return new InputColumn(
                new DisplayUnit(key, FitKeys.unit(typed, key)),
                Trace.values(settings, Setting::si),
                settings.stream()
                        .map(each -> each.isNumber()
                                ? ""
                                : plain.computeIfAbsent(
                                        each.text(), yaml -> scalar(yaml).orElse(yaml)))
                        .toList());
    }

    /** A text as the case holds it, without YAML's quotes; empty for a list, a mapping or no text. */
    static Optional<String> scalar(String yaml) {
        return YamlReader.argument(SourceText.of(yaml, yaml))
                .map(node -> node instanceof Node.Scalar scalar ? scalar.text() : "")
                .filter(text -> !text.isEmpty());
    }

    String key() {
        return shown.name();
    }

    boolean hasNumbers() {
        return words.contains("");
    }

    boolean hasWords() {
        return words.stream().anyMatch(word -> !word.isEmpty());
    }

    /** A column for its numbers, and one for its words. */
    void addTo(ResultTable<Integer> table, String name, OutputUnit unit) {
        if (hasNumbers()) {
            table.number(name, unit, at -> numbers[at]);
        }
        if (hasWords()) {
            table.text(name + (hasNumbers() ? "_text" : ""), words::get);
        }
    }

    /** The value at a position, for people. */
    String text(int position) {
        double number = numbers[position];
        return Double.isNaN(number)
                ? words.get(position)
                : KeyWords.unit(shown.text(number, 5)).replaceAll(" °$", "°");
    }
}
