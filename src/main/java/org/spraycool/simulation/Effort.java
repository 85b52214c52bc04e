package org.spraycool.simulation;

import static org.spraycool.base.InvalidCaseException.requireMemory;

import java.util.Optional;
import org.spraycool.base.Text;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.grid.GridBuilder;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SubstratePlan;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.spray.Spray;

/**
 * What a run will take beyond the program's start, from round figures measured on one core of a current machine.
 *
 * @param trackingSeconds shared well among threads
 * @param solvingSeconds bound by memory bandwidth, or on one thread
 */
public record Effort(double trackingSeconds, double solvingSeconds, double bytes) {
    /** A nozzle with so many parcels has them counted as points, which takes a tenth of the time. */
    private static final double MANY_PARCELS = 500_000;

    private static final double PARCEL_SECONDS = 1e-6;

    /** In entrained gas, or with evaporation, each parcel is flown in many steps. */
    private static final double STEPPED_PARCEL_SECONDS = 30e-6;

    /** One linear solve, with its share of the grid's assembly and of the files. */
    private static final double CELL_SECONDS = 1.5e-6;

    /** A test surface whose conductivity times thickness is less than this, in W/K, counts as a foil. */
    private static final double FOIL = 0.02;

    /** Tracing a boiling curve, or keeping snapshots, takes about twenty fields. */
    private static final int TRACING_BYTES_PER_CELL = 200;

    private static final int TYPICAL_STEPS = 150;
    private static final int STEPS_IN_PULSE = 12;
    private static final double NOZZLE_SECONDS = 3e-4;
    private static final double NOZZLE_BYTES = 1e5;
    private static final double MAP_CELL_SECONDS = 50e-6;
    private static final double MAP_CELL_BYTES = 2500;
    private static final double SUBSTRATE_SOLVES = 3;
    private static final double SUBSTRATE_CELL_BYTES = 160;

    /** Refuses a case that would not fit in memory, and names the section that takes most of it. */
    static Effort of(ResolvedCase resolved) {
        Case given = resolved.given;
        int cells = resolved.heater.map(HeaterPlan::cells).orElse(0);
        int nozzles = given.nozzles().size();
        Optional<SensorArray> array = given.sensorArray();
        double mapCells = array.map(own -> own.outline().area() / Math.pow(own.pitch(), 2))
                .orElse(0.0);
        double plate = resolved.substrate.map(SubstratePlan::cells).orElse(0.0);

        double perCell = resolved.hasChf() || given.time().isPresent() ? TRACING_BYTES_PER_CELL : 0;
        double forHeater = (GridBuilder.BYTES_PER_CELL + perCell) * cells;
        double forMaps = mapCells * MAP_CELL_BYTES + plate * SUBSTRATE_CELL_BYTES;
        double forSpray = nozzles * NOZZLE_BYTES;
        double bytes = forHeater + forMaps + forSpray;
        double heap = (double) Runtime.getRuntime().maxMemory();
        String need = Text.format(" would need about %.1f GB of memory, but there is %.1f GB", bytes / 1e9, heap / 1e9);
        if (forHeater >= Math.max(forMaps, forSpray)) {
            String advice = "Use a larger 'cell' or a larger 'growth' under 'heater.grid'.";
            requireMemory(bytes, "heater.grid", cells + " cells" + need, advice);
        } else if (forMaps >= forSpray) {
            requireMemory(bytes, "sensor_array", "the array's maps" + need, "Use fewer rows, columns or positions.");
        } else {
            String advice = "Use fewer, for instance by modelling a part of a regular pattern.";
            requireMemory(bytes, "nozzles", nozzles + " nozzles" + need, advice);
        }

        double solves = 1 + given.time().map(Effort::steps).orElse(0.0);
        solves += resolved.tracesCurve() ? boilingSolves(given.heater().orElseThrow()) : 0;
        double plateSolves =
                SUBSTRATE_SOLVES * array.map(own -> own.positions().size()).orElse(0);
        return new Effort(
                resolved.spray.map(Effort::parcelSeconds).orElse(0.0) + nozzles * NOZZLE_SECONDS,
                (cells * solves + plate * plateSolves) * CELL_SECONDS + mapCells * MAP_CELL_SECONDS,
                bytes);
    }

    public double seconds(int cores) {
        return trackingSeconds / cores + solvingSeconds / Math.sqrt(cores);
    }

    private static double steps(TimeSettings time) {
        double adaptive = TYPICAL_STEPS + STEPS_IN_PULSE * time.pulses();
        return time.step().isPresent() ? time.end() / time.step().getAsDouble() + 2 * time.pulses() : adaptive;
    }

    private static double parcelSeconds(Spray spray) {
        double parcels = (double) spray.parcels();
        if (spray.droplets().entrainment() || spray.droplets().evaporation().isPresent()) {
            return parcels * STEPPED_PARCEL_SECONDS;
        }
        return parcels
                * PARCEL_SECONDS
                * (parcels < MANY_PARCELS * spray.emitters().size() ? 1 : 0.1);
    }

    /** A linear heater is traced on a basis and any other on its grid; a foil in smaller steps, and on two grids. */
    private static int boilingSolves(Heater heater) {
        boolean foil = heater.surfaceParts().stream()
                .anyMatch(part -> part.material().conductivity().x()
                                * part.shape().extent(2).length()
                        < FOIL);
        boolean linear = heater.outside().stream().allMatch(Condition.Surroundings::isLinear)
                && heater.parts().stream()
                        .allMatch(part -> part.material().conductivity().isConstant());
        return foil ? 90 : linear ? 3 : 25;
    }
}
