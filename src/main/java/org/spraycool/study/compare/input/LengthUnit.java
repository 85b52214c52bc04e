package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.matrix.Frame;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.input.MapMetadata.Key;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Settles the unit of a map's coordinates. */
final class LengthUnit {
    private static final String[] USUAL = {"m", "cm", "mm", "um", "in"};

    /** Coordinates with no unit are taken as metres only if the map is then within this factor of the array's size. */
    private static final double PLAUSIBLE = 5;

    private LengthUnit() {}

    /** Coordinates in metres, from their own unit, or the one stated for the file, or else the one that is implied. */
    static double[] si(Optional<Unit> own, double[] coordinates, MapMetadata facts, Place place) {
        own.ifPresent(unit -> facts.requireSameUnit(Key.LENGTH_UNIT, unit.symbol(), place));
        Unit unit = own.or(facts::lengthUnit)
                .or(() -> implied(coordinates, facts))
                .orElseThrow(() -> place.error(
                        "the coordinate has no unit of a length",
                        "Give " + facts.optionFor(Key.LENGTH_UNIT)
                                + ", or put the unit in the file: 'x (mm)' in a header, or an attribute 'units'."));
        return MapArithmetic.times(coordinates, unit.scale());
    }

    /** That in which the steps are the stated pitch; or metres, in which solvers export, if the map then has about the array's size. */
    private static Optional<Unit> implied(double[] coordinates, MapMetadata facts) {
        DoubleSummaryStatistics distinct = MapArithmetic.statistics(MapCells.distinct(coordinates));
        double span = distinct.getMax() - distinct.getMin();
        double step = span / (distinct.getCount() - 1);
        Optional<Unit> metres = facts.array
                .map(array -> span / (array.pitch() * Math.max(array.rows(), array.columns())))
                .filter(ratio -> ratio > 1 / PLAUSIBLE && ratio < PLAUSIBLE)
                .map(ratio -> Unit.parse("m", Dimension.LENGTH));
        Optional<Unit> unit = facts.pitch()
                .flatMap(pitch -> UnitSpelling.implied(Dimension.LENGTH, step, pitch.x(), USUAL))
                .or(() -> metres);
        unit.ifPresent(found ->
                facts.notes.add("coordinates in " + found.symbol() + ", as the pitch or the array's size implies"));
        return unit;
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
