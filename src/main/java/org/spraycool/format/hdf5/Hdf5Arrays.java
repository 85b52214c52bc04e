package org.spraycool.format.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.stack.Slabs;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;

/** Opens HDF5 and netCDF-4 files, and reads another program's datasets with the conventions of netCDF and MATLAB applied. */
public record Hdf5Arrays(Dataset dataset, String file) {
    private static final int DEEPEST = 8;
    private static final long UNLIMITED = -1;

    /** What netCDF leaves in floating-point cells that were never written. */
    private static final double DEFAULT_FILL = 9.969209968386869e36;

    /** A group's or the file's attribute of these names holds for the datasets in it. */
    private static final Set<String> INHERITED = Set.of("program", "orientation", "h_on", "pitch");

    /** What the function makes of the file; an {@link InputException} if that cannot be read. */
    public static <T> T open(Path path, Function<HdfFile, T> reading) {
        try (HdfFile file = new HdfFile(path)) {
            return reading.apply(file);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw unread(path, e);
        }
    }

    /** The library's first complaint names any layout or filter that it lacks. */
    private static InputException unread(Path path, Throwable fault) {
        return fault.getCause() != null
                ? unread(path, fault.getCause())
                : Place.of(path.toString())
                        .error(
                                "the jhdf library cannot read this HDF5 file (" + fault.getMessage() + ")",
                                "Rewrite it with 'h5repack -f NONE -l CONTI IN.h5 OUT.h5', or save it with h5py's default settings."
                                        + " If other programs cannot open it either, it was cut short: copy it again.");
    }

    /** What the function makes of the file's numeric datasets and texts, which can be read until it returns. */
    public static <T> T read(Path path, Function<List<StoredArray>, T> reading) {
        return open(path, file -> {
            List<Dataset> all = datasets(file, 0).toList();
            Map<Long, String> paths =
                    all.stream().collect(Collectors.toMap(Node::getAddress, Node::getPath, (a, b) -> a));
            return reading.apply(all.stream()
                    .map(dataset -> new Hdf5Arrays(dataset, path.toString()))
                    .filter(Hdf5Arrays::hasContent)
                    .map(array -> array.stored(paths))
                    .toList());
        });
    }

    private static Stream<Dataset> datasets(Group group, int depth) {
        return group.getChildren().values().stream()
                .filter(node -> !node.isLink() && !node.getName().startsWith("#"))
                .flatMap(node -> node instanceof Group inner && depth < DEEPEST
                        ? datasets(inner, depth + 1)
                        : Stream.of(node).filter(Dataset.class::isInstance).map(Dataset.class::cast));
    }

    /** netCDF stores a dimension that has no coordinates as a dataset too, and says so in its NAME. */
    private boolean hasContent() {
        Class<?> type = dataset.getJavaType();
        return !dataset.isEmpty()
                && !attribute(dataset, "NAME").orElse("").contains("not a netCDF variable")
                && (type.isPrimitive()
                        || Number.class.isAssignableFrom(type)
                        || (type == String.class && dataset.isScalar()));
    }

    private StoredArray stored(Map<Long, String> paths) {
        int[] lengths = dataset.getDimensions();
        String[] axes = attribute(dataset, "DIMENSION_LABELS").orElse("").split(", ", -1);
        List<String> names = new ArrayList<>(
                axes.length == lengths.length ? List.of(axes) : Collections.nCopies(lengths.length, ""));
        Attribute scales = dataset.getAttribute("DIMENSION_LIST");
        if (scales != null && scales.getData() instanceof Object[] lists && lists.length == lengths.length) {
            for (int axis = 0; axis < lists.length; axis++) {
                if (lists[axis] instanceof long[] addresses && addresses.length > 0) {
                    names.set(axis, paths.getOrDefault(addresses[0], ""));
                }
            }
        }
        boolean columnMajor = dataset.getAttribute("MATLAB_class") != null
                || dataset.getParent().getAttribute("OCTAVE_NEW_FORMAT") != null;
        return new StoredArray(file, dataset.getPath(), lengths, columnMajor, names, this::setting, this::numbers);
    }

    private Optional<String> setting(String name) {
        if (name.equals(StoredArray.TEXT)) {
            return text();
        }
        return INHERITED.contains(name) ? inherited(dataset, name) : attribute(dataset, name);
    }

