package org.spraycool.study.compare.input;

import java.util.List;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;

/** The options that say how to read each kind of map. {@link MapMetadata} checks their values with the file's own. */
public final class MapOptions {
    private static final Option<String> OFFSET = Option.text(
            "offset", "X,Y", "Where a map's origin, or a matrix's centre, lies on the wall; one for each map.");

    public static final List<Option<?>> PICTURE = List.of(
            Option.text("unit", "UNIT", "The map's unit, if the file has none."),
            Option.text(
                    "pitch", "LENGTH", "The size of a matrix's cells or pixels, unless they are the case's heaters."),
            OFFSET,
            Option.text(
                    "orientation",
                    "AXES",
                    "The direction along a matrix's row, then from row to row: +x+y (or 'array'), +x-y (or 'image'),"
                            + " -x-y (or 'behind'), +y+x, ... Default: none, but a picture is as its camera saves it."),
            Option.text("length-unit", "UNIT", "Of coordinates that have no unit in the file."),
            Option.text(
                    "frame", "N", "Of several frames: one's number from 1, or mean. Default: the mean, if they agree."),
            Option.text("field", "NAME", "The column or the dataset that holds the map."));

    static final List<Option<?>> MEASURED = PICTURE.stream()
            .<Option<?>>map(option -> option.equals(OFFSET) ? OFFSET.with(Trait.REPEATED) : option)
            .toList();

    static final List<Option<?>> PRESSURE = PICTURE.stream()
            .<Option<?>>map(option -> Option.text(
                    "pressure-" + option.name(), option.label(), "As " + option.spelled() + ", for that map."))
            .toList();

    private MapOptions() {}
}
