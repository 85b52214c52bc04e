package org.spraycool.study.compare.input;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;
import org.spraycool.format.text.Statement;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Shift;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/**
 * What is said about a map, by options or by the file itself. Each fact is kept as text with its place, and judged when
 * it is used.
 */
public final class MapMetadata {
    /** Those that the map may hold. */
    Quantities quantities = Quantities.COMPARED;

    /** What was made of the file, as phrases for the user to check. */
    final Set<String> notes = new LinkedHashSet<>();

    final Set<ResultWarning> warnings = new LinkedHashSet<>();
    String file = "";
    TableOptions layout = TableOptions.NONE;

    /** The heaters on which the map will be averaged. */
    Optional<SensorArray> array = Optional.empty();

    /** As a line above the numbers gives it, K. */
    Optional<Double> wallTemperature = Optional.empty();

    private final Map<Key, Statement> facts = new EnumMap<>(Key.class);
    private final String optionPrefix;

    /** How a picture runs if nothing says otherwise. */
    private Optional<Orientation> camera = Optional.empty();

    /** What can be said. In lower case with hyphens, these are the options' names and the files' keys. */
    public enum Key {
        QUANTITY,
        UNIT,
        PITCH,
        OFFSET,
        ORIENTATION,
        H_ON,
        /** Of coordinates that have none of their own. */
        LENGTH_UNIT,
        /** Its number from 1, or "mean". */
        FRAME,
        /** The column or the dataset that holds the values. */
        FIELD
    }

    /** Messages name the option for a key as this prefix and the key, as in {@code --pressure-pitch}. */
    public MapMetadata(String optionPrefix) {
        this.optionPrefix = optionPrefix;
    }

    /** For a picture of temperature, which is as a camera saves it: on the sprayed side, or else behind the wall. */
    public static MapMetadata ofTemperature(boolean sprayedSide) {
        MapMetadata facts = new MapMetadata("--");
        facts.quantities = Quantities.TEMPERATURE;
        facts.camera = Optional.of(sprayedSide ? Orientation.IMAGE : Orientation.BEHIND);
        return facts;
    }

    /** Adds what the options say about a map, counted from 0. Only offsets differ, and a pressure map takes no sheet or header row. */
    public MapMetadata options(OptionValues options, int map) {
        for (Key key : Key.values()) {
            List<String> texts = options.written(optionFor(key).substring("--".length()));
            if (!texts.isEmpty()) {
                option(key, texts.get(key == Key.OFFSET ? map : 0));
            }
        }
        layout = optionPrefix.equals("--") ? LayoutOptions.of(options) : TableOptions.NONE;
        return this;
    }

    public MapMetadata option(Key key, String text) {
        return add(key, text, Place.of(optionFor(key)));
    }

    /** The first statement of a key holds, and options come before the file. Only a unit may not be contradicted. */
    MapMetadata add(Key key, String written, Place place) {
        String text = key == Key.UNIT ? UnitSpelling.standard(written.strip()) : written.strip();
        if (key == Key.UNIT || key == Key.LENGTH_UNIT) {
            requireSameUnit(key, text, place);
        }
        facts.putIfAbsent(key, new Statement(text, place));
        return this;
    }

    void requireSameUnit(Key key, String symbol, Place place) {
        get(key).filter(stated -> !UnitSpelling.same(stated.text(), symbol)).ifPresent(stated -> {
            String earlier = "'" + stated.text() + "' in " + stated.place().label();
            throw place.error("the unit is '" + symbol + "' here, but " + earlier, "Remove the one that is wrong.");
        });
    }

    /** Warns of a part of the file that holds a temperature, and is not read as the wall's. */
    void passOver(String what, Place place) {
        if (quantities == Quantities.COMPARED) {
            warnings.add(new ResultWarning(
                    WarningKind.TEMPERATURE_NOT_USED,
                    "In " + place.source() + ", " + what + " is not taken as the wall's temperature.",
                    "If it is that, give --wall-temperature, or a column named 'temperature'."));
        }
    }

    String optionFor(Key key) {
        return optionPrefix + Text.label(key);
    }

    Optional<Statement> get(Key key) {
        return Optional.ofNullable(facts.get(key));
    }

    Optional<MapQuantity> quantity() {
        return get(Key.QUANTITY)
                .map(fact -> quantities
                        .named(fact.text())
                        .orElseThrow(() -> fact.error(
                                "'" + fact.text() + "' is not a quantity that this map can hold",
                                "Give " + quantities.label + ".")));
    }

