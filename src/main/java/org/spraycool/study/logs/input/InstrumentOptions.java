package org.spraycool.study.logs.input;

import java.util.List;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.units.Dimension;

/** The options that say how good a log's instruments are. */
public final class InstrumentOptions {
    private static final Uncertainties USUAL = Uncertainties.DEFAULT;

    private static final Option<Double> POSITION = Option.amount(
                    "position-uncertainty", "LENGTH", Dimension.LENGTH, "Of each probe, at 95%.")
            .byDefault(UnitText.of(1e3 * USUAL.position(), "mm"));
    private static final Option<Double> TEMPERATURE = Option.amount(
                    "temperature-uncertainty",
                    "KELVINS",
                    Dimension.TEMPERATURE_DIFFERENCE,
                    "Of each probe and the inlet, at 95%.")
            .byDefault(UnitText.of(USUAL.temperature(), "K"));
    private static final Option<Double> CONDUCTIVITY = Option.percentage(
                    "conductivity-uncertainty", "Of the test surface's material, at 95%.")
            .byDefault(UnitText.percent(USUAL.conductivity()));
    public static final Option<Double> POWER =
            Option.percentage("power-uncertainty", "Of the power, at 95%.").byDefault(UnitText.percent(USUAL.power()));

    /** Those that a flux from a gradient depends on. */
    public static final List<Option<?>> OF_GRADIENT = List.of(POSITION, TEMPERATURE, CONDUCTIVITY);

    public static final List<Option<?>> ALL = List.of(POSITION, TEMPERATURE, CONDUCTIVITY, POWER);

    private InstrumentOptions() {}

    /** With the uncertainties of the loss and of the boiling point, which only a reduction has. */
    public static Uncertainties of(OptionValues options, double loss, double saturation) {
        return new Uncertainties(
                options.get(POSITION),
                options.get(TEMPERATURE),
                options.get(CONDUCTIVITY),
                options.get(POWER),
                loss,
                saturation);
    }
}
