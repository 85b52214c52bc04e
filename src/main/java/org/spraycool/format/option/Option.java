package org.spraycool.format.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spraycool.format.casefile.key.ChoiceKind;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.text.InputException;
import org.spraycool.units.Dimension;

/**
 * An option of a verb. The command line, its help, the library and Python all take it from this declaration.
 *
 * @param name as on the command line, without the dashes
 * @param label stands for the value in the help
 * @param parser turns what the user wrote into the value, or throws an {@link InputException}
 * @param defaultText the value if none is given, as a user would write it
 */
public record Option<T>(
        String name,
        String label,
        String help,
        Function<String, T> parser,
        Optional<String> defaultText,
        Set<Trait> traits) {

    /** How an option is given. */
    public enum Trait {
        /** It takes no value. */
        FLAG,
        /** A flag that {@code --no-NAME} turns off. */
        NEGATABLE,
        PATH,
        /** A log, map or table of runs, after which the default directory of results is named. */
        DATA,
        REPEATED,
        /** It has no name on the command line. A study has at most one, which follows the case. */
        POSITIONAL,
        REQUIRED
    }

    public static <T> Option<T> of(String name, String label, String help, Function<String, T> parser) {
        return new Option<>(name, label, help, parser, Optional.empty(), Set.of());
    }

    /** Its value is read as that of a case key of this kind is. */
    public static <T> Option<T> of(String name, String label, Kind<T> kind, String help) {
        return of(name, label, help, text -> kind.read(Value.of("--" + name, text)));
    }

    public static Option<String> text(String name, String label, String help) {
        return of(name, label, help, text -> text);
    }

    /** Off unless it is given. */
    public static Option<Boolean> flag(String name, String help) {
        return new Option<>(name, "", help, toggle(name, help).parser, Optional.of("false"), Set.of(Trait.FLAG));
    }

    /** Turned on by {@code --NAME} and off by {@code --no-NAME}. */
    public static Option<Boolean> toggle(String name, String help) {
        return of(name, "", ChoiceKind.TRUTH, help).with(Trait.FLAG, Trait.NEGATABLE);
    }

    public static Option<Path> path(String name, String label, String help) {
        Function<String, Path> parser = text -> {
            try {
                return Path.of(text);
            } catch (InvalidPathException e) {
                throw InputException.of("'" + text + "' cannot be a file's name here", "Check its characters.");
            }
        };
        return of(name, label, help, parser).with(Trait.PATH);
    }

    public static Option<Integer> count(String name, String label, int least, int most, String help) {
        return of(name, label, new CountKind(least, most).map((count, value) -> count.intValue()), help);
    }

    /** A quantity above zero, in SI. */
    public static Option<Double> positive(String name, String label, Dimension dimension, String help) {
        return of(name, label, QuantityKind.positive(dimension), help);
    }

    /** A quantity that may be zero, in SI. An uncertainty may be written with its ±. */
    public static Option<Double> amount(String name, String label, Dimension dimension, String help) {
        Option<Double> unsigned = of(name, label, QuantityKind.notNegative(dimension), help);
        return of(name, label, help, text -> unsigned.parser.apply(text.replaceFirst("^\\s*(±|\\+/?-)", "")));
    }

    /** A fraction below 1. A bare 0.5 could be half or half a per cent, so the sign is required. */
    public static Option<Double> percentage(String name, String help) {
        Option<Double> amount = amount(name, "PERCENT", Dimension.NUMBER, help);
        return of(name, "PERCENT", help, text -> {
            double value = amount.parser().apply(text);
            boolean clear = value == 0 || (text.contains("%") && value < 1);
            check(clear, name, text, "Give a percentage below 100 with its sign, as in 2%.");
            return value;
        });
    }

    /** One of an enum's constants, spelled as in the results. */
    public static <E extends Enum<E>> Option<E> choice(String name, E[] choices, String help) {
        ChoiceKind<E> kind = ChoiceKind.of(choices);
        return of(name, String.join("|", kind.words()), kind, help);
    }

    /** For a parser of a study's own: the quantity that the text gives, in SI. */
    public static double si(String name, String text, Dimension dimension) {
        return QuantityKind.any(dimension).read(Value.of("--" + name, text));
    }

    /** For a parser of a study's own: refuses the text unless the condition holds. */
    public static void check(boolean holds, String name, String text, String advice) {
        InputException.require(holds, "--" + name + " is " + (text.isBlank() ? "empty" : text), advice);
    }

    public Option<T> byDefault(String text) {
        return new Option<>(name, label, help, parser, Optional.of(text), traits);
    }

    public Option<T> with(Trait... more) {
        Set<Trait> all = new HashSet<>(traits);
        all.addAll(List.of(more));
        return new Option<>(name, label, help, parser, defaultText, Set.copyOf(all));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** As messages name it. */
    public String spelled() {
        return is(Trait.POSITIONAL) ? label : "--" + name;
    }
}
