package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.Program;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.matrix.StoredArray;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;
import org.spraycool.format.text.Statement;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.input.MapMetadata.Key;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/**
 * Reads a map from the arrays of an HDF5, netCDF-4 or MATLAB file. Its dimensions' coordinates place it, or else arrays
 * beside it named {@code x_edges} and {@code y_edges}, or {@code x} and {@code y}; without them it is a matrix.
 */
record ArraySheets(List<StoredArray> arrays, MapMetadata facts) {

    MapSheet sheet() {
        StoredArray map = choose();
        Place place = map.place();
        map.unit()
                .or(() -> setting(map, "units"))
                .or(() -> setting(map, "unit"))
                .ifPresent(unit -> facts.add(Key.UNIT, unit, place));
        for (Key key : EnumSet.complementOf(EnumSet.of(Key.UNIT, Key.FIELD, Key.FRAME))) {
            setting(map, key.name().toLowerCase(Locale.ROOT)).ifPresent(text -> facts.add(key, text, place));
        }
        Quantities.Reading reading = facts.quantities.settle(
                facts,
                map.name(),
                place,
                "put '%s' in the dataset's attribute 'units', or in a text 'units' beside it");
        int count = map.shape().length == 3 ? map.shape()[0] : 1;
        boolean picture = facts.quantities == Quantities.TEMPERATURE;
        if (picture) {
            TemperatureFrames.requireRoom(place, count, map.size() / count);
        } else {
            map.requireRoom();
        }
        Optional<MapSheet.Entries> kelvin = beside(map, "temperature")
                .filter(found -> !picture && Arrays.equals(found.stored(), map.stored()))
                .map(found -> entries(found, count, temperatureUnit(found)::toSi));
        MapCells cells = cells(map);
        if (map.columnMajor()) {
            facts.notes.add("rows and columns as MATLAB shows them");
        }
        FrameTimes times = picture ? FrameTimes.of(map, count, arrays) : FrameTimes.counted(count);
        return new MapSheet(
                map.path(), reading, facts, cells, times, entries(map, count, value -> value), kelvin, entry -> place);
    }

    private static MapSheet.Entries entries(StoredArray array, int frames, DoubleUnaryOperator convert) {
        int size = (int) (array.size() / frames);
        IntToDoubleFunction numbers = array.inOrder();
        return (frame, entry) -> convert.applyAsDouble(numbers.applyAsDouble(frame * size + entry));
    }

    /** MATLAB's save writes no attributes, so a setting may be a variable of its own. */
    private Optional<String> setting(StoredArray map, String name) {
        return map.attribute(name).or(() -> beside(map, name).flatMap(text -> text.attribute(StoredArray.TEXT)));
    }

    private static Unit temperatureUnit(StoredArray array) {
        return unit(array, Dimension.TEMPERATURE)
                .orElseThrow(() -> array.place()
                        .error("the dataset has no unit", "Give it an attribute 'units', such as 'degC'."));
    }

    private static boolean isOwn(StoredArray array) {
        return array.attribute("program").equals(Optional.of(Program.NAME));
    }

    private StoredArray choose() {
        List<StoredArray> all = arrays.stream()
                .filter(array ->
                        array.size() > 1 && array.attribute(StoredArray.TEXT).isEmpty())
                .toList();
        Place file = Place.of(facts.file);
        List<String> paths = all.stream().map(StoredArray::path).toList();
        Optional<Statement> asked = facts.get(Key.FIELD);
        if (asked.isPresent()) {
            String path = "/" + asked.get().text().replaceAll("^/+", "");
            if (!paths.contains(path)) {
                throw file.error(
                        "there is no numeric dataset '" + path + "'", Spelling.advice(path, "Datasets", paths));
            }
            return all.get(paths.indexOf(path));
        }
        List<Quantities.Field<StoredArray>> maps = all.stream()
                .filter(array -> !isOwn(array) || array.group().equals("/sensors/"))
                .filter(array -> !array.name().matches("(?i)[xyz](_edges)?"))
                .filter(array -> array.shape().length > 1 || beside(array, "x").isPresent() || isStrip(array))
                .map(this::field)
                .toList();
        return facts.quantities.choose(
                maps, facts, all.stream().anyMatch(ArraySheets::isOwn) ? "datasets in /sensors" : "datasets", file);
    }

    private Quantities.Field<StoredArray> field(StoredArray array) {
        Optional<MapQuantity> byUnit = array.unit().flatMap(unit -> facts.quantities.of(array.name(), unit));
        return new Quantities.Field<>(array, array.path(), facts.quantities.named(array.name()), byUnit);
    }

    /** A matrix of one row or one column. MATLAB stores every list so. */
    private static boolean isStrip(StoredArray array) {
        return array.stored().length == 2 && array.shape().length < 2 && !array.columnMajor();
    }

