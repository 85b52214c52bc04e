package org.spraycool.fluid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.ValidRange;

/**
 * A fluid's data, as {@code src/tools/fluids/tabulate.py} writes those that are packaged with the program. Blank lines
 * separate three blocks: {@code key: value} lines, the table along the saturation line, and the table of the dilute gas.
 */
record FluidFile(Map<String, String> facts, PropertyTable saturated, PropertyTable gas) {
    /** Of a fluid that the case defines by constants alone. */
    static final FluidFile NONE = new FluidFile(Map.of(), PropertyTable.EMPTY, PropertyTable.EMPTY);

    static FluidFile read(String stem) {
        List<List<String>> blocks = blocks(stem);
        return new FluidFile(
                blocks.get(0).stream()
                        .map(line -> line.split(": ", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                new PropertyTable(blocks.get(1)),
                blocks.size() > 2 ? new PropertyTable(blocks.get(2)) : PropertyTable.EMPTY);
    }

    /** The lines of each block of a packaged file, without comments. */
    static List<List<String>> blocks(String stem) {
        try (InputStream stream = Objects.requireNonNull(FluidFile.class.getResourceAsStream(stem + ".txt"), stem)) {
            return Stream.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n\r?\n", -1))
                    .map(block ->
                            block.lines().filter(line -> !line.startsWith("#")).toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(facts.get(key));
    }

    /** NaN if it is not stated. */
    double number(String key) {
        return text(key).map(Double::parseDouble).orElse(Double.NaN);
    }

    boolean boils() {
        return !Double.isNaN(vapourPressure(0));
    }

    double vapourPressure(double temperature) {
        return saturated.at(temperature).get(FluidTable.PRESSURE, Double.NaN);
    }

    double boilingPoint(double pressure) {
        return saturated.temperatureOf(FluidTable.PRESSURE, pressure);
    }

    /** The temperatures that the data cover, in °C, as the range of a quantity. */
    ValidRange trusted(String quantity) {
        return new ValidRange(quantity, Math.rint(number("trusted_from")), Math.rint(number("trusted_to")), "°C");
    }
}
