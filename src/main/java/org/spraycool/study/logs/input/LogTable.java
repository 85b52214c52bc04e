package org.spraycool.study.logs.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.ColumnNames;
import org.spraycool.format.table.LongFormat;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.table.TimeAxis;
import org.spraycool.format.table.TimeFinder;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Spelling;
import org.spraycool.heater.Probe;
import org.spraycool.study.logs.Log;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Reads a table as the log of a case's probes, its power and the run's conditions. */
public final class LogTable {
    private static final String TIME = "time";
    private static final String POWER = "power";

    /** What a column may be besides a probe: its name for the options, and then its other spellings. */
    private static final List<ColumnNames> ROLES = List.of(
            new ColumnNames(Dimension.TIME, TIME),
            new ColumnNames(Dimension.POWER, POWER, "heater_power", "electrical_power", "input_power", "P_el", "P"),
            new ColumnNames(Dimension.VOLTAGE, "voltage", "heater_voltage", "V", "U"),
            new ColumnNames(Dimension.CURRENT, "current", "heater_current", "I"),
            new ColumnNames(Dimension.TEMPERATURE, "inlet", "inlet_temperature", "T_inlet", "T_in")
                    .or("liquid_temperature", "T_liquid", "T_fluid"),
            new ColumnNames(Dimension.PRESSURE, "pressure", "P_chamber", "vessel_pressure", "system_pressure")
                    .or("saturation_pressure", "P_sat"),
            new ColumnNames(Dimension.TEMPERATURE, "saturation", "saturation_temperature", "T_sat", "T_saturation"),
            new ColumnNames(Dimension.VOLUME_FLOW, "flow", "flow_rate", "volume_flow", "mass_flow", "mass_flow_rate")
                    .or("spray_flow", "nozzle_flow"));

    public final Table table;
    public final Log log;
    /** What is amiss in this file. Later checks add to it. */
    public final List<ResultWarning> warnings = new ArrayList<>();

    private final OptionValues options;
    private final Optional<Coolant> coolant;
    private final List<String> probeNames;
    private final List<TableUsage.Use> uses = new ArrayList<>();
    private final Map<String, Column> chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Integer> taken = new HashSet<>();

    /** The options are those of {@link LogColumns}. */
    LogTable(Table read, List<Probe> probes, Optional<Coolant> coolant, OptionValues options) {
        probeNames = probes.stream().map(Probe::name).toList();
        boolean wide =
                read.columns().stream().anyMatch(column -> probeNames.stream().anyMatch(column::mentions));
        this.table = wide ? read : LongFormat.widened(read, options.find(LogColumns.TIME_UNIT));
        this.options = options;
        this.coolant = coolant;
        options.all(LogColumns.IGNORE).forEach(name -> requireKnown("--ignore " + name, name));
        for (Map.Entry<String, String> column : options.all(LogColumns.COLUMN)) {
            String name = column.getKey();
            requireKnown("--column " + name + "=" + column.getValue(), name);
            chosen.put(name, table.chosen(role(name).dimension(), column.getValue()));
        }
        List<Log.Channel> channels = channels(probes);
        Map<Log.Reading, double[]> readings = new EnumMap<>(Log.Reading.class);
        for (Log.Reading reading : Log.Reading.values()) {
            if (reading != Log.Reading.FLOW || coolant.isPresent()) {
                Optional<double[]> values = reading == Log.Reading.POWER ? power() : values(Text.label(reading));
                values.ifPresent(found -> readings.put(reading, found));
            }
        }
        Optional<TimeAxis> time = time();
        time.ifPresent(axis -> uses.add(0, axis.use()));
        log = new Log(table.source().name(), table::lineOf, time.map(TimeAxis::seconds), channels, readings);
        warnOfRows(time.map(TimeAxis::joins).orElse(0));
        hint(Log.Reading.POWER);
        hint(Log.Reading.INLET);
        coolant.filter(any -> !readings.containsKey(Log.Reading.SATURATION))
                .ifPresent(any -> hint(Log.Reading.PRESSURE));
        coolant.ifPresent(any -> hint(Log.Reading.FLOW));
    }

