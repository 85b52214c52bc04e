package org.spraycool.format.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;

/** A value in each cell of a grid, as colour. A cell that holds NaN is left blank. */
public final class HeatMap extends Figure<HeatMap> {

    private final Plot frame;
    private final Scale colour;
    private final PlaneGrid grid;
    private final double[] values;
    private final List<Trace> clips = new ArrayList<>();
    private String palette;
    private double[] limits = {};
    private double[] times = {};
    private List<double[]> frames = List.of();
    private int opening;

    /** A map of the plane z = 0, to scale. */
    public HeatMap(String title, Scale colour, PlaneGrid grid, double[] values) {
        this(title, Scale.length("x"), Scale.length("y"), colour, grid, values);
    }

    /** A map over any two quantities, which is to scale if both are in millimetres. */
    public HeatMap(String title, Scale x, Scale y, Scale colour, PlaneGrid grid, double[] values) {
        super(title);
        if (values.length != grid.size()) {
            throw new IllegalArgumentException("map '" + title + "' has " + values.length + " values for its grid");
        }
        this.colour = colour;
        this.grid = grid;
        this.values = values;
        palette = colour.unit().equals("°C") ? "inferno" : "viridis";
        frame = new Plot(title, x, y);
        if (x.unit().equals("mm") && y.unit().equals("mm")) {
            frame.trueAspect();
        }
    }

    /** Blue below zero and red above it, on a symmetric scale, for errors and differences. */
    public HeatMap diverging() {
        palette = "diverging";
        return this;
    }

    /** Colours only what lies inside the test surface's true edge, which is drawn. */
    public HeatMap clippedTo(Outline edge) {
        edge.pieces().forEach(piece -> clippedTo(Trace.outline("", piece).colour(Trace.Colour.GREY)));
        return this;
    }

    /** Draws a polygon, and colours only what lies inside the polygons given. */
    public HeatMap clippedTo(Trace polygon) {
        clips.add(polygon);
        return add(polygon);
    }

    /** Fixes the colour scale's ends, in SI, so that several maps share it. Values beyond them take the end's colour. */
    public HeatMap between(double low, double high) {
        limits = new double[] {low, high};
        return this;
    }

    /** Gives the map a slider through these times, in seconds, with values for each; it opens at the index given. */
    public HeatMap inTime(double[] seconds, List<double[]> valuesAtTimes, int first) {

        times = seconds;
        frames = List.copyOf(valuesAtTimes);
        opening = first;
        return this;
    }

    /** Draws a line or points on top. The view stays on the grid, so the part of a trace that is off it is cut. */
    public HeatMap add(Trace overlay) {
        frame.add(overlay);
        return this;
    }

    @Override
    boolean hasData() {
        return Arrays.stream(values).anyMatch(Double::isFinite);
    }

    @Override
    String omission() {
        PlaneGrid shown = Thinning.coarse(grid);
        boolean beyond =
                limits.length > 0 && Arrays.stream(values).anyMatch(value -> value < limits[0] || value > limits[1]);
        String averaged = "The " + grid.columns() + " × " + grid.rows() + " cells are averaged to " + shown.columns()
                + " × " + shown.rows() + " here.";
        return (beyond ? "Values beyond the shared scale take the colour of its end. " : "")
                + (shown.size() == grid.size() ? "" : averaged);
    }

    @Override
    void write(JsonWriter json) throws IOException {
        frame.write(json);
        PlaneGrid shown = Thinning.coarse(grid);
        json.name("field").beginObject().name("palette").value(palette);
        colour.write("scale", json);
        Scale.writeArray("xEdges", shown.xEdges(), frame.x::show, json);
        Scale.writeArray("yEdges", shown.yEdges(), frame.y::show, json);
        colour.writeMap(Thinning.means(grid, values), json);
        Scale.writeArray("limits", limits, colour::show, json);
        Scale.writeArray("times", times, time -> time, json);
        json.name("opening").value(opening).name("frames").beginArray();
        for (double[] cells : frames) {
            colour.writeMap(Thinning.means(grid, cells), json.beginObject());
            json.endObject();
        }
        json.endArray().name("clips").beginArray();
        for (Trace clip : clips) {
            clip.write(frame.x, frame.y, json);
        }
        json.endArray().endObject();
    }
}
