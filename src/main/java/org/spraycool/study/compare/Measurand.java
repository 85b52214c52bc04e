package org.spraycool.study.compare;

import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;

/**
 * What is compared.
 *
 * @param hOn the temperature from which h is counted; the inlet's for any other quantity
 */
public record Measurand(MapQuantity quantity, HReference hOn) {
    /** The temperature T in h = q/(T_wall - T). */
    public enum HReference {
        INLET,
        SATURATION
    }

    public Measurand {
        hOn = quantity == MapQuantity.H ? hOn : HReference.INLET;
    }

    /** In a sentence. */
    public String label() {
        return quantity.label + (quantity == MapQuantity.H ? " on " + Text.label(hOn) : "");
    }

    /** The temperature from which h is counted, K. */
    public double reference(Coolant coolant) {
        return hOn == HReference.INLET
                ? coolant.inletTemperature()
                : coolant.requireSaturation("h on saturation").temperature();
    }

    /** What a model's flux is divided by to give this quantity, on each heater. */
    double[] divisors(LocalConditions local, Coolant coolant) {
        double[] wall = local.meanTemperatures();
        double coldest = MapArithmetic.statistics(wall).getMin();
        InvalidCaseException.require(
                quantity != MapQuantity.H || coldest > reference(coolant),
                "",
                Text.format(
                        "h is counted from %.1f °C, but the wall is as cold as %.1f °C",
                        Celsius.fromKelvin(reference(coolant)), Celsius.fromKelvin(coldest)),
                "Check the wall's temperature and --h-on, or compare the heat flux.");
        return MapArithmetic.of(
                wall.length, heater -> quantity == MapQuantity.H ? wall[heater] - reference(coolant) : 1);
    }
}
