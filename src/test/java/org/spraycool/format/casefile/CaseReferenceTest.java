package org.spraycool.format.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.key.CaseKeys;
import org.spraycool.format.casefile.key.CaseSchema;
import org.spraycool.format.casefile.key.Expansions;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.casefile.section.CaseSection;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.casefile.yaml.YamlReader;
import org.spraycool.format.text.SourceText;

/** Keeps the reference page and the schema in step with the declared keys. */
class CaseReferenceTest {
    private static final Path PAGE = Path.of("docs/reference/case.md");
    private static final Pattern TABLE = Pattern.compile("(?s)(<!-- keys: (\\S+) -->\n).*?(<!-- end -->)");

    @Test
    void thePageListsEveryKeyAsItIsDeclared() throws IOException {
        String page = SourceText.read(PAGE, 1).text();
        List<String> sections =
                TABLE.matcher(page).results().map(table -> table.group(2)).toList();
        String current = TABLE.matcher(page)
                .replaceAll(table ->
                        Matcher.quoteReplacement(table.group(1) + rows(table.group(2), sections) + table.group(3)));
        if (Boolean.getBoolean("spraycool.rewrite")) {
            Files.writeString(PAGE, current);
            page = current;
        }
        assertThat(sections).contains("case");
        assertThat(page)
                .withFailMessage(
                        "%s is out of date: run mvn test -Dtest=CaseReferenceTest -Dspraycool.rewrite=true", PAGE)
                .isEqualTo(current);
    }

    @Test
    void thePagesExamplesAreValid() {
        List<String> examples = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(SourceText.read(PAGE, 1).text())
                .results()
                .map(example -> example.group(1))
                .toList();
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(
                                CaseDocument.parse("example", example).toCase())
                        .isNotNull());
    }

    @Test
    void everyDefaultIsAValidValue() {
        for (Map.Entry<String, Key<?>> declared :
                CaseKeys.in(CaseSection.KIND, "").entrySet()) {
            declared.getValue().defaultText().ifPresent(text -> {
                Node node = YamlReader.argument(SourceText.of(declared.getKey(), text))
                        .orElseThrow();
                assertThat(declared.getValue().kind().read(Value.root(node, CaseSection.KIND, new Expansions())))
                        .isNotNull();
            });
        }
    }

    @Test
    void theSchemaHasEveryKeyAndNoOther() {
        List<String> paths = new ArrayList<>();
        collect(JsonParser.parseString(CaseSchema.json()), "", paths);
        assertThat(paths)
                .containsExactlyInAnyOrderElementsOf(
                        CaseKeys.in(CaseSection.KIND, "").keySet());
    }

    private static void collect(JsonElement element, String path, List<String> paths) {
        if (!(element instanceof JsonObject schema)) {
            return;
        }
        if (schema.has("anyOf")) {
            schema.getAsJsonArray("anyOf").forEach(form -> collect(form, path, paths));
        }
        collect(schema.get("items"), path + "[]", paths);
        if (schema.has("properties")) {
            assertThat(schema.get("additionalProperties").getAsBoolean()).isFalse();
            for (Map.Entry<String, JsonElement> key :
                    schema.getAsJsonObject("properties").entrySet()) {
                String keyPath = path.isEmpty() ? key.getKey() : path + "." + key.getKey();
                paths.add(keyPath);
                collect(key.getValue(), keyPath, paths);
            }
        }
    }

    /** Each key stands in the table of the longest section that holds it; the rest stand in that of the case. */
    private static String rows(String section, List<String> sections) {
        StringBuilder rows = new StringBuilder("| Key | Value | Default | Meaning |\n| --- | --- | --- | --- |\n");
        for (Map.Entry<String, Key<?>> declared :
                CaseKeys.in(CaseSection.KIND, "").entrySet()) {
            Optional<String> home = sections.stream()
                    .filter(other -> declared.getKey().startsWith(other + "."))
                    .max(Comparator.comparingInt(String::length));
            if (home.orElse("case").equals(section)) {
                Key<?> key = declared.getValue();
                rows.append(Text.format(
                        "| `%s` | %s | %s | %s |\n",
                        declared.getKey()
                                .substring(home.map(name -> name.length() + 1).orElse(0)),
                        key.kind()
                                .summary()
                                .replaceAll("keys \\(.*?\\)", "keys")
                                .replaceAll(", each item starting.*", ""),
                        key.required()
                                ? "required"
                                : key.defaultText()
                                        .map(text -> "`" + text + "`")
                                        .orElse(""),
                        key.description()));
            }
        }
        return rows.toString();
    }
}
