package org.spraycool.study.invert.output;

import static org.spraycool.format.result.OutputUnit.COEFFICIENT;
import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.history.SurfaceHistory;

/** The columns that every table of an inversion has. */
final class FluxColumns {
    private FluxColumns() {}

    /** An error of the flux, to two digits. */
    static String plusMinus(double flux) {
        return "±" + Text.significant(flux * 1e-4, 2) + " W/cm²";
    }

    /** The flux and the temperature, their bands, and h if the coolant's temperature is known. */
    static List<Field> of(FluxEstimate surface, OptionalDouble coolant) {
        double[] coolest = FluxEstimate.edge(surface.temperature(), surface.temperatureError(), -1);
        double[] hottest = FluxEstimate.edge(surface.temperature(), surface.temperatureError(), 1);
        List<Field> columns = new ArrayList<>(List.of(
                new Field("heat_flux", FLUX, surface.flux()),
                new Field("surface_temperature", TEMPERATURE, surface.temperature()),
                new Field("heat_flux_low", FLUX, surface.low()),
                new Field("heat_flux_high", FLUX, surface.high()),
                new Field("heat_flux_systematic", FLUX, surface.systematicError()),
                new Field("surface_temperature_low", TEMPERATURE, coolest),
                new Field("surface_temperature_high", TEMPERATURE, hottest)));
        if (coolant.isPresent()) {
            columns.add(new Field("h", COEFFICIENT, h(surface, coolant.getAsDouble(), 0)));
            columns.add(new Field("h_low", COEFFICIENT, h(surface, coolant.getAsDouble(), -1)));
            columns.add(new Field("h_high", COEFFICIENT, h(surface, coolant.getAsDouble(), 1)));
        }
        return columns;
    }

    /** The same for a history, and last the temperature's systematic error. */
    static List<Field> of(SurfaceHistory history, OptionalDouble coolant) {
        List<Field> columns = of(history.surface(), coolant);
        columns.add(new Field("surface_temperature_systematic", OutputUnit.KELVINS, history.temperatureSystematic()));
        return columns;
    }

    /**
     * h, or the lower (-1) or upper (1) edge of its band; NaN where the surface is too near the coolant's temperature. More
     * flux goes with a cooler surface, so the two errors add.
     */
    static double[] h(FluxEstimate surface, double coolant, int side) {
        return MapArithmetic.of(surface.flux().length, i -> {
            double excess = surface.temperature()[i] - coolant;
            double error = surface.temperatureError()[i];
            double h = Math.abs(excess) > 1.5 * error + 0.1 ? surface.flux()[i] / excess : Double.NaN;
            double margin = Math.abs(excess) - side * Math.signum(h) * error;
            return side == 0 ? h : h + side * (surface.fluxError()[i] + Math.abs(h) * error) / margin;
        });
    }
}
