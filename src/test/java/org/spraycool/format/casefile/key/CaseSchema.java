package org.spraycool.format.casefile.key;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.spraycool.format.casefile.section.CalibrationSection;
import org.spraycool.format.casefile.section.CaseSection;
import org.spraycool.format.casefile.section.FluidTableSection;
import org.spraycool.units.Dimension;

/** The JSON Schema of a case file, for completion and checking in an editor. */
public final class CaseSchema {
    private CaseSchema() {}

    /** The schema (draft 7), made from the same declarations as the reader. */
    public static String json() {
        JsonObject schema = new JsonObject();
        schema.addProperty("$schema", "http://json-schema.org/draft-07/schema#");
        schema.addProperty("title", "spraycool case");
        for (Map.Entry<String, JsonElement> member : of(CaseSection.KIND).entrySet()) {
            schema.add(member.getKey(), member.getValue());
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    private static JsonObject type(String name) {
        JsonObject schema = new JsonObject();
        schema.addProperty("type", name);
        return schema;
    }

    private static JsonObject anyOf(JsonObject first, JsonObject second) {
        JsonArray forms = new JsonArray();
        forms.add(first);
        forms.add(second);
        JsonObject schema = new JsonObject();
        schema.add("anyOf", forms);
        return schema;
    }

    private static JsonObject object(List<Key<?>> keys) {
        JsonObject properties = new JsonObject();
        JsonArray required = new JsonArray();
        for (Key<?> key : keys) {
            JsonObject property = of(key.kind());
            property.addProperty(
                    "description",
                    key.description() + " Give " + key.kind().summary() + "."
                            + key.defaultText()
                                    .map(text -> " Default: " + text + ".")
                                    .orElse(""));
            properties.add(key.name(), property);
            if (key.required()) {
                required.add(key.name());
            }
        }
        JsonObject schema = type("object");
        schema.add("properties", properties);
        if (!required.isEmpty()) {
            schema.add("required", required);
        }
        schema.addProperty("additionalProperties", false);
        return schema;
    }

    private static JsonObject of(Kind<?> kind) {
        if (kind instanceof CompoundKind<?> compound) {
            JsonObject first = of(compound.parts().get(0));
            return switch (compound.form()) {
                case ANY_OF ->
                    compound.parts().size() == 1
                            ? first
                            : anyOf(first, of(compound.parts().get(1)));
                case LIST -> array(first);
                case NAMED -> named(first);
            };
        } else if (kind instanceof KeySection<?> section) {
            return section.shorthand()
                    .map(key -> anyOf(of(key.kind()), object(section.keys())))
                    .orElseGet(() -> object(section.keys()));

        } else if (kind instanceof RowsKind) {
            return anyOf(type("string"), array(of(kind.item(0).orElseThrow())));
        } else if (kind instanceof LinesKind) {
            return anyOf(type("string"), array(anyOf(of(TextKind.FREE), array(of(TextKind.FREE)))));
        } else if (kind instanceof TextKind) {
            return anyOf(type("string"), type("number"));
        } else if (kind instanceof CalibrationSection || kind instanceof FluidTableSection) {
            return anyOf(type("string"), type("object"));

        } else if (kind instanceof TupleKind tuple) {
            return tuple(tuple);
        } else if (kind instanceof ChoiceKind<?> choice) {
            return choice(choice);
        } else if (kind instanceof CountKind count) {
            return count(count);
        } else if (kind instanceof QuantityKind quantity) {
            return quantity(quantity);
        }
        throw new IllegalArgumentException("no schema for " + kind.getClass());
    }

    private static JsonObject named(JsonElement values) {
        JsonObject schema = type("object");
        schema.add("additionalProperties", values);
        return schema;
    }

    private static JsonObject array(JsonElement items) {
        JsonObject schema = type("array");
        schema.add("items", items);
        return schema;
    }

    private static JsonObject tuple(TupleKind tuple) {
        JsonArray items = new JsonArray();
        tuple.kinds().forEach(kind -> items.add(of(kind)));
        JsonObject schema = array(items);
        schema.addProperty("minItems", items.size());
        schema.addProperty("maxItems", items.size());
        return schema;
    }

    private static JsonObject choice(ChoiceKind<?> choice) {
        JsonArray allowed = new JsonArray();
        choice.meanings().keySet().forEach(word -> {
            switch (word) {
                case "true" -> allowed.add(true);
                case "false" -> allowed.add(false);
                default -> allowed.add(word);
            }
        });
        JsonObject schema = new JsonObject();
        schema.add("enum", allowed);
        return schema;
    }

    private static JsonObject count(CountKind count) {
        JsonObject schema = type("integer");
        if (count.min() != Long.MIN_VALUE) {
            schema.addProperty("minimum", count.min());
        }
        if (count.max() != Long.MAX_VALUE) {
            schema.addProperty("maximum", count.max());
        }
        return schema;
    }

    private static JsonObject quantity(QuantityKind quantity) {
        JsonObject withUnit = type("string");
        withUnit.addProperty("pattern", "^\\s*[-+−–]?[0-9.]+([eE][-+]?[0-9]+)?\\s*(1/|[^-+0-9.,eE\\s])");
        if (quantity.dimension() != Dimension.NUMBER) {
            return withUnit;
        }
        JsonObject number = type("number");
        if (Double.isFinite(quantity.min())) {
            number.addProperty(quantity.minAllowed() ? "minimum" : "exclusiveMinimum", quantity.min());
        }
        if (Double.isFinite(quantity.max())) {
            number.addProperty(quantity.maxAllowed() ? "maximum" : "exclusiveMaximum", quantity.max());
        }
        return anyOf(number, withUnit);
    }
}
