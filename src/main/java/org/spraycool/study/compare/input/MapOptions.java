package org.spraycool.study.compare.input;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Text;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.study.compare.input.MapMetadata.Key;

/** The options that say how to read one kind of map. {@link MapMetadata} checks their values with the file's own. */
public final class MapOptions {
    public static final MapOptions PICTURE = new MapOptions("");
    static final MapOptions MEASURED = new MapOptions("", Trait.REPEATED);
    static final MapOptions PRESSURE = new MapOptions("pressure-");

    private final List<Option<?>> options = new ArrayList<>();
    private final String prefix;

    private MapOptions(String prefix, Trait... ofOffset) {
        this.prefix = prefix;
        declare(Key.UNIT, "UNIT", "The map's unit, if the file has none.");
        declare(Key.PITCH, "LENGTH", "The size of a matrix's cells or pixels, unless they are the case's heaters.");
        declare(
                Key.OFFSET,
                "X,Y",
                "Where a map's origin, or a matrix's centre, lies on the wall; one for each map.",
                ofOffset);
        declare(
                Key.ORIENTATION,
                "AXES",
                "The direction along a matrix's row, then from row to row: +x+y (or 'array'), +x-y (or 'image'),"
                        + " -x-y (or 'behind'), +y+x, ... Default: none, but a picture is as its camera saves it.");
        declare(Key.LENGTH_UNIT, "UNIT", "Of coordinates that have no unit in the file.");
        declare(Key.FRAME, "N", "Of several frames: one's number from 1, or mean. Default: the mean, if they agree.");
        declare(Key.FIELD, "NAME", "The column or the dataset that holds the map.");
    }

    private void declare(Key key, String label, String help, Trait... traits) {
        String name = Text.label(key);
        String words = prefix.isEmpty() ? help : "As --" + name + ", for that map.";
        options.add(Option.text(prefix + name, label, words).with(traits));
    }

    public List<Option<?>> all() {
        return List.copyOf(options);
    }
}