    private static Optional<String> inherited(Node node, String name) {
        return attribute(node, name)
                .or(() -> Optional.ofNullable(node.getParent()).flatMap(group -> inherited(group, name)));
    }

    /** MATLAB stores a text as the numbers of its characters. */
    private Optional<String> text() {
        if (attribute(dataset, "MATLAB_class").equals(Optional.of("char"))) {
            return Optional.of(IntStream.range(0, (int) dataset.getSize())
                    .mapToDouble(numbers())
                    .mapToObj(code -> Character.toString((int) code))
                    .collect(Collectors.joining()));
        }
        return dataset.getJavaType() == String.class
                ? Optional.of(dataset.getData().toString())
                : Optional.empty();
    }

    /** An attribute as text. */
    public static Optional<String> attribute(Node node, String name) {
        return Optional.ofNullable(node.getAttribute(name))
                .map(Attribute::getData)
                .map(data -> data.getClass().isArray()
                        ? IntStream.range(0, Array.getLength(data))
                                .mapToObj(i -> String.valueOf(Array.get(data, i)))
                                .collect(Collectors.joining(", "))
                        : data.toString());
    }

    /** By the CF conventions, missing and invalid values are found first, and packed integers are then scaled. */
    private IntToDoubleFunction numbers() {
        if (dataset instanceof ChunkedDataset chunked) {
            requireReadable(chunked);
        }
        Slabs stored = Slabs.of(dataset);
        double scale = number("scale_factor").findFirst().orElse(1);
        double base = number("add_offset").findFirst().orElse(0);
        double[] gaps = Stream.of(number("_FillValue"), number("missing_value"), DoubleStream.of(DEFAULT_FILL))
                .flatMapToDouble(some -> some)
                .toArray();
        double[] range = number("valid_range").toArray();
        double least = number("valid_min").findFirst().orElse(range.length == 2 ? range[0] : Double.NaN);
        double most = number("valid_max").findFirst().orElse(range.length == 2 ? range[1] : Double.NaN);
        double wrap = attribute(dataset, "_Unsigned").orElse("").equalsIgnoreCase("true")
                ? Math.pow(2, 8 * dataset.getDataType().getSize())
                : 0;
        return i -> {
            double raw = stored.applyAsDouble(i);
            for (double gap : gaps) {
                if ((float) raw == (float) gap) {
                    return Double.NaN;
                }
            }
            double value = raw < 0 ? raw + wrap : raw;
            return (float) value < (float) least || (float) value > (float) most ? Double.NaN : value * scale + base;
        };
    }

    private DoubleStream number(String name) {
        return attribute(dataset, name).stream()
                .flatMap(list -> Arrays.stream(list.split(", ", -1)))
                .mapToDouble(Double::parseDouble);
    }

    /**
     * HDF5 1.10's array indexes number the chunks within the maximum shape, with an unlimited axis first. jhdf 0.13
     * numbers them within the present shape, and so scrambles them. It also reads a chunk never written as zeros.
     */
    private void requireReadable(ChunkedDataset chunked) {
        Place place = Place.of(file + ":" + dataset.getPath());
        int[] shape = dataset.getDimensions();
        int[] chunk = chunked.getChunkDimensions();
        long[] most = dataset.getMaxSize();
        int chunks = Utils.totalChunks(shape, chunk);
        long unlimited =
                Arrays.stream(most).filter(length -> length == UNLIMITED).count();
        boolean hasRoom =
                IntStream.range(most[0] == UNLIMITED ? 1 : 0, shape.length).anyMatch(axis -> most[axis] != shape[axis]);
        if (dataset instanceof ChunkedDatasetV4 && hasRoom && (unlimited == 0 || (unlimited == 1 && chunks > 1))) {
            throw place.error(
                    "its layout cannot be read reliably: HDF5 1.10 chunks (libver 'latest') with room to grow, to "
                            + Arrays.toString(most).replace("-1", "unlimited"),
                    "Save it without maxshape, or rewrite the file with 'h5repack -l CONTI'.");
        }
        for (int index = 0; index < chunks; index++) {
            int[] offset = Utils.chunkIndexToChunkOffset(index, chunk, shape);
            try {
                chunked.getRawChunkBuffer(offset);
            } catch (RuntimeException e) {
                throw place.error(
                        "its chunk at " + Arrays.toString(offset) + " was never written, or cannot be found",
                        "Write the whole dataset, with NaN where there is no reading.");
            }
        }
    }
}
