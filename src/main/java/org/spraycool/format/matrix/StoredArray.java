package org.spraycool.format.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;

/**
 * A dataset of an HDF5 file or a variable of a MATLAB file, as the user of the program that wrote it sees it: MATLAB's
 * and Octave's matrices are stored column by column, and are turned back.
 *
 * @param path from the file's root, as in "/run/flux"
 * @param stored the lengths of its axes in the order of storage, the fastest last
 * @param axes for each of those, its name or the path of its coordinates; empty where the file gives neither
 * @param attributes as text; a variable that is a text has it under {@link #TEXT}, and no numbers
 * @param numbers reads the values, to be looked up in the order of storage
 */
public record StoredArray(
        String file,
        String path,
        int[] stored,
        boolean columnMajor,
        List<String> axes,
        Function<String, Optional<String>> attributes,
        Supplier<IntToDoubleFunction> numbers) {
    public static final String TEXT = "/text";

    private static final long MOST_VALUES = 50_000_000;

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The path of its group or structure, with a final slash. */
    public String group() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public Place place() {
        return Place.of(file + ":" + path);
    }

    public Optional<String> attribute(String name) {
        return attributes.apply(name).filter(text -> !text.isBlank());
    }

    /** The symbol of its unit, if it states one. */
    public Optional<String> unit() {
        return attribute("units").or(() -> attribute("unit")).map(UnitSpelling::standard);
    }

    public long size() {
        return Arrays.stream(stored).asLongStream().reduce(1, (a, b) -> a * b);
    }

    /** Without the axes of length 1. The last two are rows and columns, and any before them count frames. */
    public int[] shape() {
        int[] shape = Arrays.stream(stored).filter(length -> length != 1).toArray();
        int last = shape.length - 1;
        if (last > 0 && columnMajor) {
            int rows = shape[last];
            shape[last] = shape[last - 1];
            shape[last - 1] = rows;
        }
        return shape;
    }

    /** The values, to be looked up frame by frame and row by row, with NaN where there is no reading. */
    public IntToDoubleFunction inOrder() {
        IntToDoubleFunction read = numbers.get();
        int[] shape = shape();
        if (!columnMajor || shape.length < 2) {
            return read;
        }
        int[] order = new Orientation(true, false, false).order(shape[shape.length - 1], shape[shape.length - 2]);
        return i -> read.applyAsDouble(i - i % order.length + order[i % order.length]);
    }

    public double[] values() {
        requireRoom();
        return MapArithmetic.of((int) size(), inOrder());
    }

    /** For an array that is to be held in memory. */
    public void requireRoom() {
        if (size() > MOST_VALUES) {
            throw place().error("the dataset has " + size() + " values", "Crop or bin it.");
        }
    }
}