    /** The stated quantity, or else this one. Unless it is stated, h is on the inlet temperature. */
    Measurand measurand(MapQuantity otherwise) {
        Statement on = get(Key.H_ON).orElse(new Statement("inlet", Place.of(file)));
        return switch (Spelling.fold(on.text())) {
            case "inlet" -> new Measurand(quantity().orElse(otherwise), Measurand.HReference.INLET);
            case "saturation" -> new Measurand(quantity().orElse(otherwise), Measurand.HReference.SATURATION);
            default ->
                throw on.error(
                        "h cannot be counted from '" + on.text() + "'",
                        "Give 'inlet' for q/(T_wall - T_inlet), or 'saturation' for q/(T_wall - T_sat).");
        };
    }

    /** The size of a cell along x and along y. A comma parts two lengths only after a unit. */
    Optional<Shift> pitch() {
        return get(Key.PITCH).map(fact -> {
            Shift size = fact.text().matches(".*\\p{L}\\s*,.*")
                    ? shift(fact.text(), fact.place())
                    : new Shift(fact.si(Dimension.LENGTH), fact.si(Dimension.LENGTH));
            if (!(size.x() > 0 && size.y() > 0)) {
                throw fact.error("the pitch is not above zero", "Give one such as '350 um'.");
            }
            return size;
        });
    }

    /** The index of the frame that was chosen among so many; empty for their mean. */
    public OptionalInt frame(int count) {
        String asked = get(Key.FRAME).map(Statement::text).orElse("mean");
        int number = asked.matches("\\d{1,9}") ? Integer.parseInt(asked) : 0;
        if (!asked.equalsIgnoreCase("mean") && (number < 1 || number > count)) {
            throw Place.of(file)
                    .error(
                            optionFor(Key.FRAME) + " is " + asked + ", and the number of frames is " + count,
                            "Give a frame's number, counted from 1, or 'mean'.");
        }
        return number == 0 ? OptionalInt.empty() : OptionalInt.of(number - 1);
    }

    Optional<Unit> lengthUnit() {
        return get(Key.LENGTH_UNIT).map(fact -> fact.unit(Dimension.LENGTH));
    }

    Optional<Shift> offset() {
        return get(Key.OFFSET).map(fact -> shift(fact.text(), fact.place()));
    }

    /** As stated, or as the camera saves it. */
    Optional<Orientation> orientation() {
        return get(Key.ORIENTATION).map(Orientation::parse).or(() -> camera);
    }

    /**
     * The file's labels or axes show that it is not as a camera saves it, and perhaps how it runs. Rising labels of a picture
     * say nothing, since they may be the camera's own.
     */
    void notAsSaved(Optional<Orientation> labelled, Place place) {
        labelled.filter(axes -> camera.isEmpty() || !axes.equals(Orientation.ARRAY))
                .ifPresent(axes -> add(Key.ORIENTATION, axes.label(), place));
        camera = Optional.empty();
    }

    /** Drops a stated orientation that the map's coordinates bear out. */
    void confirm(Orientation found) {
        if (get(Key.ORIENTATION).map(Orientation::parse).equals(Optional.of(found))) {
            facts.remove(Key.ORIENTATION);
        }
    }

    /** The options that lay out a matrix must not contradict the grid that a map's coordinates make. */
    void requireAgreement(PlaneGrid grid, Place map) {
        for (Key key : List.of(Key.ORIENTATION, Key.PITCH)) {
            boolean given = get(key).filter(fact -> fact.place().source().equals(optionFor(key)))
                    .isPresent();
            if (given
                    && (key == Key.ORIENTATION
                            || Math.abs(grid.width(0) / pitch().orElseThrow().x() - 1) > 0.02)) {
                throw map.error(
                        "this map has coordinates " + UnitText.millimetres(grid.width(0)) + " mm apart, so "
                                + optionFor(key) + " does not apply",
                        "Leave the option out.");
            }
        }
    }

    /** Reads two lengths, as in "2.1 mm, -2.1 mm". */
    static Shift shift(String text, Place place) {
        String[] parts = text.replaceAll("[\\[\\]()]", "").split("[,;\\t]", -1);
        if (parts.length != 2) {
            throw place.error("'" + text + "' is not an x and a y", "Write two lengths, as in '2.1 mm, -2.1 mm'.");
        }
        return new Shift(
                new Statement(parts[0], place).si(Dimension.LENGTH),
                new Statement(parts[1], place).si(Dimension.LENGTH));
    }
}
