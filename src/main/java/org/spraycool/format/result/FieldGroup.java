package org.spraycool.format.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spraycool.base.PlaneGrid;

/** A group of fields, as {@code results.h5} and the library hold them. An empty field is left out. */
public record FieldGroup(FieldSink sink, String path) {

    public FieldGroup group(String name) {
        return new FieldGroup(sink, path + name + "/");
    }

    /** For short text only: an attribute holds at most 64 kB. */
    public FieldGroup attribute(String name, String text) {
        sink.attribute(path, name, text);
        return this;
    }

    public FieldGroup text(String name, String text) {
        sink.text(path + name, text);
        return this;
    }

    /** Names that users chose go into a list like this one, since a path cannot hold every character. */
    public FieldGroup texts(String name, List<String> texts) {
        if (!texts.isEmpty()) {
            sink.texts(path + name, texts);
        }
        return this;
    }

    public FieldGroup column(String name, OutputUnit unit, double[] values) {
        return array(new Field(name, unit, values));
    }

    /** An array whose inner dimensions are given, as in {@code rows, columns}; its outer one follows from them. */
    public FieldGroup array(Field field, int... inner) {
        if (field.values().length > 0) {
            double[] values = field.unit().stored(field.values());
            sink.numbers(path + field.name(), field.unit().symbol(), values, shape(values.length, inner));
        }
        return this;
    }

    /** An array of {@code [map, y, x]} whose maps are made one at a time. */
    public FieldGroup stack(String name, OutputUnit unit, int[] shape, IntFunction<double[]> maps) {
        sink.stack(path + name, unit.symbol(), shape, map -> unit.stored(maps.apply(map)));
        return this;
    }

    public FieldGroup indices(String name, int[] values, int... inner) {
        sink.indices(path + name, values, shape(values.length, inner));
        return this;
    }

    /** The grid's edges, and each map indexed {@code [y, x]}. */
    public FieldGroup maps(PlaneGrid grid, List<Field> maps) {
        column("x_edges", OutputUnit.LENGTH, grid.xEdges());
        column("y_edges", OutputUnit.LENGTH, grid.yEdges());
        maps.forEach(map -> array(map, grid.columns()));
        return this;
    }

    private static int[] shape(int size, int[] inner) {
        int outer = size / Arrays.stream(inner).reduce(1, (a, b) -> a * b);
        return IntStream.concat(IntStream.of(outer), Arrays.stream(inner)).toArray();
    }
}
