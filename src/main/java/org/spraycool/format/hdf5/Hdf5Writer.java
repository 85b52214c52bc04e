package org.spraycool.format.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.Utils;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.spraycool.format.Program;
import org.spraycool.format.result.FieldSink;
import org.spraycool.format.stack.ScratchFile;
import org.spraycool.wall.interval.FilmConstants;

/** Writes {@code results.h5}. Every dataset of numbers carries a {@code units} attribute, and text is UTF-8. */
public record Hdf5Writer(WritableGroup root, List<MapStack> stacks) implements FieldSink {
    private static final String UNITS = "units";

    /** A stack whose place in the file is still blank. */
    record MapStack(String path, int count, IntFunction<double[]> maps) {}

    /** A file whose root names the program and the format's version, and holds the case and the fields. */
    public static void write(Path path, String caseText, Consumer<FieldSink> fields) throws IOException {
        List<MapStack> stacks = new ArrayList<>();
        try (WritableHdfFile file = HdfFile.write(path)) {
            file.putAttribute("format_version", Program.FORMAT_VERSION);
            file.putAttribute("program", Program.NAME);
            file.putAttribute("version", Program.version());
            file.putAttribute("wall_constants", FilmConstants.FITTED.describe());
            file.putDataset("case", caseText);
            fields.accept(new Hdf5Writer(file, stacks));
        } catch (HdfException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException failure) {
                    throw failure;
                }
            }
            throw e;
        }
        if (stacks.isEmpty()) {
            return;
        }
        // The stacks are written side by side: the first map of each, then the second, and so on.
        int most = stacks.stream().mapToInt(MapStack::count).max().orElseThrow();
        try (HdfFile file = new HdfFile(path);
                FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            for (int map = 0; map < most; map++) {
                for (MapStack stack : stacks) {
                    if (map < stack.count) {
                        ContiguousDataset dataset = (ContiguousDataset) file.getDatasetByPath(stack.path);
                        long start = dataset.getDataAddress() + dataset.getSizeInBytes() / stack.count * map;
                        ScratchFile.write(channel, start, stack.maps.apply(map));
                    }
                }
            }
        }
    }

    /** jhdf writes only whole arrays, so it is given one blank map many times, and the maps are written over those. */
    @Override
    public void stack(String path, String unit, int[] shape, IntFunction<double[]> maps) {
        float[][][] blank = new float[shape[0]][][];
        Arrays.fill(blank, new float[shape[1]][shape[2]]);
        put(path, blank).putAttribute(UNITS, unit);
        stacks.add(new MapStack(path, shape[0], maps));
    }

    @Override
    public void numbers(String path, String unit, double[] values, int[] shape) {
        put(path, nested(values, shape)).putAttribute(UNITS, unit);
    }

    @Override
    public void indices(String path, int[] values, int[] shape) {
        put(path, nested(values, shape)).putAttribute(UNITS, "1");
    }

    @Override
    public void texts(String path, List<String> texts) {
        put(path, texts.toArray(String[]::new));
    }

    @Override
    public void text(String path, String text) {
        put(path, text);
    }

    @Override
    public void attribute(String group, String name, String text) {
        group(group).putAttribute(name, text);
    }

    private WritableDataset put(String path, Object data) {
        int slash = path.lastIndexOf('/') + 1;
        return group(path.substring(0, slash)).putDataset(path.substring(slash), data);
    }

    private WritableGroup group(String path) {
        WritableGroup group = root;
        for (String name : path.split("/", -1)) {
            if (!name.isEmpty()) {
                group = group.getChildren().get(name) instanceof WritableGroup known ? known : group.putGroup(name);
            }
        }
        return group;
    }

    /** jhdf takes an array of several dimensions as arrays of arrays. */
    private static Object nested(Object flat, int[] shape) {
        Object nested = Array.newInstance(flat.getClass().getComponentType(), shape);
        int length = shape[shape.length - 1];
        for (int start = 0; start < Array.getLength(flat); start += length) {
            int[] index = Utils.linearIndexToDimensionIndex(start, shape);
            Object row = nested;
            for (int axis = 0; axis < shape.length - 1; axis++) {
                row = Array.get(row, index[axis]);
            }
            System.arraycopy(flat, start, row, 0, length);
        }
        return nested;
    }
}
