package org.spraycool.format.text;

import org.spraycool.base.Celsius;
import org.spraycool.base.Text;
import org.spraycool.base.Vector3;

/** SI values as engineers read them on a terminal. */
public final class UnitText {
    private UnitText() {}

    /** A value that is already in the unit named. */
    public static String of(double value, String unit) {
        return Text.significant(value, Math.abs(value) < 100 ? 3 : 4) + " " + unit;
    }

    public static String temperature(double kelvin) {
        return Text.format("%.1f °C", Celsius.fromKelvin(kelvin));
    }

    public static String percent(double fraction) {
        return Text.significant(100 * fraction, 3) + "%";
    }

    public static String point(Vector3 point) {
        return "(" + millimetres(point.x()) + ", " + millimetres(point.y()) + ", " + millimetres(point.z()) + ") mm";
    }

    public static String point(double x, double y) {
        return "(" + millimetres(x) + ", " + millimetres(y) + ") mm";
    }

    /** The bare number, to the micrometre, which also hides the rounding of a sine. */
    public static String millimetres(double metres) {
        return Text.significant(Math.round(metres * 1e6) / 1e3, 4);
    }
}
