package org.spraycool.format.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Spelling;

/** The values given for a verb's options. Each is checked when this is made, before any work starts. */
public final class OptionValues {
    private static final String NEGATION = "no-";

    private final List<Option<?>> options;
    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    /**
     * Checks what was given.
     *
     * @param given the texts under each option's name, or under {@code no-NAME} to negate it
     * @param directory where relative paths start
     */
    public OptionValues(List<Option<?>> options, Map<String, List<String>> given, Path directory) {
        this.options = options;
        given.forEach((name, values) -> values.forEach(value -> add(name, value, directory)));
        for (Option<?> option : options) {
            InputException.require(
                    has(option) || !option.is(Trait.REQUIRED), option.spelled() + " is missing", option.help());
        }
    }

    private void add(String name, String text, Path directory) {
        List<String> names = options.stream().map(Option::name).toList();
        Option<?> option = options.stream()
                .filter(each ->
                        name.equals(each.name()) || (each.is(Trait.NEGATABLE) && name.equals(NEGATION + each.name())))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "there is no option '" + name + "'", Spelling.advice(name, "Options", names)));
        // Usually an unset shell variable, and never meant as the current directory.
        InputException.require(
                !option.is(Trait.PATH) || !text.isEmpty(),
                option.spelled() + ": the path is empty",
                "Check its variable.");
        Object value = option.parser().apply(text);
        List<String> known = texts.computeIfAbsent(option.name(), key -> new ArrayList<>());
        InputException.require(
                known.isEmpty() || option.is(Trait.REPEATED),
                option.spelled() + " is given more than once",
                "Give it once.");
        if (value instanceof Path path) {
            known.add(directory.resolve(path).toString());
        } else if (value instanceof Boolean on && !name.equals(option.name())) {
            known.add(Boolean.toString(!on));
        } else {
            known.add(text);
        }
    }

    /** Whether the user gave it. */
    public boolean has(Option<?> option) {
        return texts.containsKey(option.name());
    }

    /** The value of an option that has a default, or is required. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow();
    }

    /** The value given, or else the default. */
    public <T> Optional<T> find(Option<T> option) {
        return all(option).stream().findFirst().or(() -> option.defaultText().map(option.parser()));
    }

    public OptionalDouble findDouble(Option<Double> option) {
        return find(option).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public OptionalInt findInt(Option<Integer> option) {
        return find(option).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** Each value given, in order. */
    public <T> List<T> all(Option<T> option) {
        return written(option.name()).stream().map(option.parser()).toList();
    }

    /** Refuses any of the options that was given, since it has no use here. */
    public void refuse(List<? extends Option<?>> unused, String reason) {
        for (Option<?> option : unused) {
            InputException.require(!has(option), option.spelled() + " " + reason, "Leave it out.");
        }
    }

    /** The logs, maps and tables of runs that were given. */
    public List<Path> dataFiles() {
        return options.stream()
                .filter(option -> option.is(Trait.DATA))
                .flatMap(option -> written(option.name()).stream())
                .map(Path::of)
                .toList();
    }

    /** What was written for the option of this name, if the verb has one. */
    public List<String> written(String name) {
        return List.copyOf(texts.getOrDefault(name, List.of()));
    }
}
