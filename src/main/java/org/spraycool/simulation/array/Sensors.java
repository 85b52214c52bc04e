package org.spraycool.simulation.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.simulation.array.SensorReadings.Thermal;
import org.spraycool.simulation.result.SurfaceResult;

/** Averages the surface's maps over each heater of the array. */
public final class Sensors {
    /** A heater with less than this share of its area on the test surface reads nothing. */
    private static final double LEAST_COVER = 0.5;

    private Sensors() {}

    /** Reads the surface; h is counted from {@code reference}, and is NaN without one. */
    static Thermal read(PlaneGrid heaters, SurfaceResult surface, OptionalDouble reference) {
        PlaneGrid grid = surface.grid();
        IntToDoubleFunction filled = cell -> surface.area()[cell] / grid.area(cell);
        double[] temperature = grid.meansOn(heaters, surface.temperature(), filled, LEAST_COVER);
        double[] flux = grid.meansOn(heaters, surface.heatFlux(), filled, LEAST_COVER);
        double[] h = MapArithmetic.of(flux.length, heater -> {
            double excess = temperature[heater] - reference.orElse(Double.NaN);
            return Math.abs(excess) > 1e-6 ? flux[heater] / excess : Double.NaN;
        });
        return new Thermal(temperature, flux, h);
    }

    /** The same for the heaters at one position. */
    public static Thermal read(SensorArray array, int position, SurfaceResult surface, OptionalDouble reference) {
        Thermal thermal = read(array.at(position).grid(), surface, reference);
        return new Thermal(
                MapArithmetic.where(thermal.temperature(), array::has),
                MapArithmetic.where(thermal.heatFlux(), array::has),
                MapArithmetic.where(thermal.h(), array::has));
    }

    /** An array that only reads a surface, at each of its positions. */
    public static List<HeaterReadings> readAll(SensorArray array, SurfaceResult surface, OptionalDouble reference) {
        return IntStream.range(0, array.positions().size())
                .mapToObj(position -> new HeaterReadings(read(array, position, surface, reference), Optional.empty()))
                .toList();
    }

    public static Thermal stitch(SensorArray array, List<HeaterReadings> positions) {
        List<Thermal> each = positions.stream().map(HeaterReadings::thermal).toList();
        return new Thermal(
                array.stitch(each.stream().map(Thermal::temperature).toList()),
                array.stitch(each.stream().map(Thermal::heatFlux).toList()),
                array.stitch(each.stream().map(Thermal::h).toList()));
    }

    /** How many times a working heater reads nothing. */
    public static int offSurface(SensorArray array, List<HeaterReadings> positions) {
        return (int) positions.stream()
                .map(position -> position.thermal().temperature())
                .flatMapToInt(read -> IntStream.range(0, read.length).filter(heater -> Double.isNaN(read[heater])))
                .filter(array::isLive)
                .count();
    }
}
