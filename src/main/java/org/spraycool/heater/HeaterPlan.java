package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.GridBuilder;
import org.spraycool.heater.grid.ResolutionWarnings;
import org.spraycool.heater.grid.SurfaceCells;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.power.FloorplanWarnings;

/** A heater that has been checked, and what solving it will cost. Making one allocates no field. */
public record HeaterPlan(
        Solids solids, Wetting wetting, Grid grid, PartMeasurements survey, List<ResultWarning> warnings) {
    /** Each interval of a power trace takes at least one time step. */
    private static final int MOST_TRACE_INTERVALS = 100_000;

    /**
     * Checks a heater, and throws {@link InvalidCaseException} at its first fault. A steady case must also pass
     * {@link #requireSteady}, and a transient one {@link #requireTransient}.
     *
     * @param wallCoupled whether a wall model cools the test surface; if not, z = 0 is a face like any other
     */
    public static HeaterPlan of(Heater heater, boolean wallCoupled) {
        return of(heater, wallCoupled ? Wetting.TEST_SURFACE : Wetting.NONE);
    }

    /** The same, for a wall model that may cool more than the test surface. */
    public static HeaterPlan of(Heater heater, Wetting wetting) {
        Solids solids = HeaterChecks.checked(heater);
        if (wetting != Wetting.NONE || heater.hasSurface()) {
            heater.mappedOutline();
        }
        Grid grid = new GridBuilder(solids).build();
        PartMeasurements survey = PartMeasurements.of(solids);
        List<ResultWarning> warnings = new MeasuredChecks(solids, survey).run(wetting != Wetting.NONE);
        warnings.addAll(FloorplanWarnings.of(heater));
        warnings.addAll(ResolutionWarnings.warnings(solids, survey, grid));
        return new HeaterPlan(solids, wetting, grid, survey, List.copyOf(warnings));
    }

    /** The cells of the grid over the heater's bounding box. */
    public int cells() {
        return grid.cells();
    }

    /** The parts' powers and the imposed fluxes together, in watts. */
    public double power() {
        return survey.power(solids.heater());
    }

    /** Throws {@link InvalidCaseException} unless every part has a path to a face that fixes its temperature. */
    public void requireSteady() {
        requireSteady(part -> isWettable(part) && solids.ownCondition(part, Side.PLUS_Z) == null);
    }

    /** The same, once it is known which parts the liquid reaches beside the test surface. */
    public void requireSteady(IntPredicate wetted) {
        boolean[] cooled = survey.joinedTo(part -> isCooled(part) || wetted.test(part), part -> true);
        int stranded = solids.parts()
                .filter(part -> !cooled[part] && survey.volume(part) > 0)
                .reduce((earlier, later) -> solids.part(later).power() == 0 ? earlier : later)
                .orElse(-1);
        if (stranded >= 0) {
            throw new InvalidCaseException(
                    "heater.parts." + stranded,
                    "part '" + solids.name(stranded) + "' has no way to lose heat, so it has no steady temperature",
                    "Make it touch a cooled part, or add 'heater.outside', or give a face a temperature or an h.");
        }
    }

    /** Throws {@link InvalidCaseException} unless every part has a density and a specific heat. */
    public void requireTransient() {
        for (int part = 0; part < solids.count(); part++) {
            Material material = solids.part(part).material();
            require(
                    material.density().isPresent() && material.specificHeat().isPresent(),
                    "heater.parts." + part + ".material",
                    "a transient needs the density and specific heat of part '" + solids.name(part) + "'",
                    "Add 'density' and 'specific_heat', or name a material.");
            require(
                    solids.part(part).trace().stream()
                            .allMatch(trace -> trace.interval().isPresent()),
                    "heater.parts." + part + ".power_trace",
                    "a transient needs the time that each row of the power trace lasts",
                    "Add 'trace_interval', which is HotSpot's sampling_intvl.");
        }
    }

    /** Throws {@link InvalidCaseException} if a power trace would take too many steps to last until a time, in seconds. */
    public void requireTraceUntil(double end) {
        for (int part = 0; part < solids.count(); part++) {
            double intervals = solids.part(part)
                    .trace()
                    .map(trace -> end / trace.interval().orElse(end))
                    .orElse(0.0);
            require(
                    intervals <= MOST_TRACE_INTERVALS,
                    "heater.parts." + part + ".trace_interval",
                    "the run would pass through " + Text.significant(intervals, 3)
                            + " rows of the power trace, and the limit is " + MOST_TRACE_INTERVALS,
                    "Shorten the run, or average neighbouring rows and lengthen the interval.");
        }
    }

    /** The cells over the test surface's bounding box, and which faces the wall model cools. */
    public SurfaceCells surfaceCells() {
        return new SurfaceCells(solids, grid, wetting);
    }

    /** The cells over the whole heater, if a spray can wet more than the test surface. */
    public Optional<PlaneGrid> wettedGrid() {
        boolean beside = solids.parts().anyMatch(part -> isWettable(part) && !solids.isSurface(part, Side.PLUS_Z));
        return beside ? Optional.of(grid.plan()) : Optional.empty();
    }

    /** Whether a part has an upward face that a spray may wet. */
    public boolean isWettable(int part) {
        return wetting == Wetting.SPRAY && !solids.isRaised(part) && survey.exposedArea(part, Side.PLUS_Z) > 0;
    }

    private boolean isCooled(int part) {
        for (Side side : Side.values()) {
            Condition condition = solids.condition(part, side);
            boolean cools = condition instanceof Condition.Temperature
                    || (condition instanceof Condition.Surroundings around && (around.h() > 0 || !around.isLinear()));
            boolean wall = wetting != Wetting.NONE && solids.isSurface(part, side);
            if ((wall || cools) && survey.exposedArea(part, side) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The parts' powers and the imposed fluxes together, in watts, without planning a grid. */
    public static double powerOf(Heater heater) {
        Solids solids = HeaterChecks.checked(heater);
        return heater.faces().stream().anyMatch(face -> face.condition() instanceof Condition.Flux)
                ? PartMeasurements.of(solids).power(heater)
                : heater.partsPower();
    }
}
