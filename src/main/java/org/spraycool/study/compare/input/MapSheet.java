package org.spraycool.study.compare.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.hdf5.Hdf5Arrays;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.stack.StackFile;
import org.spraycool.format.text.FileKind;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Shift;
import org.spraycool.units.Unit;

/**
 * One run's map as its file gives it. Its frames are read as they are asked for.
 *
 * @param field the column or dataset that was read; empty for a matrix of text
 * @param cells without a grid, they are given in the file's order, and are oriented here
 * @param values in the file's unit
 * @param kelvin the wall's temperature, if the file gives it too
 * @param places where an entry stands in the file; for -1, the map as a whole
 */
record MapSheet(
        String field,
        Quantities.Reading reading,
        MapMetadata facts,
        MapCells cells,
        FrameTimes times,
        Entries values,
        Optional<Entries> kelvin,
        IntFunction<Place> places) {

    /** The numbers of each frame, in the file's order. */
    interface Entries {
        double at(int frame, int entry);
    }

    MapSheet {
        MapCells stored = cells;
        if (cells.grid().isPresent()) {
            facts.requireAgreement(cells.grid().get(), places.apply(-1));
        } else {
            Stream<double[]> frames =
                    IntStream.range(0, times.count()).mapToObj(frame -> stored.pick(entry -> values.at(frame, entry)));
            String option = facts.optionFor(MapMetadata.Key.ORIENTATION);
            cells = cells.turned(
                    Orientation.of(facts.orientation(), cells.columns(), frames, places.apply(-1), option));
        }
    }

    /**
     * Reads a file of any format, which its first bytes tell.
     *
     * @param use what is made of each run in the file, while that is open
     */
    static <T> List<T> read(Path file, MapMetadata facts, Function<MapSheet, T> use) {
        facts.file = file.toString();
        Function<List<StoredArray>, List<T>> ofArrays =
                arrays -> List.of(use.apply(new ArraySheets(arrays, facts).sheet()));
        return switch (FileKind.of(file)) {
            case HDF5 -> Hdf5Arrays.read(file, ofArrays);
            case MATLAB -> ofArrays.apply(StackFile.matlab(file));
            case NUMPY -> StackFile.numpy(file, ofArrays);
            case TIFF -> StackFile.tiff(file, ofArrays);
            case TEXT, WORKBOOK ->
                TextSheets.read(file, facts).stream().map(use).toList();
            case NETCDF3 ->
                throw Place.of(facts.file)
                        .error(
                                "this netCDF file is in the classic format, and only netCDF-4 is read",
                                "Convert it with 'nccopy -k nc4 IN.nc OUT.nc'.");
        };
    }

    /** Each cell's value in SI. */
    double[] frame(int frame) {
        Unit unit = reading.unit();
        return cells.pick(entry -> unit.toSi(values.at(frame, entry)));
    }

    Measurand measurand() {
        if (reading.quantity() == MapQuantity.H
                && facts.get(MapMetadata.Key.H_ON).isEmpty()) {
            throw error(
                    "nothing says whether this map's h is q/(T_wall - T_inlet) or q/(T_wall - T_sat)",
                    "Give --h-on inlet or --h-on saturation, or put a line such as '# h-on: inlet' above the numbers.");
        }
        return facts.measurand(reading.quantity());
    }

    /** Where the map lies. Without an offset, a matrix is centred on {@code home}, and coordinates stand as they are. */
    PlaneGrid grid(Shift home, Supplier<Shift> usualPitch) {
        if (cells.grid().isPresent()) {
            return facts.offset().orElse(Shift.NONE).move(cells.grid().get());
        }
        Shift pitch = facts.pitch().orElseGet(usualPitch);
        double x = pitch.x() * cells.columns() / 2;
        double y = pitch.y() * cells.rows() / 2;
        return facts.offset().orElse(home).move(PlaneGrid.uniform(-x, x, cells.columns(), -y, y, cells.rows()));
    }

    Place place() {
        return places.apply(-1);
    }

    InputException error(String problem, String suggestion) {
        return place().error(problem, suggestion);
    }
}
