package org.spraycool.study.logs.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.table.Table;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Statement;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Probe;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** The options that say which column of a log is what, and in which unit. */
public final class LogColumns {
    static final Option<Map.Entry<String, String>> COLUMN = Option.of(
                    "column",
                    "NAME=COLUMN",
                    "The column of a probe, or of time, power, voltage, current, inlet, pressure, saturation or"
                            + " flow, by its header or its number from 1.",
                    text -> {
                        String[] halves = text.split("=", 2);
                        Option.check(halves.length == 2, "column", text, "Give NAME=COLUMN, as in tc1=CH1.");
                        return Map.entry(halves[0], halves[1]);
                    })
            .with(Trait.REPEATED);
    static final Option<String> IGNORE = Option.text(
                    "ignore", "NAME", "Do not read this probe, or time, power, inlet, pressure, saturation or flow.")
            .with(Trait.REPEATED);
    static final Option<Unit> TEMPERATURE_UNIT =
            unit("temperature-unit", Dimension.TEMPERATURE, "For temperature columns whose header has no unit.");
    static final Option<Unit> TIME_UNIT = unit("time-unit", Dimension.TIME, "For a time column that has none.");
    static final Option<Double> INTERVAL =
            Option.positive("interval", "TIME", Dimension.TIME, "Between rows, for a log with no time column.");

    /** A verb that takes these takes {@link LayoutOptions#ALL} too. */
    public static final List<Option<?>> ALL = List.of(COLUMN, IGNORE, TEMPERATURE_UNIT, TIME_UNIT, INTERVAL);

    private LogColumns() {}

    private static Option<Unit> unit(String name, Dimension dimension, String help) {
        return Option.of(name, "UNIT", help, symbol -> new Statement(symbol, Place.of("--" + name)).unit(dimension));
    }

    /** Reads a log, and tells the request what was understood. */
    public static LogTable table(Path path, Case given, Request request) {
        LogTable read = read(path, given, request);
        request.understood(read.usage());
        return read;
    }

    static LogTable read(Path path, Case given, Request request) {
        List<Probe> probes = probes(given);
        OptionValues options = request.options();
        return new LogTable(
                Table.read(request.input(path), LayoutOptions.of(options)), probes, given.coolant(), options);
    }

    /** The case's probes. A case that has none is refused. */
    static List<Probe> probes(Case given) {
        List<Probe> probes = given.heater().map(Heater::probes).orElse(List.of());
        if (probes.isEmpty()) {
            throw new InvalidCaseException(
                    "heater.probes",
                    "the case has no probes, so it does not say where the thermocouples are",
                    "Add them under 'heater', as in probes: [{name: tc1, at: [0 mm, 0 mm, -1.25 mm]}].");
        }
        return probes;
    }
}
