package org.spraycool.simulation.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.simulation.AndersonMixing;
import org.spraycool.simulation.SurfaceGrid;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.wall.law.WallLaw;

/**
 * The array held on its substrate at one of its positions. The rest of the stitched surface stays at the coolant's
 * temperature meanwhile, so that liquid crosses it unheated.
 */
public final class HeldArray {
    /** Bare substrate is cool but for a sliver beside the heaters, so it takes the h found this far above the coolant. */
    private static final double BARE_EXCESS = 5;

    private static final double LEAST_EXCESS = 1e-3;
    private static final double SETTLED_KELVIN = 1e-4;
    private static final int MOST_PASSES = 200;
    private static final int PASSES_BETWEEN_RESTARTS = 25;

    private final SensorArray array;
    private final int position;
    private final SurfaceGrid surface;
    private final WallLaw law;
    private final SubstrateSolver substrate;
    private final double coolant;

    /** The heater that lies on each cell of the surface, or -1. */
    private final int[] heaterOf;

    /** The h of bare substrate on each cell of the stitched map; NaN where no heater ever lies. */
    private final double[] bareH;

    private final PlaneGrid map;
    private final SensorArray.Position centre;

    /** Each dead heater's last excess over the coolant, as a share of the held heaters'. */
    private final double[] floating;

    public record State(SurfaceResult surface, HeaterReadings readings, List<ResultWarning> warnings) {}

    public HeldArray(SensorArray array, int position, SurfaceGrid surface, WallLaw law, SubstrateSolver substrate) {
        this.array = array;
        this.position = position;
        this.surface = surface;
        this.law = law;
        this.substrate = substrate;
        coolant = law.coolantTemperature();
        map = array.grid();
        centre = array.positions().get(position);
        PlaneGrid grid = surface.grid();
        heaterOf = new int[grid.size()];
        Arrays.setAll(
                heaterOf, cell -> array.heaterAt(grid.centreX(cell) - centre.x(), grid.centreY(cell) - centre.y()));
        floating = MapArithmetic.filled(array.rows() * array.columns(), 0.5);
        SurfaceResult warm = surface.cooledBy(law, MapArithmetic.filled(heaterOf.length, coolant + BARE_EXCESS));
        bareH = Sensors.read(map, warm, OptionalDouble.of(coolant)).h();
    }

    /** Finds the temperatures at which the dead heaters give the liquid what they draw from the substrate. */
    public State solve(double held) {
        double[] trial = temperatures(held, heater -> coolant + floating[heater] * (held - coolant));
        AndersonMixing mixing = new AndersonMixing(MapArithmetic.filled(trial.length, 1));
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            SubstrateSolver.Flows flows = substrate.solve(held, cooling(trial));
            double[] found = temperatures(held, heater -> flows.temperature()[heater]);
            if (MapArithmetic.largestDifference(found, trial) < SETTLED_KELVIN) {
                if (Math.abs(held - coolant) > LEAST_EXCESS) {
                    Arrays.setAll(floating, i -> Math.max(0, Math.min(1, (found[i] - coolant) / (held - coolant))));
                }
                return state(found, flows);
            }
            double[] last = trial.clone();
            mixing.advance(trial, found);
            // On a steep boiling curve Anderson mixing can overshoot badly.
            double reach = 2 * MapArithmetic.largestDifference(found, last);
            if (MapArithmetic.largestDifference(trial, found) > reach || pass % PASSES_BETWEEN_RESTARTS == 0) {
                mixing.restart();
                trial = MapArithmetic.toward(last, found, 0.5);
            }
        }
        throw new NotConvergedException("The temperatures of the array's dead heaters did not settle.");
    }

    /** The temperature of every heater, given that of the dead ones. */
    private double[] temperatures(double held, IntToDoubleFunction dead) {
        return MapArithmetic.of(floating.length, heater -> array.isDead(heater) ? dead.applyAsDouble(heater) : held);
    }

    /** A dead heater has the h that it would have if all of it were at its mean temperature. */
    private DoubleBinaryOperator cooling(double[] temperature) {
        if (array.dead().isEmpty()) {
            return this::bare;
        }
        double[] apart = Arrays.stream(temperature)
                .map(own -> Math.abs(own - coolant) < LEAST_EXCESS ? coolant + LEAST_EXCESS : own)
                .toArray();
        double[] h = read(cooledAt(apart)).h();
        return (x, y) -> array.heaterAt(x, y) < 0 ? bare(x, y) : Math.max(0, h[array.heaterAt(x, y)]);
    }

    /** The h of bare substrate: the stitched map's there, or else the mean of the nearest heaters'. */
    private double bare(double x, double y) {
        int cell = map.cellNear(centre.x() + x, centre.y() + y);
        int column = cell % map.columns();
        int row = cell / map.columns();
        double sum = 0;
        int count = 0;
        for (int reach = 0; count == 0 && reach < map.rows() + map.columns(); reach++) {
            for (int j = Math.max(0, row - reach); j <= Math.min(map.rows() - 1, row + reach); j++) {
                for (int i = Math.max(0, column - reach); i <= Math.min(map.columns() - 1, column + reach); i++) {
                    double h = bareH[i + map.columns() * j];
                    sum += h > 0 ? h : 0;
                    count += Double.isNaN(h) ? 0 : 1;
                }
            }
        }
        return sum / Math.max(1, count);
    }

    private State state(double[] temperature, SubstrateSolver.Flows flows) {
        SurfaceResult solved = cooledAt(temperature);
        SensorReadings.Thermal thermal = read(solved);
        double[] toLiquid = MapArithmetic.times(thermal.heatFlux(), array.pitch() * array.pitch());
        double[] conduction = MapArithmetic.where(flows.conduction(), array::has);
        double[] power = MapArithmetic.of(
                toLiquid.length, heater -> array.isDead(heater) ? 0 : toLiquid[heater] + conduction[heater]);
        double toSurface = MapArithmetic.statistics(toLiquid).getSum();
        var supply = new HeaterReadings.Supply(power, conduction, toSurface, flows.toMargin(), flows.toBack());
        return new State(solved, new HeaterReadings(thermal, Optional.of(supply)), flows.warnings());
    }

    private SensorReadings.Thermal read(SurfaceResult solved) {
        return Sensors.read(array, position, solved, OptionalDouble.of(coolant));
    }

    /** The surface with each heater at its temperature. */
    private SurfaceResult cooledAt(double[] byHeater) {
        return surface.cooledBy(
                law,
                MapArithmetic.of(heaterOf.length, cell -> heaterOf[cell] < 0 ? coolant : byHeater[heaterOf[cell]]));
    }
}
