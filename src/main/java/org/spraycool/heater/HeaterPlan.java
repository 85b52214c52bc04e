package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;
import static org.spraycool.base.Text.millimetres;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.GridBuilder;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.grid.ResolutionWarnings;
import org.spraycool.heater.grid.SurfaceCells;
import org.spraycool.heater.material.Material;
import org.spraycool.heater.power.FloorplanWarnings;

/** A heater that has been checked, and what solving it will cost. Making one allocates no field. */
public final class HeaterPlan {
    /** Each interval of a power trace takes at least one time step. */
    private static final int MOST_TRACE_INTERVALS = 100_000;

    private final Solids solids;
    private final Wetting wetting;
    private final PartMeasurements survey;
    private final Grid grid;
    private final List<ResultWarning> warnings = new ArrayList<>();

    private HeaterPlan(Heater heater, Wetting wetting) {
        this.wetting = wetting;
        boolean wallCoupled = wetting != Wetting.NONE;
        solids = HeaterChecks.checked(heater);
        if (wallCoupled || heater.hasSurface()) {
            heater.mappedOutline();
        }
        checkProbes();
        grid = new GridBuilder(solids).build();
        survey = PartMeasurements.of(solids);
        checkParts();
        if (heater.hasSurface()) {
            warnings.addAll(SurfaceChecks.check(solids, survey, wallCoupled));
        }
        warnings.addAll(FloorplanWarnings.of(heater));
        checkFaces();
        checkContacts();
        warnings.addAll(ResolutionWarnings.warnings(solids, survey, grid));
    }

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
        return new HeaterPlan(heater, wetting);
    }

    public Wetting wetting() {
        return wetting;
    }

    /** The cells of the grid over the heater's bounding box. */
    public int cells() {
        return grid.cells();
    }

    /** The memory that a solution takes, at most. */
    public long bytes() {
        return (long) cells() * GridBuilder.BYTES_PER_CELL;
    }

    /** The parts' powers and the imposed fluxes together, in watts. */
    public double power() {
        return survey.power(solids.heater());
    }

    public List<ResultWarning> warnings() {
        return List.copyOf(warnings);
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

    public PartMeasurements survey() {
        return survey;
    }

    /** The cells over the test surface's bounding box. */
    public PlaneGrid surfaceGrid() {
        return surfaceCells().plane();
    }

    SurfaceCells surfaceCells() {
        return new SurfaceCells(solids, grid, wetting);
    }

    /** The cells over the whole heater, if a spray can wet more than the test surface. */
    public Optional<PlaneGrid> wettedGrid() {
        boolean beside = solids.parts().anyMatch(part -> isWettable(part) && !isWall(part, Side.PLUS_Z));
        return beside ? Optional.of(grid.plan()) : Optional.empty();
    }

    /** Whether a part has an upward face that a spray may wet. */
    public boolean isWettable(int part) {
        return wetting == Wetting.SPRAY && !solids.isRaised(part) && survey.exposedArea(part, Side.PLUS_Z) > 0;
    }

    Grid grid() {
        return grid;
    }

    public Solids solids() {
        return solids;
    }

    private boolean isWall(int part, Side side) {
        return wetting != Wetting.NONE && side == solids.heater().surfaceSide() && solids.isSurface(part);
    }

    private boolean isCooled(int part) {
        for (Side side : Side.values()) {
            Condition condition = solids.condition(part, side);
            boolean cools = condition instanceof Condition.Temperature
                    || (condition instanceof Condition.Surroundings around && (around.h() > 0 || !around.isLinear()));
            if ((isWall(part, side) || cools) && survey.exposedArea(part, side) > 0) {
                return true;
            }
        }
        return false;
    }

    private void checkProbes() {
        List<Probe> probes = solids.heater().probes();
        for (int index = 0; index < probes.size(); index++) {
            Probe probe = probes.get(index);
            if (PointInterpolation.partAt(solids, probe.at()) == Solids.OUTSIDE) {
                throw new InvalidCaseException(
                        "heater.probes." + index + ".at",
                        "probe '" + probe.name() + "' at " + millimetres(probe.at()) + " is outside the heater",
                        "Move it into a part. The heater spans " + bounds(0) + ", " + bounds(1) + " and " + bounds(2)
                                + ".");
            }
        }
    }

    private String bounds(int axis) {
        Span extent = solids.extent(axis);
        return "xyz".charAt(axis) + " from " + millimetres(extent.min()) + " to " + millimetres(extent.max());
    }

    private void checkParts() {
        for (int part = 0; part < solids.count(); part++) {
            if (survey.volume(part) == 0) {
                String cause = "part '" + solids.name(part) + "' is wholly hidden by later parts";

                require(solids.part(part).power() == 0, "heater.parts." + part, "heated " + cause, Part.LATER_WINS);
                warnings.add(new ResultWarning(WarningKind.HIDDEN_PART, "The " + cause + ". " + Part.LATER_WINS));
            }
        }
    }

    private void checkFaces() {
        List<FaceCondition> faces = solids.heater().faces();
        for (int index = 0; index < faces.size(); index++) {
            FaceCondition face = faces.get(index);
            int part = solids.heater().indexOf(face.part());

            require(
                    !isWall(part, face.side()),
                    "heater.faces." + index,
                    face.describe() + " is the test surface, which the wall model cools",
                    "Remove this condition, or remove the wall model and the nozzles.");
            require(
                    survey.exposedArea(part, face.side()) > 0 || SealedAir.isOnVoid(face, solids, survey),
                    "heater.faces." + index,
                    face.describe() + " is nowhere exposed, so its condition would do nothing",
                    "Put the condition on the part that covers it; to heat a buried part, give it a 'power'.");
        }
    }

    private void checkContacts() {
        Heater heater = solids.heater();
        for (Contact contact : heater.contacts()) {
            if (survey.sharedArea(heater.indexOf(contact.first()), heater.indexOf(contact.second())) == 0) {
                warnings.add(new ResultWarning(
                        WarningKind.UNUSED_CONTACT,
                        "The " + contact.describe() + " do not touch, so their contact resistance does nothing."));
            }
        }
    }

    /** The parts' powers and the imposed fluxes together, in watts, without planning a grid. */
    public static double powerOf(Heater heater) {
        HeaterChecks.checkValues(heater);
        return heater.faces().stream().anyMatch(face -> face.condition() instanceof Condition.Flux)
                ? PartMeasurements.of(new Solids(heater)).power(heater)
                : heater.partsPower();
    }
}
