package org.spraycool.study.run.output;

import static org.spraycool.format.result.OutputUnit.COOLING_RATE;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;
import static org.spraycool.format.result.OutputUnit.TIME;

import org.spraycool.format.result.Group;
import org.spraycool.simulation.result.QuenchFigures;

/** The landmarks of a quench, in the same words whether it was computed or measured. */
public final class QuenchOutput {
    private QuenchOutput() {}

    /**
     * Declares the summary's {@code quench}, and shows it in the section.
     *
     * @param staysDry whether the surface is known to be still too hot to wet at the end
     */
    public static void declare(Group section, QuenchFigures quench, boolean staysDry) {
        Group group = section.group("quench")
                .number("peak_temperature", TEMPERATURE, quench.peakTemperature())
                .number("peak_time", TIME, quench.peakTime())
                .number("peak_flux", FLUX, quench.peakFlux())
                .headline(
                        "peak flux",
                        "at " + TEMPERATURE.text(quench.peakTemperature()) + " after " + TIME.text(quench.peakTime()));
        String without = staysDry ? "not reached: the wall is still too hot to wet" : "none: no film boiling was seen";
        quench.leidenfrost()
                .ifPresentOrElse(
                        point -> group.number("leidenfrost_flux", FLUX, point.flux())
                                .number("leidenfrost_time", TIME, point.time())
                                .number("leidenfrost", TEMPERATURE, point.temperature())
                                .headline(
                                        "Leidenfrost point",
                                        "at " + FLUX.text(point.flux()) + " after " + TIME.text(point.time())),
                        () -> group.line("Leidenfrost point", without));
        group.optional("max_cooling_rate", COOLING_RATE, quench.maxCoolingRate())
                .headline("fastest cooling", "");
    }
}