    private MapCells cells(StoredArray map) {
        int[] shape = isStrip(map) ? map.stored() : map.shape();
        List<String> axes = IntStream.range(0, map.stored().length)
                .filter(axis -> isStrip(map) || map.stored()[axis] > 1)
                .mapToObj(map.axes()::get)
                .toList();
        int xAxis = axisOf(axes, "x");
        int yAxis = axisOf(axes, "y");
        Optional<StoredArray> x = beside(map, "x_edges")
                .or(() -> scale(axes, xAxis))
                .or(() -> beside(map, "x"))
                .filter(found -> !countsPixels(found));
        boolean edges = beside(map, "x_edges").isPresent();
        Optional<StoredArray> y = x.flatMap(
                found -> edges ? beside(map, "y_edges") : scale(axes, yAxis).or(() -> beside(map, "y")));
        if (shape.length > 3
                || (shape.length == 1 && y.isEmpty())
                || (shape.length == 3 && (xAxis == 0 || yAxis == 0))) {
            throw misshapen(map, "is not that of a map");
        }
        int columns = shape[shape.length - 1];
        int rows = shape.length == 1 ? 1 : shape[shape.length - 2];
        if (y.isEmpty()) {
            if (xAxis >= 0 && xAxis < yAxis) {
                facts.notAsSaved(Optional.empty(), map.place());
            }
            return MapCells.matrix(rows, columns);
        }
        double[] alongX = metres(x.orElseThrow());
        double[] alongY = metres(y.get());
        double[] xs = edges ? centres(alongX) : alongX;
        double[] ys = edges ? centres(alongY) : alongY;
        if (xs.length == rows * columns && ys.length == xs.length) {
            return MapCells.at(xs, ys, facts, entry -> map.place());
        }
        boolean transposed = xs.length != columns
                || (rows == columns && (xAxis >= 0 && yAxis >= 0 ? xAxis < yAxis : isStatedTransposed(map)));
        double[] across = transposed ? ys : xs;
        double[] down = transposed ? xs : ys;
        if (across.length != columns || down.length != rows) {
            throw misshapen(map, "does not fit the " + ys.length + " cells along y and the " + xs.length + " along x");
        } else if (edges && rises(alongX) && rises(alongY) && facts.array.isPresent()) {
            Orientation orientation = new Orientation(transposed, false, false);
            facts.confirm(orientation);
            int[] entries = orientation.order(rows, columns);
            return new MapCells(ys.length, xs.length, entries, Optional.of(new PlaneGrid(alongX, alongY)));
        }
        return MapCells.onAxes(across, down, transposed, facts, entry -> map.place());
    }

    private static InputException misshapen(StoredArray map, String fault) {
        return map.place()
                .error(
                        "its shape " + Arrays.toString(map.shape()) + " " + fault,
                        "Store a matrix or a stack [frame, y, x], with any coordinates one for each row and column; or a list of"
                                + " values beside lists named x and y.");
    }

    private boolean countsPixels(StoredArray axis) {
        double[] at = axis.values();
        return rises(at)
                && LengthUnit.areIndices(axis.unit().flatMap(symbol -> Unit.find(symbol, Dimension.LENGTH)), at, facts);
    }

    /** A square map fits its x and y either way round, and both are usual. Its coordinates give the directions. */
    private boolean isStatedTransposed(StoredArray map) {
        Optional<Orientation> stated = facts.get(Key.ORIENTATION).map(Orientation::parse);
        if (stated.isEmpty() && !isOwn(map)) {
            String option = facts.optionFor(Key.ORIENTATION);
            throw map.place()
                    .error(
                            "the map is square and its dimensions have no names, so it could be stored as [y, x] or as [x, y]",
                            "Give '" + option + " +x+y' for [y, x], as from meshgrid; or '" + option
                                    + " +y+x' for [x, y], as from ndgrid or MATLAB's h5write.");
        }
        stated.ifPresent(facts::confirm);
        return stated.filter(Orientation::transposed).isPresent();
    }

    /** The dimension that is named x or y, or whose coordinates are by CF's attribute {@code axis}; -1 if none is. */
    private int axisOf(List<String> axes, String letter) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).matches("(?i)(.*/)?" + letter + "([_ ].*)?")
                        || scale(axes, axis)
                                .flatMap(found -> found.attribute("axis"))
                                .orElse("")
                                .equalsIgnoreCase(letter))
                .findFirst()
                .orElse(-1);
    }

    private Optional<StoredArray> scale(List<String> axes, int axis) {
        return axis < 0 ? Optional.empty() : at(axes.get(axis));
    }

    private Optional<StoredArray> at(String path) {
        return arrays.stream().filter(array -> array.path().equals(path)).findFirst();
    }

    private static double[] centres(double[] edges) {
        return MapArithmetic.of(edges.length - 1, i -> (edges[i] + edges[i + 1]) / 2);
    }

    private static boolean rises(double[] values) {
        return MathArrays.isMonotonic(values, MathArrays.OrderDirection.INCREASING, true);
    }

    private Optional<StoredArray> beside(StoredArray map, String name) {
        return at(map.group() + name).or(() -> at(map.group() + name.toUpperCase(Locale.ROOT)));
    }

    private static Optional<Unit> unit(StoredArray array, Dimension dimension) {
        return array.unit().map(symbol -> new Statement(symbol, array.place()).unit(dimension));
    }

    private double[] metres(StoredArray array) {
        return LengthUnit.si(unit(array, Dimension.LENGTH), array.values(), facts, array.place());
    }
}
