package org.spraycool.format.casefile.key;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Text;
import org.spraycool.units.Dimension;
import org.spraycool.units.Quantity;
import org.spraycool.units.UnitException;

/** A number with its unit, within bounds that are in SI. */
public record QuantityKind(Dimension dimension, double min, boolean minAllowed, double max, boolean maxAllowed)
        implements Kind<Double> {
    public static final QuantityKind COORDINATE = any(Dimension.LENGTH);
    public static final QuantityKind SIZE = positive(Dimension.LENGTH);
    public static final QuantityKind ANGLE = any(Dimension.ANGLE);
    public static final QuantityKind TEMPERATURE = positive(Dimension.TEMPERATURE);
    public static final QuantityKind FRACTION = notNegative(Dimension.NUMBER).atMost(1);

    /** Colder than this and typed in kelvin, a temperature is far likelier to be a difference, or meant in °C. */
    private static final double COLDEST_IN_KELVIN = 60;

    public static QuantityKind any(Dimension dimension) {
        return new QuantityKind(dimension, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    }

    public static QuantityKind positive(Dimension dimension) {
        return new QuantityKind(dimension, 0, false, Double.POSITIVE_INFINITY, false);
    }

    public static QuantityKind notNegative(Dimension dimension) {
        return any(dimension).atLeast(0);
    }

    public QuantityKind atLeast(double least) {
        return new QuantityKind(dimension, least, true, max, maxAllowed);
    }

    public QuantityKind atMost(double most) {
        return new QuantityKind(dimension, min, minAllowed, most, true);
    }

    public QuantityKind below(double limit) {
        return new QuantityKind(dimension, min, minAllowed, limit, false);
    }

    @Override
    public Double read(Value value) {
        Quantity quantity = parse(value);
        double si = quantity.si();
        if (si < min || si > max || (si == min && !minAllowed) || (si == max && !maxAllowed)) {
            boolean absolute = dimension == Dimension.TEMPERATURE && si <= 0;
            String fault =
                    absolute ? " is not above absolute zero" : si < 0 && min >= 0 ? " is negative" : " is out of range";
            throw value.error(value.text(this) + fault, "Give " + summary() + ".");
        }
        if (dimension == Dimension.TEMPERATURE
                && si < COLDEST_IN_KELVIN
                && quantity.unit().offset() == 0) {
            String celsius = Quantity.describe(si, dimension);
            throw value.error(
                    value.text(this) + " is " + celsius + ": this key is a temperature, not a difference",
                    "Did you mean '" + Text.significant(quantity.value(), 6) + " degC'? If it is really that cold,"
                            + " write '" + celsius + "'.");
        }
        return si;
    }

    private Quantity parse(Value value) {
        try {
            return Quantity.parse(value.text(this), dimension);
        } catch (UnitException e) {
            throw value.error(e.problem(), e.suggestion());
        }
    }

    @Override
    public String summary() {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(min) && !(dimension == Dimension.TEMPERATURE && min == 0)) {
            bounds.add((minAllowed ? "at least " : "above ") + Quantity.describe(min, dimension));
        }
        if (Double.isFinite(max)) {
            bounds.add((maxAllowed ? "at most " : "below ") + Quantity.describe(max, dimension));
        }
        return dimension.description() + (bounds.isEmpty() ? "" : ", " + String.join(" and ", bounds));
    }
}
