package org.spraycool.format.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.spraycool.base.MapArithmetic;

/** Lines, points, bands and shapes on two axes. Later traces lie over earlier ones. */
public final class Plot extends Figure<Plot> {
    private static final double PARITY_BAND = 0.25;
    private static final int MOST_BINS = 40;

    final Scale x;
    final Scale y;
    private final List<Trace> traces = new ArrayList<>();
    private boolean trueAspect;
    private double parityBand;

    public Plot(String title, Scale x, Scale y) {
        super(title);
        this.x = x;
        this.y = y;
    }

    /**
     * Predicted (y) against measured (x) on equal axes, with the line of agreement. A band of ±25% is drawn unless the
     * scale is a temperature.
     */
    public static Plot parity(String title, Scale measured, Scale predicted) {
        Plot plot = new Plot(title, measured, predicted);
        plot.parityBand = PARITY_BAND;
        return plot;
    }

    /** Against time in seconds. */
    public static Plot inTime(String title, Scale y) {
        return new Plot(title, Scale.of("Time", "s"), y);
    }

    /** Heat flux against the surface's temperature. */
    public static Plot boilingCurve(String title) {
        Scale flux = Scale.flux("Heat flux").including(0);
        return new Plot(title, Scale.temperature("Surface temperature"), flux);
    }

    /** A histogram of the finite values, in equal bins. */
    public static Plot histogram(String title, Scale scale, String counted, double[] values) {
        DoubleSummaryStatistics range = MapArithmetic.statistics(values);
        double span = range.getMax() - range.getMin();
        int bins = span > 0 ? Math.min(MOST_BINS, (int) Math.ceil(Math.sqrt((double) range.getCount()))) : 1;
        double width = span > 0 ? span / bins : 1 / Math.abs(scale.factor());
        double start = range.getMin() - (span > 0 ? 0 : width / 2);
        double[] counts = new double[bins];
        for (double value : MapArithmetic.finite(values)) {
            counts[Math.min(bins - 1, (int) ((value - start) / width))]++;
        }
        double[] from = MapArithmetic.of(bins, i -> start + i * width);
        return new Plot(title, scale, Scale.of(counted, "count"))
                .add(Trace.columns(from, MapArithmetic.of(bins, i -> from[i] + width), counts));
    }

    public Plot add(Trace trace) {
        traces.add(trace);
        return this;
    }

    /** One unit is as long on both axes, as a drawing needs. */
    public Plot trueAspect() {
        trueAspect = true;
        return this;
    }

    @Override
    boolean hasData() {
        return traces.stream().anyMatch(Trace::hasData);
    }

    @Override
    String omission() {
        return traces.stream().anyMatch(Trace::isThinned)
                ? "Long series are thinned to " + Thinning.MOST_POINTS + " points, keeping their peaks."
                : "";
    }

    @Override
    void write(JsonWriter json) throws IOException {
        json.name("kind").value("plot").name("trueAspect").value(trueAspect);
        json.name("parityBand").value(parityBand);
        x.write("x", json);
        y.write("y", json);
        json.name("traces").beginArray();
        for (Trace trace : traces) {
            trace.write(x, y, json);
        }
        json.endArray();
    }
}
