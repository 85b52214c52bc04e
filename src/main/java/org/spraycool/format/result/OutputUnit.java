package org.spraycool.format.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.report.Scale;

/**
 * The unit of a result. Values are always given in SI, with temperatures in kelvin. Files hold them in SI with
 * temperatures in °C, and people are shown the unit that engineers use.
 *
 * @param symbol of the files, in ASCII, such as {@code W/(m2 K)}; {@code 1} for a pure number
 * @param shown the unit that people read
 * @param factor from the files' unit to that one
 */
public record OutputUnit(String symbol, String shown, double factor) {
    public static final OutputUnit NUMBER = new OutputUnit("1", "", 1);
    public static final OutputUnit FRACTION = new OutputUnit("1", "%", 100);
    public static final OutputUnit TEMPERATURE = new OutputUnit("degC", "°C", 1);
    public static final OutputUnit KELVINS = new OutputUnit("K", "K", 1);
    public static final OutputUnit COOLING_RATE = new OutputUnit("K/s", "K/s", 1);
    public static final OutputUnit POWER = new OutputUnit("W", "W", 1);
    public static final OutputUnit FLUX = new OutputUnit("W/m2", "W/cm²", 1e-4);
    public static final OutputUnit COEFFICIENT = new OutputUnit("W/(m2 K)", "W/m²K", 1);
    public static final OutputUnit LENGTH = new OutputUnit("m", "mm", 1e3);
    public static final OutputUnit DROP_SIZE = new OutputUnit("m", "µm", 1e6);
    public static final OutputUnit AREA = new OutputUnit("m2", "cm²", 1e4);
    public static final OutputUnit ANGLE = new OutputUnit("rad", "°", 180 / Math.PI);
    public static final OutputUnit TIME = new OutputUnit("s", "s", 1);
    public static final OutputUnit SPEED = new OutputUnit("m/s", "m/s", 1);
    public static final OutputUnit VOLUME_FLUX = new OutputUnit("m/s", "mm/s", 1e3);
    public static final OutputUnit FLOW = new OutputUnit("m3/s", "mL/s", 1e6);
    public static final OutputUnit MASS_FLOW = new OutputUnit("kg/s", "g/s", 1e3);
    public static final OutputUnit MASS_FLUX = new OutputUnit("kg/(m2 s)", "kg/m²s", 1);
    public static final OutputUnit PRESSURE = new OutputUnit("Pa", "kPa", 1e-3);

    /** A unit that people read as it is stored. */
    public static OutputUnit of(String symbol) {
        return new OutputUnit(symbol, symbol.equals("1") ? "" : symbol, 1);
    }

    /** The name with the unit, as keys and CSV headers have it: {@code h_w_m2k}. */
    public String key(String name) {
        if (symbol.equals("1")) {
            return name;
        }
        String suffix = isTemperature() ? "c" : symbol.toLowerCase(Locale.ROOT);
        return name + "_" + suffix.replace("1/", "per/").replace('/', '_').replaceAll("[() ]", "");
    }

    private boolean isTemperature() {
        return symbol.equals(TEMPERATURE.symbol);
    }

    /** The value as files hold it. */
    public double stored(double si) {
        return isTemperature() ? Celsius.fromKelvin(si) : si;
    }

    public double[] stored(double[] si) {
        return isTemperature() ? MapArithmetic.of(si.length, i -> Celsius.fromKelvin(si[i])) : si;
    }

    /** An axis or a colour scale in this unit. */
    public Scale scale(String label) {
        return isTemperature() ? Scale.temperature(label) : Scale.of(label, shown, factor);
    }

    /** As in {@code 45.8 W/cm²}. */
    public String text(double si) {
        return withUnit(figure(si));
    }

    /** As in {@code 80.6 to 186.3 W/cm²}. */
    public String range(double low, double high) {
        return figure(low) + " to " + text(high);
    }

    /** As in {@code 45.8 ± 1.2 W/cm²}. */
    public String plusMinus(double si, double uncertainty) {
        return withUnit(figures(si, uncertainty));
    }

    /** The number alone, for a cell of a table. */
    String figure(double si) {
        double value = stored(si) * factor;
        if (!Double.isFinite(value)) {
            return "-";
        }
        return isTemperature() ? Text.format("%.1f", value) : Text.significant(value, Math.abs(value) < 100 ? 3 : 4);
    }

    /** The uncertainty to two digits, and the value to the same decimal place. */
    String figures(double si, double uncertainty) {
        double value = stored(si) * factor;
        if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty <= 0) {
            return figure(si);
        }
        BigDecimal rounded = new BigDecimal(uncertainty * factor, new MathContext(2));
        return BigDecimal.valueOf(value)
                        .setScale(rounded.scale(), RoundingMode.HALF_UP)
                        .toPlainString() + " ± " + rounded.toPlainString();
    }

    private String withUnit(String figure) {
        return figure + (List.of("", "%", "°").contains(shown) ? "" : " ") + shown;
    }
}
