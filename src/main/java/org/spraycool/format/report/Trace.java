package org.spraycool.format.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;

/**
 * One thing drawn on a {@link Plot} or over a {@link HeatMap}, in SI. NaN leaves a gap. Traces with the same name share
 * a colour and an entry in the legend, and one with an empty name has no entry.
 */
public final class Trace {
    private static final int CIRCLE_POINTS = 120;

    /** The arrays that the page's script reads, each with a value for every point or for none. */
    private static final List<String> ARRAYS = List.of("x", "y", "xHigh", "yHigh", "yFrom", "yTo", "xError", "yError");

    /** Colours that stay distinct for colour-blind readers. Traces take them in turn unless one is named. */
    public enum Colour {
        BLUE,
        ORANGE,
        GREEN,
        RED,
        PURPLE,
        SKY,
        GOLD,
        GREY,
        BLACK
    }

    /** As the page's script names it. */
    private final String kind;

    private final String name;
    private final double[] x;
    private final double[] y;
    private final Map<String, double[]> arrays = new HashMap<>();
    private List<String> labels = List.of();
    private String colour = "";
    private boolean dashed;
    private boolean marked;

    private Trace(String kind, String name, double[] x, double[] y) {
        this.kind = kind;
        this.name = name;
        this.x = x;
        this.y = y;
        with("x", x).with("y", y);
    }

    public static Trace line(String name, double[] x, double[] y) {
        return new Trace("line", name, x, y);
    }

    public static <T> Trace line(String name, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return line(name, values(rows, x), values(rows, y));
    }

    public static <T> Trace points(String name, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return points(name, values(rows, x), values(rows, y));
    }

    public static Trace points(String name, double[] x, double[] y) {
        return new Trace("points", name, x, y);
    }

    public static Trace point(String name, double x, double y) {
        return points(name, new double[] {x}, new double[] {y});
    }

    /** The shaded space between two curves. */
    public static Trace band(String name, double[] x, double[] low, double[] high) {
        return new Trace("band", name, x, low).with("yHigh", high);
    }

    /** A dashed horizontal line. */
    public static Trace level(String name, double y) {
        return new Trace("level", name, new double[] {Double.NaN}, new double[] {y}).dashed();
    }

    /** A dashed vertical line. */
    public static Trace upright(String name, double x) {
        return new Trace("upright", name, new double[] {x}, new double[] {Double.NaN}).dashed();
    }

    /** Shaded stretches of x, such as the steady parts of a log. */
    public static Trace strips(String name, double[] from, double[] to) {
        return new Trace("strip", name, from, MapArithmetic.filled(from.length, Double.NaN)).with("xHigh", to);
    }

    /** Vertical bars from zero. */
    static Trace columns(double[] from, double[] to, double[] heights) {
        return new Trace("columns", "", from, heights).with("xHigh", to);
    }

    /** The edge of one piece of a test surface. */
    public static Trace outline(String name, Outline edge) {
        if (edge.isDisc()) {
            double step = 2 * Math.PI / CIRCLE_POINTS;
            double[] x = MapArithmetic.of(CIRCLE_POINTS + 1, i -> edge.centreX() + edge.radius() * Math.cos(i * step));
            double[] y = MapArithmetic.of(CIRCLE_POINTS + 1, i -> edge.centreY() + edge.radius() * Math.sin(i * step));
            return line(name, x, y);
        }
        double[] x = {edge.xMin(), edge.xMax(), edge.xMax(), edge.xMin(), edge.xMin()};
        double[] y = {edge.yMin(), edge.yMin(), edge.yMax(), edge.yMax(), edge.yMin()};
        return line(name, x, y);
    }

    /** The border round the cells that the test holds for. */
    public static Trace border(String name, PlaneGrid grid, IntPredicate test) {
        int columns = grid.columns();
        BitSet inside = new BitSet();
        IntStream.range(0, grid.size()).filter(test).forEach(inside::set);
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        inside.stream().forEach(cell -> {
            int i = cell % columns;
            Trace box = outline("", grid.outline(cell));
            // The neighbour beyond each of the box's sides, in their order.
            int[] beyond = {cell - columns, i + 1 < columns ? cell + 1 : -1, cell + columns, i > 0 ? cell - 1 : -1};
            for (int side = 0; side < beyond.length; side++) {
                if (beyond[side] < 0 || !inside.get(beyond[side])) {
                    x.add(box.x[side]).add(box.x[side + 1]).add(Double.NaN);
                    y.add(box.y[side]).add(box.y[side + 1]).add(Double.NaN);
                }
            }
        });
        return line(name, x.build().toArray(), y.build().toArray());
    }

    /** One value of each row. */
    public static <T> double[] values(List<T> rows, ToDoubleFunction<T> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** The polygon that this line encloses. */
    public Trace filled() {
        return new Trace("shape", name, x, y);
    }

    /** Error bars of this half-width on each point. */
    public Trace xErrors(double[] halfWidths) {
        return with("xError", halfWidths);
    }

    public Trace yErrors(double[] halfWidths) {
        return with("yError", halfWidths);
    }

    /** An interval on each point, which need not be symmetric. */
    public Trace yInterval(double[] low, double[] high) {
        return with("yFrom", low).with("yTo", high);
    }

    private Trace with(String array, double[] values) {
        if (values.length != x.length) {
            throw new IllegalArgumentException("trace '" + name + "' has arrays of unlike length");
        }
        arrays.put(array, values);
        return this;
    }

    /** A name for each point, shown on hover. */
    public Trace labels(List<String> names) {
        labels = names;
        return this;
    }

    public <T> Trace labels(List<T> rows, Function<T, String> name) {
        return labels(rows.stream().map(name).toList());
    }

    public Trace colour(Colour chosen) {
        colour = Text.label(chosen);
        return this;
    }

    public Trace dashed() {
        dashed = true;
        return this;
    }

    /** A dot on each point of a line. */
    public Trace marked() {
        marked = true;
        return this;
    }

    boolean hasData() {
        return IntStream.range(0, x.length).anyMatch(i -> Double.isFinite(x[i] + y[i]));
    }

    /** Thinning would join the separate strokes of a drawing, whose gaps have no x. */
    boolean isThinned() {
        return x.length > Thinning.MOST_POINTS && !(kind.equals("line") && Double.isNaN(x[x.length - 1]));
    }

    void write(Scale across, Scale up, JsonWriter json) throws IOException {
        int[] kept =
                isThinned() ? Thinning.points(y) : IntStream.range(0, x.length).toArray();
        json.beginObject().name("kind").value(kind).name("name").value(name);
        json.name("colour").value(colour);
        json.name("dashed").value(dashed).name("marked").value(marked);
        for (String key : ARRAYS) {
            double[] all = arrays.get(key);
            Scale scale = key.startsWith("x") ? across : up;
            DoubleUnaryOperator shown = key.endsWith("Error") ? error -> Math.abs(error * scale.factor()) : scale::show;
            Scale.writeArray(
                    key, all == null ? new double[0] : MapArithmetic.of(kept.length, i -> all[kept[i]]), shown, json);
        }
        json.name("labels").beginArray();
        for (int i = 0; i < kept.length && !labels.isEmpty(); i++) {
            json.value(labels.get(kept[i]));
        }
        json.endArray().endObject();
    }
}
