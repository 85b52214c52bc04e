package org.spraycool.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spraycool.format.result.FieldSink;

/** A result's fields in memory, by their paths. */
final class CollectedFields implements FieldSink {
    final Map<String, Supplier<DataField>> arrays = new LinkedHashMap<>();
    final Map<String, List<String>> names = new LinkedHashMap<>();

    @Override
    public void numbers(String path, String unit, double[] values, int[] shape) {
        arrays.put(path, () -> new DataField(unit, values, shape));
    }

    /** A video's stacks are large, so only one that is asked for is gathered. */
    @Override
    public void stack(String path, String unit, int[] shape, IntFunction<double[]> maps) {
        Supplier<double[]> all = () -> IntStream.range(0, shape[0])
                .mapToObj(maps)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        arrays.put(path, () -> new DataField(unit, all.get(), shape));
    }

    @Override
    public void indices(String path, int[] values, int[] shape) {
        numbers(path, "1", Arrays.stream(values).asDoubleStream().toArray(), shape);
    }

    @Override
    public void texts(String path, List<String> texts) {
        names.put(path, List.copyOf(texts));
    }

    @Override
    public void attribute(String group, String name, String text) {
        texts(group + name, List.of(text));
    }
}
