package org.spraycool.study.compare.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.format.matrix.Frame;
import org.spraycool.format.matrix.MatrixFile;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.stack.ScratchFile;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.Shift;

/**
 * A picture or a video of temperature: one file of any number of frames, or a folder of numbered ones. The first frame
 * is read by the rules of any map, and the others are laid out as it is.
 *
 * @param source has the evenly spaced grid. A matrix is centred on the origin unless it has an offset.
 * @param frames in kelvin on that grid, with NaN where there is no reading
 */
public record TemperatureFrames(MapSource source, FrameStore frames, FrameTimes times) {

    /** No infrared camera reads more kelvins than this. */
    private static final double HOTTEST = 4000;

    private static final int MOST_PIXELS = 16_000_000;
    private static final int MOST_FRAMES = 100_000;
    private static final long MOST_READINGS = 2_000_000_000;

    /** What an inversion holds for each pixel of a frame. */
    private static final double BYTES_PER_PIXEL = 300;

    /** A file's name, parted round its last number. */
    private static final String NUMBERED = "^([^.].*?)??(\\d{1,18})(\\D*|\\.[a-zA-Z]\\w*)$";

    /** The facts come from {@link MapMetadata#ofTemperature}. Bad input is an {@link InputException}. */
    public static TemperatureFrames read(Path path, MapMetadata facts) {
        return Files.isDirectory(path)
                ? folder(path, facts)
                : only(path, facts, sheet -> of(source(sheet), sheet.times(), sheet::frame));
    }

    private static <T> T only(Path file, MapMetadata facts, Function<MapSheet, T> use) {
        List<T> pictures = MapSheet.read(file, facts, use);
        if (pictures.size() > 1) {
            throw Place.of(facts.file)
                    .error("the column 'position' parts the file into several pictures", "Keep one in a file.");
        }
        return pictures.get(0);
    }

    /** How a file's first frame is understood. */
    private static MapSource source(MapSheet sheet) {
        PlaneGrid grid = sheet.grid(Shift.NONE, () -> {
            throw sheet.error(
                    "nothing gives the size of a pixel",
                    "Give --pitch, or put a line such as '# pitch: 50 um' above the numbers.");
        });
        double[] kelvin = sheet.frame(0);
        if (2 * MapArithmetic.count(kelvin, value -> value < 0 || value > HOTTEST) > kelvin.length) {
            throw sheet.error(
                    "most of these temperatures are below absolute zero, or above 4,000 K",
                    "Check the unit, and export temperatures, not the camera's counts.");
        }
        return MapSource.of(sheet, kelvin, grid);
    }

    private static TemperatureFrames of(MapSource source, FrameTimes times, IntFunction<double[]> frames) {
        int pixels = source.grid().size();
        requireRoom(Place.of(source.file()), times.count(), pixels);
        FrameStore store = ScratchFile.of(times.count(), pixels);
        for (int frame = 0; frame < times.count(); frame++) {
            double[] kelvin = frames.apply(frame);
            // Cameras write 0 K for a dead pixel.
            for (int pixel = 0; pixel < pixels; pixel++) {
                kelvin[pixel] = kelvin[pixel] > 0 && kelvin[pixel] < Float.MAX_VALUE ? kelvin[pixel] : Double.NaN;
            }
            store.write(frame, 0, kelvin);
        }
        return new TemperatureFrames(source, store, times);
    }

    private static TemperatureFrames folder(Path folder, MapMetadata facts) {
        List<Path> files = series(folder);
        MapSource first = only(files.get(0), facts, TemperatureFrames::source);
        double[] clock = MapArithmetic.of(files.size(), frame -> number(files.get(frame)) - number(files.get(0)));
        IntFunction<double[]> frames = frame -> only(files.get(frame), facts, sheet -> single(sheet, first.grid()));
        return of(first, new FrameTimes(clock, Optional.empty()), frames);
    }

    private static long number(Path file) {
        return Long.parseLong(file.getFileName().toString().replaceFirst(NUMBERED, "$2"));
    }

    /** The folder's one series of files whose names differ only in a number, in the order of that number. */
    private static List<Path> series(Path folder) {
        Place place = Place.of(folder.toString());
        try (Stream<Path> files = Files.list(folder)) {
            Map<String, List<Path>> series = files.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches(NUMBERED))
                    .sorted(Comparator.comparingLong(TemperatureFrames::number))
                    .collect(Collectors.groupingBy(
                            file -> file.getFileName().toString().replaceFirst(NUMBERED, "$1N$3")));
            series.values().removeIf(some -> some.size() == 1);
            if (series.size() != 1) {
                throw place.error(
                        "this folder holds " + series.size() + " series of numbered frames: "
                                + new TreeSet<>(series.keySet()),
                        "Keep one series in it, with names that differ only in a number, such as frame_001.csv.");
            }
            return series.values().iterator().next();
        } catch (IOException e) {
            throw place.error("the folder cannot be read: " + e.getMessage(), "Check its permissions.");
        }
    }

    private static double[] single(MapSheet sheet, PlaneGrid first) {
        MapCells own = sheet.cells();
        if (sheet.times().count() > 1 || own.rows() != first.rows() || own.columns() != first.columns()) {
            throw sheet.error(
                    Text.format(
                            "the files differ in size, or hold several frames: this has %d of %d × %d, and the first is %d × %d",
                            sheet.times().count(), own.rows(), own.columns(), first.rows(), first.columns()),
                    "Export all frames with one window, and one in each file.");
        }
        return sheet.frame(0);
    }

    static void requireRoom(Place place, int frames, long pixels) {
        if (pixels > MOST_PIXELS || frames > MOST_FRAMES || frames * pixels > MOST_READINGS) {
            throw place.error(
                    Text.format(
                            "there are %,d frames of %,d pixels, and the limits are %,d frames, %,d pixels in each and %,d readings in all",
                            frames, pixels, MOST_FRAMES, MOST_PIXELS, MOST_READINGS),
                    "Crop or bin the picture, or cut the video into shorter ones.");
        }
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (BYTES_PER_PIXEL * pixels > heap) {
            throw place.error(
                    Text.format(
                            "a picture of %,d pixels needs %.2f GB of memory, but there is %.2f GB",
                            pixels, BYTES_PER_PIXEL * pixels / 1e9, heap / 1e9),
                    "Crop or bin it, or allow more with SPRAYCOOL_JAVA_OPTS=-Xmx and a size, such as -Xmx8g.");
        }
    }

    /**
     * Reads a matrix of this picture's shape, which runs as the picture does unless its file says otherwise. A pixel is
     * kept where it is neither 0 nor empty.
     */
    public IntPredicate mask(Path file) {
        CellGrid text = CellGrid.read(file, TableOptions.NONE);
        Frame frame = new MatrixFile(text).frames().get(0);
        Place place = frame.place();
        Optional<Orientation> stated = Orientation.statedBy(text, frame).or(source::orientation);
        MapCells cells = MapCells.matrix(frame.rows(), frame.columns())
                .turned(Orientation.of(stated, frame.columns(), Stream.of(frame.values()), place, ""));
        PlaneGrid grid = source.grid();
        if (cells.rows() != grid.rows() || cells.columns() != grid.columns()) {
            throw place.error(
                    "the mask has " + cells.rows() + " rows of " + cells.columns() + ", but the picture has "
                            + grid.rows() + " of " + grid.columns(),
                    "Give a 1 or a 0 for each pixel.");
        }
        return pixel -> Math.abs(frame.values()[cells.entry()[pixel]]) > 0;
    }
}
