package org.spraycool.format.stack;

import java.awt.image.Raster;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.openlca.npy.Npy;
import org.openlca.npy.NpyFormatException;
import org.openlca.npy.NpyHeader;
import org.openlca.npy.dict.NpyHeaderDict;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Opens a NumPy, TIFF or MATLAB file as arrays. The frames of the first two are read as they are asked for. */
public final class StackFile {
    private static final String NUMPY_ADVICE = "Save np.ascontiguousarray(stack) with np.save, indexed [frame, y, x].";
    private static final String TIFF_ADVICE =
            "Save a plain TIFF with one number for each pixel, not a BigTIFF and with no"
                    + " predictor; or a folder of frames, HDF5 or .npy.";

    private StackFile() {}

    /** What the function makes of a {@code .npy} file, which can be read until it returns. */
    public static <T> T numpy(Path path, Function<List<StoredArray>, T> reading) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            NpyHeader header = NpyHeader.read(file.getChannel());
            NpyHeaderDict layout = header.dict();
            int[] shape = layout.dimensions() == 0 ? new int[] {1} : layout.shape();
            long size = Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
            boolean fortran = layout.hasFortranOrder();
            if (size == 0
                    || file.length()
                            < header.dataOffset() + size * layout.dataType().size()) {
                throw new IOException("it is empty or cut short");
            } else if (fortran && shape.length > 2) {
                throw new IOException("it is in Fortran's order, so its frames cannot be read one by one");
            }
            int slab = (int) (shape.length > 2 ? size / shape[0] : size);
            Slabs values = new Slabs(
                    slab,
                    frame -> Npy.readRange(file, header, slab, frame * slab)
                            .asDoubleArray()
                            .data());
            return reading.apply(List.of(array(path, "/array", shape, fortran, "", values)));
        } catch (IOException | NpyFormatException e) {
            throw unread(path, "NumPy", e, NUMPY_ADVICE);
        }
    }

    /** The same for a TIFF file, of which each page is a frame. */
    public static <T> T tiff(Path path, Function<List<StoredArray>, T> reading) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            reader.setInput(in, false, true);
            int[] shape = {reader.getNumImages(true), reader.getHeight(0), reader.getWidth(0)};
            Slabs values = new Slabs(shape[1] * shape[2], page -> page(path, reader, page, shape[1], shape[2]));
            return reading.apply(List.of(array(path, "/array", shape, false, "", values)));
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw unread(path, "TIFF", e, TIFF_ADVICE);
        } finally {
            reader.dispose();
        }
    }

    private static double[] page(Path path, ImageReader reader, int page, int rows, int columns) {
        try {
            Raster raster = reader.read(page).getRaster();
            if (raster.getNumBands() > 1) {
                throw new IOException("it holds colours, not temperatures");
            } else if (raster.getHeight() != rows || raster.getWidth() != columns) {
                throw new IOException("the frames differ in size: page " + (page + 1) + " has " + raster.getHeight()
                        + " rows of " + raster.getWidth() + ", but the first has " + rows + " rows of " + columns);
            }
            return raster.getSamples(0, 0, columns, rows, 0, new double[rows * columns]);
        } catch (IOException e) {
            throw unread(path, "TIFF", e, TIFF_ADVICE);
        }
    }

    /** The real matrices and texts in MATLAB's versions 5 to 7, which it and SciPy save by default. Version 7.3 is HDF5. */
    public static List<StoredArray> matlab(Path path) {
        List<StoredArray> arrays = new ArrayList<>();
        try {
            for (MatFile.Entry entry : Mat5.readFromFile(path.toFile()).getEntries()) {
                collect(path, "/" + entry.getName(), entry.getValue(), arrays);
            }
        } catch (IOException | RuntimeException e) {
            throw unread(path, "MATLAB", e, "Save the map alone, as with save('map.mat', 'T').");
        }
        return arrays;
    }

    /** Single structures are looked into. */
    private static void collect(Path file, String path, Array array, List<StoredArray> found) {
        if (array instanceof Struct struct && array.getNumElements() == 1) {
            struct.getFieldNames().forEach(name -> collect(file, path + "/" + name, struct.get(name), found));
        } else if (array instanceof Matrix matrix && !matrix.isComplex()) {
            found.add(array(file, path, array.getDimensions(), true, "", matrix::getDouble));
        } else if (array instanceof Char text && array.getNumRows() == 1) {
            found.add(array(file, path, array.getDimensions(), true, text.getString(), text::getChar));
        }
    }

    /** These formats have no attributes, and no names for axes. */
    private static StoredArray array(
            Path file, String path, int[] shape, boolean columnMajor, String text, IntToDoubleFunction values) {
        int[] stored = IntStream.range(0, shape.length)
                .map(axis -> shape[columnMajor ? shape.length - 1 - axis : axis])
                .toArray();
        List<String> axes = Collections.nCopies(shape.length, "");
        Function<String, Optional<String>> attributes =
                name -> Optional.of(text).filter(any -> name.equals(StoredArray.TEXT));
        return new StoredArray(file.toString(), path, stored, columnMajor, axes, attributes, () -> values);
    }

    private static InputException unread(Path path, String format, Exception cause, String advice) {
        return Place.of(path.toString())
                .error(
                        "this " + format + " file cannot be read: " + cause.getMessage(),
                        advice + " Copy it again if it was cut short.");
    }
}
