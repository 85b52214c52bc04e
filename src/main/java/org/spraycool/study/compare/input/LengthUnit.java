package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.matrix.Frame;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.Shift;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Settles the unit of a map's coordinates. */
final class LengthUnit {
    private static final String[] USUAL = {"m", "cm", "mm", "um", "in"};

    /** Coordinates with no unit are taken as metres only if the map is then within this factor of the array's size. */
    private static final double PLAUSIBLE = 5;

    private LengthUnit() {}

    /**
     * The coordinate's own unit; or the one stated for the file; or the one in which the steps are the stated pitch; or
     * metres, in which solvers export, if the map then has about the array's size.
     */
    private static Unit of(Optional<Unit> own, double[] coordinates, MapMetadata facts, Place place) {
        Optional<Unit> stated = facts.lengthUnit();
        if (own.isPresent() && stated.isPresent() && !UnitSpelling.same(own.get(), stated.get())) {
            throw place.error(
                    "the coordinates are in " + own.get().symbol() + " here, but the length unit is given as "
                            + stated.get().symbol(),
                    "Remove the one that is wrong.");
        } else if (own.isPresent() || stated.isPresent()) {
            return own.orElseGet(stated::get);
        }
        double[] distinct = Arrays.stream(coordinates)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double span = distinct.length == 0 ? 0 : distinct[distinct.length - 1] - distinct[0];
        Optional<Unit> fitting = facts.pitch()
                .map(Shift::x)
                .flatMap(pitch -> UnitSpelling.implied(Dimension.LENGTH, span / (distinct.length - 1), pitch, USUAL));
        if (fitting.isPresent()) {
            facts.notes.add("coordinates in " + fitting.get().symbol() + ", as the pitch implies");
            return fitting.get();
        }
        double size = facts.array
                .map(array -> array.pitch() * Math.max(array.rows(), array.columns()))
                .orElse(Double.NaN);
        if (span > size / PLAUSIBLE && span < size * PLAUSIBLE) {
            facts.notes.add("coordinates in m, since they have no unit and the map then has about the array's size");
            return Unit.parse("m", Dimension.LENGTH);
        }
        throw place.error(
                "the coordinate has no unit of a length",
                "Give " + facts.optionFor(MapMetadata.Key.LENGTH_UNIT)
                        + ", or put the unit in the file: 'x (mm)' in a header, or an attribute 'units'.");
    }

    static double[] si(Optional<Unit> own, double[] coordinates, MapMetadata facts, Place place) {
        return MapArithmetic.times(
                coordinates, of(own, coordinates, facts, place).scale());
    }

    /** Whether coordinates have no unit, and count pixels: they are whole numbers, with none left out. */
    static boolean areIndices(Optional<Unit> own, double[] coordinates, MapMetadata facts) {
        return own.or(facts::lengthUnit).isEmpty() && Frame.Labels.count(coordinates);
    }

    /** A unit of length among a label's words, as in "y\x (mm)". The word "in" is an inch only at the end. */
    static Optional<Unit> among(String words) {
        return Arrays.stream(words.replaceAll("(?i)\\bin\\s+(?=\\p{L})", "").split("[^\\p{L}]+", -1))
                .flatMap(word -> Unit.find(word, Dimension.LENGTH).stream())
                .findFirst();
    }
}
