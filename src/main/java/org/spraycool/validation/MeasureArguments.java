package org.spraycool.validation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;

/** A measure's name and its arguments, as a manifest row gives them. Each call takes the next one. */
public final class MeasureArguments {
    private final List<String> words;
    private int next;

    MeasureArguments(List<String> nameAndArguments) {
        words = nameAndArguments;
    }

    public String text() {
        return take("word", word -> word);
    }

    public double number() {
        return take("number", Double::valueOf);
    }

    public int count() {
        return take("whole number", Integer::valueOf);
    }

    public Fluid fluid() {
        return Fluids.resolve(text(), Map.of());
    }

    /** All the words that are left: a case file, and then its overrides. */
    public Case caseFile(Bench bench) {
        return bench.load(text(), rest().toArray(String[]::new));
    }

    /** All the words that are left. */
    public List<String> rest() {
        List<String> rest = words.subList(next, words.size());
        next = words.size();
        return rest;
    }

    void requireAllTaken() {
        InputException.require(next == words.size(), words.get(0) + " has no use for " + rest(), "");
    }

    private <T> T take(String wanted, Function<String, T> parser) {
        InputException.require(next < words.size(), words.get(0) + " needs a further argument: " + wanted, "");
        String word = words.get(next++);
        try {
            return parser.apply(word);
        } catch (NumberFormatException e) {
            throw InputException.of("the argument '" + word + "' is no " + wanted, "");
        }
    }
}
