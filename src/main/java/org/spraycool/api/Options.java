package org.spraycool.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A verb's options, by their names on the command line without the dashes. It is immutable. The verb checks them, and a
 * bad one is a {@link BadInputException}.
 */
public final class Options {
    private final Map<String, List<String>> values;

    private Options(Map<String, List<String>> values) {
        this.values = values;
    }

    public static Options none() {
        return new Options(Map.of());
    }

    /** A copy with one more option, written with its unit: {@code with("hold", "90 s")}. Some may be repeated. */
    public Options with(String name, String value) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        more.put(
                name,
                Stream.concat(values.getOrDefault(name, List.of()).stream(), Stream.of(value))
                        .toList());
        return new Options(more);
    }

    /** A copy with a flag turned on or off. */
    public Options with(String name, boolean on) {
        return with(name, Boolean.toString(on));
    }

    /** A copy with an option that names a file. */
    public Options with(String name, Path file) {
        return with(name, file.toString());
    }

    Map<String, List<String>> values() {
        return values;
    }
}
