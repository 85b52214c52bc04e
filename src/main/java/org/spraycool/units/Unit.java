package org.spraycool.units;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.spraycool.units.ParsedValue.Zero;

/** A unit of a known dimension: SI = scale × value + offset. Only a temperature has an offset. */
public record Unit(String symbol, Dimension dimension, double scale, double offset) {
    /** Each dimension's SI unit, parsed when it is first needed. */
    private static final Map<Dimension, ParsedValue> SI = new ConcurrentHashMap<>();

    /**
     * Reads a unit such as "W/(m² K)".
     *
     * @throws UnitException if it is unknown, or measures something else
     */
    public static Unit parse(String symbol, Dimension dimension) {
        return find(symbol, dimension).orElseThrow(() -> mismatch(symbol, dimension));
    }

    /** Empty if the symbol is unknown, or measures something else. */
    public static Optional<Unit> find(String symbol, Dimension dimension) {
        if (dimension == Dimension.ACCELERATION && symbol.equals("g")) {
            return Optional.of(new Unit(symbol, dimension, Symbols.STANDARD_GRAVITY, 0));
        }
        for (ParsedValue measure : UnitParser.readings(symbol)) {
            boolean temperature = dimension == Dimension.TEMPERATURE;
            if (measures(measure, dimension) && (!temperature || UnitParser.isSingle(symbol))) {
                return Optional.of(new Unit(symbol, dimension, measure.scale(), temperature ? measure.offset() : 0));
            }
        }
        return Optional.empty();
    }

    /** What the symbol most likely measures; empty if it is not a unit of any dimension that the program uses. */
    public static Optional<Dimension> dimensionOf(String symbol) {
        return UnitParser.readings(symbol).stream()
                .flatMap(measure -> Stream.of(Dimension.values()).filter(dimension -> measures(measure, dimension)))
                .findFirst();
    }

    public double toSi(double value) {
        return scale * value + offset;
    }

    public double fromSi(double si) {
        return (si - offset) / scale;
    }

    /** A gauge pressure is no absolute one, nor an absolute pressure a difference. */
    private static boolean measures(ParsedValue measure, Dimension dimension) {
        return measure.isLike(SI.computeIfAbsent(dimension, own -> UnitParser.known(own.siUnit())))
                && measure.zero() != (dimension == Dimension.PRESSURE ? Zero.RELATIVE : Zero.ABSOLUTE);
    }

    private static UnitException mismatch(String symbol, Dimension wanted) {
        String advice = wanted == Dimension.NUMBER
                ? "Write the number alone."
                : "Give " + wanted.description() + " in a unit such as " + String.join(", ", wanted.usualUnits()) + ".";
        Dimension found = dimensionOf(symbol).orElse(null);
        if (found == Dimension.PRESSURE_DIFFERENCE && wanted == Dimension.PRESSURE) {
            return new UnitException(
                    "'" + symbol + "' is a gauge pressure, but an absolute pressure is needed",
                    "Add the pressure of the room, and write psia, bar or kPa.");
        }
        if (found == Dimension.MASS_FLOW && wanted == Dimension.VOLUME_FLOW) {
            advice = "Divide by the liquid's density. " + advice;
        } else if (found == Dimension.KINEMATIC_VISCOSITY && wanted == Dimension.VISCOSITY) {
            advice = "Multiply by the density. " + advice;
        }
        if (found != null && found != wanted) {
            String what = found == Dimension.PRESSURE && wanted == Dimension.PRESSURE_DIFFERENCE
                    ? "an absolute pressure"
                    : found.description();
            return new UnitException(
                    "'" + symbol + "' measures " + what + ", but " + wanted.description() + " is needed", advice);
        }
        if (!symbol.matches("[\\p{ASCII}°µμ²³·]*")) {
            advice += " If the unit looks garbled, the likely cause is the file's encoding: save it as UTF-8, or for a"
                    + " table name the encoding, as in --encoding GBK.";
        }
        return UnitParser.readings(symbol).isEmpty()
                ? new UnitException("'" + symbol + "' is not a known unit", advice)
                : new UnitException("'" + symbol + "' does not measure " + wanted.description(), advice);
    }
}
