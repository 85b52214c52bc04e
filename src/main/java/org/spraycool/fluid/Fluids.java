package org.spraycool.fluid;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spraycool.base.InvalidCaseException;

/** The fluids that a case can name. Names match whatever their letter case, hyphens and spaces. */
public final class Fluids {
    /** Each fluid's name, and then its aliases. */
    private static final List<List<String>> NAMES = FluidFile.blocks("index").get(0).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();

    /** A fluid is read on first use, since a run needs only one. */
    private static final Map<String, FluidFile> READ = new ConcurrentHashMap<>();

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{Nd}]");

    private Fluids() {}

    public static List<Fluid> all() {
        return names().stream().map(name -> resolve(name, Map.of())).toList();
    }

    public static List<String> names() {
        return NAMES.stream().map(names -> names.get(0)).toList();
    }

    public static Optional<Fluid> named(String name) {
        return namesOf(name).map(names -> new Fluid(names.get(0), data(names.get(0)), Map.of()));
    }

    static FluidFile data(String name) {
        return READ.computeIfAbsent(folded(name), FluidFile::read);
    }

    /** The name of the built-in fluid that goes by this one, and then its aliases. */
    public static Optional<List<String>> namesOf(String name) {
        return NAMES.stream()
                .filter(names -> names.stream().map(Fluids::folded).anyMatch(folded(name)::equals))
                .findFirst();
    }

    /**
     * The built-in fluid of this name with the given properties replaced, or a new fluid if the name is not built in.
     *
     * @throws InvalidCaseException if a new fluid lacks a property
     */
    public static Fluid resolve(String name, Map<Property, Double> given) {
        Optional<Fluid> builtIn = named(name);
        if (builtIn.isPresent()) {
            return changed(builtIn.get().name(), builtIn.get().data(), given);
        }
        String others = "one of " + String.join(", ", names());
        InvalidCaseException.require(
                !given.isEmpty(),
                "fluid.name",
                "there is no fluid named '" + name + "'",
                "Choose " + others + ", or define it under fluid.properties.");
        require(given, Property.LIQUID, "'" + name + "' is not built in, so it needs ", ", or choose " + others);
        return changed(name, FluidFile.NONE, given);
    }

    static Fluid changed(String name, FluidFile data, Map<Property, Double> given) {
        if (!data.boils() && !Collections.disjoint(given.keySet(), Property.BOILING)) {
            require(given, Property.BOILING, "to boil, " + name + " also needs ", "");
        }
        return new Fluid(name, data, Map.copyOf(given));
    }

    private static void require(Map<Property, Double> given, List<Property> needed, String cause, String alternative) {
        String missing = needed.stream()
                .filter(property -> !given.containsKey(property))
                .map(Property::key)
                .collect(Collectors.joining(", "));
        InvalidCaseException.require(
                missing.isEmpty(),
                "fluid.properties",
                cause + missing,
                "Add what is missing under fluid.properties" + alternative + ".");
    }

    private static String folded(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
