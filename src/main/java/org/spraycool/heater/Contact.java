package org.spraycool.heater;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A thermal resistance wherever two parts touch.
 *
 * @param resistance in m² K/W
 */
public record Contact(String first, String second, double resistance) {
    /** The two parts for a message, whichever comes first. */
    String describe() {
        return Stream.of(first, second).sorted().collect(Collectors.joining("' and '", "parts '", "'"));
    }
}