    private void warnOfRows(int joins) {
        int[] cut = MapArithmetic.indices(table.rows(), table::isShort);
        if (cut.length > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.SHORT_ROWS,
                    "Rows with too few cells are not used, since their readings may have moved: " + cut.length
                            + ". The first is on line " + table.lineOf(cut[0]) + ".",
                    "Give a missing reading an empty cell."));
        }
        if (joins > 0) {
            warnings.add(new ResultWarning(
                    WarningKind.SEGMENTS_JOINED,
                    "The time starts again under a repeated header, " + joins
                            + " time(s). Each such segment is taken to follow the one before without a pause."));
        }
    }

    /** Any other name is a probe's. */
    private static ColumnNames role(String name) {
        return ROLES.stream()
                .filter(role -> role.names()[0].equalsIgnoreCase(name))
                .findFirst()
                .orElse(new ColumnNames(Dimension.TEMPERATURE, name));
    }

    /** Which column became what, and how many rows have a time and a reading. */
    public TableUsage usage() {
        int cut = MapArithmetic.indices(log.rows(), table::isShort).length;
        int[] read = MapArithmetic.indices(log.rows(), log::isRead);
        long timeless = Arrays.stream(read)
                .filter(row -> log.seconds().isPresent() && Double.isNaN(log.time(row)))
                .count();
        return table.usage(uses)
                .dropping(cut, "too few cells")
                .dropping(log.rows() - read.length - cut, "no reading")
                .dropping((int) timeless, "no time");
    }

    private void requireKnown(String argument, String name) {
        List<String> names = Stream.concat(probeNames.stream(), ROLES.stream().map(role -> role.names()[0]))
                .toList();
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw Place.of(argument)
                    .error("the case has no probe named '" + name + "'", Spelling.advice(name, "Names", names));
        }
    }

    private List<Log.Channel> channels(List<Probe> probes) {
        List<Log.Channel> channels = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (Probe probe : probes) {
            double[] read = values(probe.name()).orElse(null);
            if (read != null) {
                Arrays.setAll(read, row -> read[row] - probe.offset().orElse(0));
                channels.add(new Log.Channel(probe, read));
            } else if (!isIgnored(probe.name())) {
                absent.add(probe.name());
            }
        }
        String advice = "Give a probe's column by its header or its number, as in --column "
                + (absent.isEmpty() ? "PROBE" : absent.get(0)) + "="
                + spare(Dimension.TEMPERATURE).findFirst().map(table::choiceOf).orElse("2") + ".";
        if (channels.isEmpty()) {
            String header = table.hasHeader() ? "" : " (no row above this one names the columns)";
            throw table.error(
                    "no column is named after a probe of the case (" + String.join(", ", absent) + ")" + header,
                    advice + " If the header is missed, give --header-row.");
        }
        if (!absent.isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.PROBE_NOT_LOGGED,
                    "The log has no column for " + String.join(", ", absent) + ". " + advice));
        }
        return channels;
    }

    private Optional<double[]> values(String name) {
        return column(name).map(column -> values(name, column));
    }

    private double[] values(String name, Column column) {
        Unit unit = unit(column, role(name).dimension());
        uses.add(TableUsage.Use.of(name, column, unit.symbol()));
        return MapArithmetic.where(column.si(unit), row -> !table.isShort(row));
    }

    /** A temperature's unit may come from above the table or from an option, and a flow may be given by mass. */
    private Unit unit(Column column, Dimension dimension) {
        if (dimension == Dimension.TEMPERATURE) {
            Column stated = table.withStatedUnit(column);
            return options.find(LogColumns.TEMPERATURE_UNIT)
                    .map(stated::unitOr)
                    .orElseGet(() -> stated.requireUnit(dimension, " Or add --temperature-unit degC."));
        }
        return column.unit(Dimension.MASS_FLOW)
                .filter(any -> dimension == Dimension.VOLUME_FLOW)
                .map(mass -> new Unit(
                        mass.symbol(),
                        dimension,
                        mass.scale() / coolant.orElseThrow().inlet().density(),
                        0))
                .orElseGet(() -> column.requireUnit(dimension));
    }

    private Optional<TimeAxis> time() {
        if (options.has(LogColumns.INTERVAL)) {
            double interval = options.get(LogColumns.INTERVAL);
            double[] seconds = MapArithmetic.of(table.rows(), row -> row * interval);
            String origin = "every " + Text.significant(interval, 6) + " s, by --interval";
            return Optional.of(new TimeAxis(seconds, origin, 0));
        } else if (isIgnored(TIME)) {
            return Optional.empty();
        }
        TimeFinder finder = new TimeFinder(table, options.find(LogColumns.TIME_UNIT), taken);
        return chosen.containsKey(TIME) ? column(TIME).map(finder::of) : finder.find();
    }

    private Optional<double[]> power() {
        boolean byProduct =
                !chosen.containsKey(POWER) && (chosen.containsKey("voltage") || chosen.containsKey("current"));
        Optional<double[]> power = byProduct ? Optional.empty() : values(POWER);
        if (power.isPresent() || isIgnored(POWER)) {
            return power;
        }
        Optional<Column> voltage = column("voltage");
        Optional<Column> current = column("current");
        if (voltage.isEmpty() || current.isEmpty()) {
            if (voltage.isPresent() || current.isPresent()) {
                warnings.add(new ResultWarning(
                        WarningKind.COLUMN_NOT_USED,
                        "The log has a voltage or a current but not both, so it gives no power.",
                        "Name the other with --column."));
            }
            return Optional.empty();
        }
        double[] watts = values("voltage", voltage.get());
        double[] amperes = values("current", current.get());
        Arrays.setAll(watts, row -> Math.abs(watts[row] * amperes[row]));
        return Optional.of(watts);
    }

    /** Other spellings count only in a unit of the right kind, since P may be a pressure. */
    private Optional<Column> column(String name) {
        if (isIgnored(name)) {
            return Optional.empty();
        }
        ColumnNames role = role(name);
        Dimension dimension = role.dimension();
        String[] spellings = Arrays.copyOfRange(role.names(), 1, role.names().length);
        // A column that is just "Pressure" is as likely the nozzle's.
        String own = dimension == Dimension.PRESSURE ? "chamber_pressure" : name;
        Predicate<Column> fits = column -> !isMapped(column)
                && !taken.contains(column.index())
                && (column.unit(dimension).isPresent()
                        || (column.dimension().isEmpty() && column.name().length() > 1));
        // A probe's name may stand among other words; "Pump power" is not the heater's.
        boolean probe = spellings.length == 0;
        Optional<Column> found = Optional.ofNullable(chosen.get(name))
                .or(() -> table.find(dimension, own).filter(column -> !isMapped(column)))
                .or(() -> table.find(dimension, spellings).filter(fits))
                .or(() -> Stream.concat(Stream.of(own), Stream.of(spellings).filter(word -> word.length() > 1))
                        .flatMap(word -> table.inside(dimension, word, probe).stream())
                        .filter(column -> probe
                                ? !isMapped(column) && !mentionsAnother(column, name)
                                : fits.test(column) && column.unit(dimension).isPresent())
                        .findFirst());
        if (found.isPresent() && !taken.add(found.get().index())) {
            throw found.get()
                    .headerError(
                            "it would be read twice, the second time as '" + name + "'",
                            "Give each name a column of its own with --column.");
        }
        return found;
    }

    /** "tc1 - tc2" is neither probe. */
    private boolean mentionsAnother(Column column, String name) {
        return probeNames.stream()
                .anyMatch(other -> !Spelling.fold(name).contains(Spelling.fold(other)) && column.mentions(other));
    }

    private boolean isMapped(Column column) {
        return chosen.values().stream().anyMatch(other -> other.index() == column.index());
    }

    /** Points to a spare column that may hold what the log lacks. */
    private void hint(Log.Reading reading) {
        String name = Text.label(reading);
        spare(role(name).dimension())
                .filter(column -> !log.readings().containsKey(reading) && !isIgnored(name))
                .filter(column -> options.all(LogColumns.IGNORE).stream()
                        .allMatch(ignored -> column.as(ignored).isEmpty()))
                .findFirst()
                .ifPresent(column -> warnings.add(new ResultWarning(
                        WarningKind.COLUMN_NOT_USED,
                        "Column '" + column.header() + "' is not used.",
                        "If it is the " + (reading == Log.Reading.PRESSURE ? "chamber's absolute " : "") + name
                                + ", add --column " + name + "=" + table.choiceOf(column) + ".")));
    }

    private Stream<Column> spare(Dimension dimension) {
        return table.columns().stream()
                .filter(column ->
                        !taken.contains(column.index()) && column.dimension().equals(Optional.of(dimension)));
    }

    boolean isIgnored(String name) {
        return options.all(LogColumns.IGNORE).stream().anyMatch(name::equalsIgnoreCase);
    }
}
