package org.spraycool.format.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.function.DoubleUnaryOperator;
import org.spraycool.base.Celsius;

/**
 * An axis or a colour scale: what it measures, and how an SI value is shown on it, as {@code si * factor + offset}.
 *
 * @param unit empty for a pure number
 * @param low a shown value that the axis must reach, or NaN; likewise {@code high}
 */
public record Scale(String label, String unit, double factor, double offset, boolean log, double low, double high) {
    /** Values that are shown as they are given. */
    public static Scale of(String label, String unit) {
        return of(label, unit, 1);
    }

    public static Scale of(String label, String unit, double factor) {
        return new Scale(label, unit, factor, 0, false, Double.NaN, Double.NaN);
    }

    /** Kelvin, shown in °C. For a difference of temperatures use {@code of(label, "K")}. */
    public static Scale temperature(String label) {
        return new Scale(label, "°C", 1, Celsius.fromKelvin(0), false, Double.NaN, Double.NaN);
    }

    /** W/m², shown in W/cm². */
    public static Scale flux(String label) {
        return of(label, "W/cm²", 1e-4);
    }

    /** Metres, shown in millimetres. */
    public static Scale length(String label) {
        return of(label, "mm", 1e3);
    }

    /** Values that are not above zero are left out of a logarithmic axis. */
    public Scale logarithmic() {
        return new Scale(label, unit, factor, offset, true, low, high);
    }

    /** Extends the axis to include this SI value, such as zero for a flux. */
    public Scale including(double si) {
        double value = show(si);
        return new Scale(label, unit, factor, offset, log, low <= value ? low : value, high >= value ? high : value);
    }

    public Scale named(String other) {
        return new Scale(other, unit, factor, offset, log, low, high);
    }

    public double show(double si) {
        return si * factor + offset;
    }

    /** Differences smaller than this, in the shown unit, are solver noise. */
    private double resolution() {
        return switch (unit) {
            case "°C", "°F", "K" -> 1e-3;
            case "%" -> 1e-6;
            case "W/cm²" -> 1e-7;
            default -> 0;
        };
    }

    void write(String key, JsonWriter json) throws IOException {
        json.name(key).beginObject();
        json.name("label").value(label).name("unit").value(unit).name("log").value(log);
        json.name("resolution").value(resolution());
        writeArray("reach", new double[] {low, high}, value -> value, json);
        json.endObject();
    }

    /** An array for the page's script, in base64, which keeps NaN and is far quicker to write than decimals. */
    static void writeArray(String key, double[] values, DoubleUnaryOperator shown, JsonWriter json) throws IOException {
        byte[] bytes = new byte[values.length * Double.BYTES];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            buffer.putDouble(shown.applyAsDouble(value));
        }
        writeBytes(key, "float64", bytes, json);
    }

    /** The same for a map's values on this scale, to seven digits, which halves their size. */
    void writeMap(double[] values, JsonWriter json) throws IOException {
        byte[] bytes = new byte[values.length * Float.BYTES];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            buffer.putFloat((float) show(value));
        }
        writeBytes("values", "float32", bytes, json);
    }

    private static void writeBytes(String key, String type, byte[] bytes, JsonWriter json) throws IOException {
        String quoted = '"' + Base64.getEncoder().encodeToString(bytes) + '"';
        json.name(key).beginObject().name(type).jsonValue(quoted).endObject();
    }
}
