package org.spraycool.study.compare.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.study.compare.Pool;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.invert.input.InversionOptions;
import org.spraycool.study.logs.input.RunsTable;
import org.spraycool.units.Dimension;

/** The options of {@code compare}. */
public final class CompareOptions {
    private static final Pattern SITE = Pattern.compile("\\s*(\\d{1,6})\\s*[,:]\\s*(\\d{1,6})\\s*");
    private static final int MOST_SUBDIVISIONS = 64;

    public static final Option<Path> MEASURED = Option.path(
                    "measured", "MAP", "A measured map: CSV, Excel, HDF5, netCDF-4 or MATLAB. Several are stitched.")
            .with(Trait.DATA, Trait.REPEATED);
    static final Option<String> QUANTITY =
            Option.text("quantity", "NAME", "heat-flux, h, chf or pressure. Default: as the map says, or heat-flux.");
    static final Option<String> H_ON =
            Option.text("h-on", "NAME", "Whether h is counted from the inlet or the saturation temperature.");
    static final Option<SensorArray.Site> DEAD = Option.of(
                    "dead", "ROW,COLUMN", "A dead heater, counted from 0.", CompareOptions::site)
            .with(Trait.REPEATED);
    static final Option<Mask.Neighbours> NEIGHBOURS = Option.choice(
                    "neighbours", Mask.Neighbours.values(), "The heaters round a dead one to leave out.")
            .byDefault("all");
    static final Option<Boolean> MASK_GAPS = Option.flag("mask-gaps", "Take every gap in a map for a dead heater.");
    public static final Option<Path> PRESSURE = Option.path(
                    "pressure", "MAP", "A measured impact pressure, in place of the tracked one.")
            .with(Trait.DATA);
    static final Option<Optional<Shift>> CENTRE = Option.of(
                    "centre",
                    "HOW",
                    "auto, none, or the spray's shift X,Y from where the case puts it.",
                    CompareOptions::shift)
            .byDefault("auto");
    static final Option<Double> WALL_TEMPERATURE = Option.positive(
            "wall-temperature",
            "T",
            Dimension.TEMPERATURE,
            "The wall's temperature, in place of the case's and the map's.");
    static final Option<Integer> SUBDIVISIONS = Option.count(
            "subdivisions",
            "N",
            1,
            MOST_SUBDIVISIONS,
            "Evaluate the models on N by N cells of each heater. Default: 9 on an array of 10.");
    public static final Option<Double> PRESSURE_BIN = Option.positive(
                    "pressure-bin", "PRESSURE", Dimension.PRESSURE_DIFFERENCE, "The width of a pressure bin.")
            .byDefault("100 Pa");
    public static final Option<Double> FLOOR = Option.of(
                    "floor", "SHARE", "Heaters under this share of the map's peak have no relative error.", text -> {
                        double share = Option.si("floor", text, Dimension.NUMBER);
                        Option.check(share >= 0 && share < 1, "floor", text, "Give a share from 0 up to 1.");
                        return share;
                    })
            .byDefault(Double.toString(Pool.USUAL_FLOOR));
    static final Option<String> AGAINST = Option.text(
                    "against", "MODEL", "The model that stands in for a measured map.")
            .byDefault("film");
    public static final Option<String> REFIT = Option.text(
                    "refit", "NAME", "Fit this correlation's constants to the measurements.")
            .with(Trait.REPEATED);

    public static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    List.of(MEASURED, QUANTITY, H_ON),
                    MapOptions.MEASURED,
                    LayoutOptions.ALL,
                    List.of(DEAD, NEIGHBOURS, MASK_GAPS, PRESSURE),
                    MapOptions.PRESSURE,
                    List.of(RunsTable.OPTION),
                    InversionOptions.OF_PICTURE,
                    InversionOptions.SMOOTHING,
                    List.of(CENTRE, WALL_TEMPERATURE, SUBDIVISIONS, PRESSURE_BIN, FLOOR, AGAINST, REFIT))
            .flatMap(List::stream)
            .toList();

    private CompareOptions() {}

    /** Refuses an option that would have no effect beside the others. */
    public static void refuseUnused(OptionValues options) {
        Option<Path> picture = InversionOptions.PICTURE;
        if (options.has(MEASURED) || options.has(picture) || options.has(RunsTable.OPTION)) {
            options.refuse(List.of(AGAINST), "stands in for a measured map, and there is one");
        } else {
            options.refuse(List.of(REFIT), "has no map to fit to");
            options.refuse(MapOptions.MEASURED, "describes the map of --measured, and there is none");
            options.refuse(List.of(DEAD), "describes the map of --measured, and there is none");
        }
        if (options.has(RunsTable.OPTION)) {
            options.refuse(List.of(MEASURED, picture, PRESSURE_BIN), "has no use with --runs");
            options.refuse(List.of(PRESSURE), "is one map; give each run's in a column 'pressure_map' of --runs");
        } else if (!options.has(PRESSURE)) {
            options.refuse(MapOptions.PRESSURE, "describes the map of --pressure, and there is none");
        }
        if (options.has(picture)) {
            options.refuse(
                    List.of(MEASURED, QUANTITY),
                    "has no use, since --temperature-map gives the one map of heat flux that is compared");
        } else {
            options.refuse(InversionOptions.OF_PICTURE, InversionOptions.NO_PICTURE);
            options.refuse(InversionOptions.SMOOTHING, InversionOptions.NO_PICTURE);
        }
    }

    private static SensorArray.Site site(String text) {
        Matcher site = SITE.matcher(text);
        Option.check(site.matches(), "dead", text, "Give a row and a column, as in 2,3; repeat the option for each.");
        return new SensorArray.Site(Integer.parseInt(site.group(1)), Integer.parseInt(site.group(2)));
    }

    /** Absent if the shift is to be found from the map. */
    private static Optional<Shift> shift(String text) {
        String advice = "Give auto, none, or a shift such as \"0.2 mm, -0.1 mm\".";
        Option.check(text.matches("auto|none|.*\\d.*"), "centre", text, advice);
        return switch (text) {
            case "auto" -> Optional.empty();
            case "none" -> Optional.of(Shift.NONE);
            default -> Optional.of(MapMetadata.shift(text, Place.of("--centre")));
        };
    }
}
