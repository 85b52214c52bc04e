package org.spraycool.validation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.spraycool.format.result.ResultTable;
import org.spraycool.format.result.TableColumn;
import org.spraycool.format.text.InputException;

/** The numbers that one run gave, by their dotted paths: a verb's summary and tables, or a measure's number or record. */
public final class RunValues {
    /** Longer tables hold fields, which would fill the memory. */
    private static final int LONGEST_TABLE = 100;

    private static final Pattern PATH = Pattern.compile("\\{(.*?)}");

    private final Map<String, Double> numbers = new LinkedHashMap<>();

    RunValues(JsonElement tree, List<ResultTable<?>> tables) {
        add("", tree);
        tables.forEach(this::add);
    }

    /** Its cells, and each column's integral if its rows have areas. */
    private void add(ResultTable<?> table) {
        Optional<TableColumn> areas = table.columns().stream()
                .filter(column -> column.name().equals("area"))
                .findFirst();
        for (TableColumn column : table.columns()) {
            for (int row = 0; row < table.size() && table.size() <= LONGEST_TABLE; row++) {
                numbers.putIfAbsent(table.name() + "." + row + "." + column.header(), column.stored(row));
            }
            areas.ifPresent(area -> numbers.put(
                    table.name() + ".integral." + column.header(),
                    IntStream.range(0, table.size())
                            .mapToDouble(row -> column.stored(row) * area.stored(row))
                            .sum()));
        }
    }

    private void add(String path, JsonElement node) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node instanceof JsonObject object) {
            object.asMap().forEach((name, child) -> add(prefix + name, child));
        } else if (node instanceof JsonArray array) {
            for (int index = 0; index < array.size(); index++) {
                add(prefix + index, array.get(index));
                if (array.get(index) instanceof JsonObject item && item.has("model")) {
                    add(prefix + item.get("model").getAsString(), item);
                }
            }
        } else if (node instanceof JsonPrimitive value && !value.isString()) {
            numbers.put(path, value.isBoolean() ? (value.getAsBoolean() ? 1 : 0) : value.getAsDouble());
        }
    }

    /** The number at a path, with true as 1 and false as 0; or the value of a formula in which paths stand in braces. */
    public double number(String key) {
        if (key.contains("{")) {
            String formula = PATH.matcher(key).replaceAll(path -> "(" + number(path.group(1)) + ")");
            return new ExpressionBuilder(formula).build().evaluate();
        }
        Double number = numbers.get(key);
        if (number == null) {
            String parent = key.substring(0, key.lastIndexOf('.') + 1);
            List<String> near = numbers.keySet().stream()
                    .filter(path -> path.startsWith(parent))
                    .limit(40)
                    .toList();
            throw InputException.of("the key '" + key + "' is not a number of this run; it has " + near, "");
        }
        return number;
    }
}
