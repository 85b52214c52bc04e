package org.spraycool.fluid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ValidRange;

/**
 * A fluid's data, as {@code src/tools/fluids/tabulate.py} writes those that are packaged with the program. Blank lines
 * separate three blocks: {@code key: value} lines, the table along the saturation line, and the table of the dilute gas.
 */
record FluidFile(Map<String, String> facts, Map<String, PropertyCurve> saturated, Map<String, PropertyCurve> gas) {
    /** Of a fluid that the case defines by constants alone. */
    static final FluidFile NONE = new FluidFile(Map.of(), Map.of(), Map.of());

    static FluidFile read(String stem) {
        List<List<String>> blocks = blocks(stem);
        return new FluidFile(
                blocks.get(0).stream()
                        .map(line -> line.split(": ", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                curves(blocks.get(1)),
                blocks.size() > 2 ? curves(blocks.get(2)) : Map.of());
    }

    /** From comma-separated lines: the headings, then rows that start with a rising temperature in °C. */
    private static Map<String, PropertyCurve> curves(List<String> lines) {
        List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
        IntFunction<double[]> column =
                at -> MapArithmetic.of(rows.size() - 1, row -> Double.parseDouble(rows.get(row + 1)[at]));
        double[] kelvin = Arrays.stream(column.apply(0)).map(Celsius::toKelvin).toArray();
        Map<String, PropertyCurve> curves = new HashMap<>();
        for (int at = 1; at < rows.get(0).length; at++) {
            curves.put(rows.get(0)[at], new PropertyCurve(kelvin, column.apply(at), DoubleUnaryOperator.identity()));
        }
        return curves;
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
        return saturated.containsKey(FluidTable.PRESSURE);
    }

    /** Of a fluid that boils. */
    PropertyCurve vapourPressure() {
        return Objects.requireNonNull(saturated.get(FluidTable.PRESSURE));
    }

    /** The nearest temperature at which every property along the saturation line is known. */
    double nearest(double temperature) {
        double within = temperature;
        for (PropertyCurve curve : saturated.values()) {
            within = curve.nearest(within);
        }
        return within;
    }

    /** The temperatures that the data cover, in °C, as the range of a quantity. */
    ValidRange trusted(String quantity) {
        double from = text("trusted_from").map(Double::parseDouble).orElse(Celsius.fromKelvin(nearest(0)));
        double to = text("trusted_to").map(Double::parseDouble).orElse(Celsius.fromKelvin(nearest(Double.MAX_VALUE)));
        return new ValidRange(quantity, Math.rint(from), Math.rint(to), "°C");
    }
}
