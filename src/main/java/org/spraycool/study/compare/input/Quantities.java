package org.spraycool.study.compare.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;
import org.spraycool.format.text.Statement;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.input.MapMetadata.Key;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;
import org.spraycool.units.UnitException;

/** Tells what a map holds from its name and its unit. */
enum Quantities {
    /** Those that models predict. */
    COMPARED("heat flux, h, CHF or pressure", "W/cm2, W/m2K or kPa. Divide a heater's power by its area"),
    TEMPERATURE("temperature", "degC or K");

    private static final Pattern CRITICAL = Pattern.compile("(?i)(?<![a-z])(q?chf|critical|q?crit)(?![a-z])");

    final String label;
    private final String units;

    Quantities(String label, String units) {
        this.label = label;
        this.units = units;
    }

    Stream<MapQuantity> members() {
        return Stream.of(MapQuantity.values())
                .filter(quantity -> (quantity == MapQuantity.TEMPERATURE) == (this == TEMPERATURE));
    }

    /** A quantity, and the unit in which a file gives it. */
    record Reading(MapQuantity quantity, Unit unit) {}

    /** A column or a dataset that may hold the map, with what its name says that it is, and what its unit does. */
    record Field<T>(T data, String label, Optional<MapQuantity> named, Optional<MapQuantity> byUnit) {

        Optional<MapQuantity> quantity() {
            return named.or(() -> byUnit);
        }

        /**
         * The lowest is chosen. A flux comes before h, since it needs no reference temperature, and a pressure last. A
         * name counts for more than a unit, so a flux that is known only by its unit ties with an h that is named.
         */
        int rank() {
            int rank =
                    switch (quantity().orElseThrow()) {
                        case HEAT_FLUX, CHF -> 0;
                        case H -> 1;
                        case PRESSURE, TEMPERATURE -> 3;
                    };
            return named.isPresent() ? rank : rank + 1;
        }
    }

    static ColumnNames column(MapQuantity quantity) {
        return switch (quantity) {
            case HEAT_FLUX -> ColumnNames.HEAT_FLUX;
            case H -> ColumnNames.H;
            case CHF -> ColumnNames.CHF.or("local_chf");
            case PRESSURE -> new ColumnNames(Dimension.PRESSURE_DIFFERENCE, "pressure", "impact_pressure", "p");
            case TEMPERATURE ->
                new ColumnNames(Dimension.TEMPERATURE, "temperature")
                        .or(ColumnNames.SURFACE_TEMPERATURE.names())
                        .or("T_w", "temp", "wall_temp", "t");
        };
    }

    static Dimension dimension(MapQuantity quantity) {
        return column(quantity).dimension();
    }

    Optional<MapQuantity> named(String name) {
        return members()
                .filter(quantity ->
                        Stream.of(column(quantity).names()).map(Spelling::fold).anyMatch(Spelling.fold(name)::equals))
                .findFirst();
    }

    static boolean speaksOfChf(String text) {
        return CRITICAL.matcher(text).find();
    }

    /** A unit of heat flux means the CHF only under a name that says so. */
    Optional<MapQuantity> of(String name, String unit) {
        return members()
                .filter(quantity -> quantity != (speaksOfChf(name) ? MapQuantity.HEAT_FLUX : MapQuantity.CHF))
                .filter(quantity -> Unit.find(unit, dimension(quantity)).isPresent())
                .findFirst();
    }

    /**
     * Settles the quantity of the values called {@code name}, whose unit, if they have one, is among the facts.
     *
     * @param where a unit would stand in such a file, with %s for an example
     */
    Reading settle(MapMetadata facts, String name, Place place, String where) {
        Statement unit = facts.get(Key.UNIT)
                .orElseThrow(() -> place.error(
                        "the map has no unit, so neither its quantity nor its scale is known",
                        "Give " + facts.optionFor(Key.UNIT) + ", or " + where.replace("%s", units.split("[, ]", 2)[0])
                                + "."));
        MapQuantity quantity = facts.quantity()
                .or(() -> named(name))
                .or(() -> of(name, unit.text()))
                .orElseThrow(() -> unit.error(
                        "'" + unit.text() + "' is not a unit of " + label,
                        "Use one such as " + units + "." + Place.encodingAdvice(unit.text())));
        if (quantity == MapQuantity.HEAT_FLUX && speaksOfChf(name)) {
            throw place.error("'" + name + "' is a CHF, but a heat flux was asked for", "Use --quantity chf.");
        }
        try {
            return new Reading(quantity, Unit.parse(unit.text(), dimension(quantity)));
        } catch (UnitException e) {
            throw unit.error("for a map of " + quantity.label + ", " + e.problem(), e.suggestion());
        }
    }

    /** Chooses among a file's columns or datasets. If none has a map's name or unit, a lone one or "value" will do. */
    <T> T choose(List<Field<T>> fields, MapMetadata facts, String plural, Place place) {
        List<Field<T>> maps =
                fields.stream().filter(field -> field.quantity().isPresent()).toList();
        boolean lone = maps.size() == 1 || facts.quantity().isEmpty();
        List<Field<T>> wanted = maps.stream()
                .filter(field -> lone || field.quantity().equals(facts.quantity()))
                .toList();
        int first = wanted.stream().mapToInt(Field::rank).min().orElse(0);
        List<Field<T>> chosen = (wanted.isEmpty()
                        ? fields.stream().filter(field -> fields.size() == 1 || field.label.matches("(?i)value\\b.*"))
                        : wanted.stream().filter(field -> field.rank() == first))
                .toList();
        if (chosen.size() == 1) {
            return chosen.get(0).data;
        }
        String sought = facts.quantity().map(stated -> stated.label).orElse(label);
        throw place.error(
                (chosen.isEmpty() ? "no map of " + sought + " is among the " : "the map could be in any of the ")
                        + plural + " "
                        + (chosen.isEmpty() ? fields : chosen)
                                .stream().map(Field::label).toList(),
                "Name one with " + facts.optionFor(Key.FIELD) + ".");
    }
}
