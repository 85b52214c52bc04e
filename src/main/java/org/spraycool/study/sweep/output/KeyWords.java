package org.spraycool.study.sweep.output;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spraycool.format.casefile.KeyPath;
import org.spraycool.format.result.Field;

/** A case key as an axis names it: {@code nozzles.0.flow_rate} is "Flow rate of nozzle 0". */
public final class KeyWords {
    /** A list, one of its items by index or by name, and the key within that. */
    private static final Pattern ITEM = Pattern.compile(".*\\b(nozzle|part|face|contact|probe)s\\.([^.]+)\\.?(.*)");

    private static final Pattern COORDINATE = Pattern.compile("(?<=position|at|aim|centre|direction)\\.([012])$");
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("flux", "heat flux"),
            Map.entry("ambient", "ambient temperature"),
            Map.entry("at", "position"),
            Map.entry("cell", "cell size"),
            Map.entry("end", "end time"),
            Map.entry("step", "time step"),
            Map.entry("chf", "CHF"),
            Map.entry("chf_factor", "CHF factor"));

    private KeyWords() {}

    /** Words that are no key stay as they are. */
    public static String of(String key) {
        String path = COORDINATE
                .matcher(key.replace("[", ".").replace("]", ""))
                .replaceAll(axis -> "." + "xyz".charAt(Integer.parseInt(axis.group(1))));
        Matcher item = ITEM.matcher(path);
        String words = Arrays.stream((item.matches() ? item.group(3) : path)
                        .replaceAll("\\.name$", "")
                        .split("\\.", -1))
                .filter(word -> !word.matches("heater|time|material|properties"))
                .map(word -> WORDS.getOrDefault(word, word.replace('_', ' ')))
                .collect(Collectors.joining(" "));
        String text = words.isEmpty() ? key : words;
        if (item.matches() && !words.isEmpty()) {
            int index = KeyPath.index(item.group(2));
            text += " of " + (index < 0 ? item.group(2) : item.group(1) + " " + index);
        }
        return Field.capitalised(text);
    }

    /** A unit as it is printed, from the ASCII in which cases are written. */
    static String unit(String symbol) {
        return symbol.replace("deg", "°")
                .replaceAll("\\bum\\b", "µm")
                .replaceAll("(?<=m)\\^?2", "²")
                .replaceAll("(?<=m)\\^?3", "³");
    }
}
