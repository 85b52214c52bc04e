package org.spraycool.spray;

import java.util.List;
import java.util.Optional;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.spray.analytic.AnalyticFlux;
import org.spraycool.spray.nozzle.Nozzle;

/** The sprays that this package's tests start from. */
public final class Sprays {
    public static final double FLOW = 3e-6;
    public static final double DIAMETER = 100e-6;
    public static final double SPEED = 10;
    public static final Outline SQUARE = Outline.rectangle(-0.005, 0.005, -0.005, 0.005);
    public static final Coolant WATER = new Coolant(Fluids.named("water").orElseThrow(), Fluid.ATMOSPHERE, 298.15);
    public static final Droplets FEW = Droplets.DEFAULT.withParcels(20_000);
    public static final Droplets STRAIGHT = withGravity(withDrag(FEW, Droplets.Drag.NONE), Vector3.ZERO);

    private Sprays() {}

    public static TestNozzle nozzle(Nozzle.Type type, double degrees) {
        return new TestNozzle(type, Math.toRadians(degrees), FLOW)
                .sauterDiameter(DIAMETER)
                .speed(SPEED);
    }

    public static TestNozzle cone(double degrees) {
        return nozzle(Nozzle.Type.FULL_CONE, degrees);
    }

    public static Vector3 above(double height) {
        return new Vector3(0, 0, height);
    }

    public static Spray on(Outline surface, Droplets droplets, TestNozzle nozzle) {
        return SprayResolver.resolve(List.of(nozzle.build()), droplets, WATER, Optional.of(surface));
    }

    public static Spray onPlane(Droplets droplets, TestNozzle nozzle) {
        return SprayResolver.resolve(List.of(nozzle.build()), droplets, WATER, Optional.empty());
    }

    public static PlaneGrid grid(double half, int cells) {
        return PlaneGrid.uniform(-half, half, cells, -half, half, cells);
    }

    public static Tracking track(Spray spray, PlaneGrid... grids) {
        return Tracker.track(spray, List.of(grids), Workers.of(1), Progress.NONE);
    }

    public static double integral(PlaneGrid grid, double[] map) {
        double sum = 0;
        for (int cell = 0; cell < map.length; cell++) {
            sum += map[cell] * grid.area(cell);
        }
        return sum;
    }

    public static double[] analytic(Spray spray, PlaneGrid grid) {
        return new AnalyticFlux(spray.emitters(), grid).volumeFlux();
    }

    /** The area-weighted L2 norm of the difference, over that of the expected map. */
    public static double difference(PlaneGrid grid, double[] map, double[] expected) {
        double[] off = MapArithmetic.of(map.length, cell -> Math.pow(map[cell] - expected[cell], 2));
        return Math.sqrt(integral(grid, off)
                / integral(grid, MapArithmetic.of(map.length, cell -> expected[cell] * expected[cell])));
    }

    static List<String> codes(List<ResultWarning> warnings) {
        return warnings.stream().map(ResultWarning::code).toList();
    }

    public static Droplets withDrag(Droplets d, Droplets.Drag drag) {
        return new Droplets(
                d.parcels(),
                d.seed(),
                drag,
                d.gravity(),
                d.sizes(),
                d.spread(),
                d.gas(),
                d.entrainment(),
                d.evaporation());
    }

    public static Droplets withGravity(Droplets d, Vector3 gravity) {
        return new Droplets(
                d.parcels(),
                d.seed(),
                d.drag(),
                gravity,
                d.sizes(),
                d.spread(),
                d.gas(),
                d.entrainment(),
                d.evaporation());
    }

    public static Droplets withSizes(Droplets d, Droplets.Sizes sizes) {
        return new Droplets(
                d.parcels(),
                d.seed(),
                d.drag(),
                d.gravity(),
                sizes,
                d.spread(),
                d.gas(),
                d.entrainment(),
                d.evaporation());
    }

    public static Droplets withGas(Droplets d, Gas gas) {
        return new Droplets(
                d.parcels(),
                d.seed(),
                d.drag(),
                d.gravity(),
                d.sizes(),
                d.spread(),
                gas,
                d.entrainment(),
                d.evaporation());
    }

    public static Droplets entrained(Droplets d) {
        return new Droplets(
                d.parcels(), d.seed(), d.drag(), d.gravity(), d.sizes(), d.spread(), d.gas(), true, d.evaporation());
    }

    public static Droplets evaporating(Droplets d, Droplets.Evaporation gas) {
        return new Droplets(
                d.parcels(),
                d.seed(),
                d.drag(),
                d.gravity(),
                d.sizes(),
                d.spread(),
                d.gas(),
                d.entrainment(),
                Optional.of(gas));
    }
}
