package org.spraycool.simulation;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.fluid.Coolant;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Wetting;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SubstratePlan;
import org.spraycool.simulation.unsteady.Drive;
import org.spraycool.spray.Spray;
import org.spraycool.spray.SprayResolver;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.correlation.Finish;
import org.spraycool.wall.interval.Calibration;
import org.spraycool.wall.law.WallLaws;

/** A case whose sections fit together, with its defaults filled in. Making one solves nothing. */
public final class ResolvedCase {
    public final Case given;
    public final Optional<WallModel> wall;
    final Optional<HeaterPlan> heater;
    final Optional<Outline> outline;
    final Optional<Spray> spray;

    /** The temperature at which the array holds the surface. */
    public final OptionalDouble held;

    /** The plate under a held array; absent if a heater gives the surface, or if it is too large to solve. */
    public final Optional<SubstratePlan> substrate;

    final List<ResultWarning> warnings = new ArrayList<>();
    private final Effort effort;

    ResolvedCase(Case given) {
        this.given = given;
        boolean sprayed = !given.nozzles().isEmpty();
        held = given.sensorArray().map(SensorArray::temperature).orElse(OptionalDouble.empty());
        wall = given.wall().model().or(() -> sprayed ? Optional.of(new WallModel.Film()) : Optional.empty());
        require(
                sprayed || given.heater().isPresent() || held.isPresent(),
                "heater",
                "the case has neither a heater nor nozzles",
                "Add a 'heater' section, 'nozzles', or both.");
        checkWall(sprayed);
        boolean uniform = wall.stream().allMatch(model -> model instanceof WallModel.Constant || model.isMeasured());
        require(
                given.heater().flatMap(Heater::roundSurface).isEmpty()
                        || (uniform && !sprayed && given.sensorArray().isEmpty()),
                "heater.surface",
                "a cylinder's wall can be cooled only by the constant and table models, with no nozzles or array",
                "Give its measured boiling curve as 'wall.table', or name a flat face.");
        heater = given.heater().map(block -> HeaterPlan.of(block, wetting(sprayed)));
        outline = given.heater().isPresent()
                ? given.heater().filter(Heater::hasSurface).map(Heater::mappedOutline)
                : given.sensorArray().map(SensorArray::outline);
        Optional<SensorArray> alone =
                given.sensorArray().filter(array -> given.heater().isEmpty());
        alone.ifPresent(this::checkCentred);
        substrate = alone.filter(array -> held.isPresent()).flatMap(SubstratePlan::of);
        spray = sprayed
                ? Optional.of(SprayResolver.resolve(
                        given.nozzles(), given.droplets(), coolant(), outline, heater.flatMap(RigObstacles::of)))
                : Optional.empty();
        effort = Effort.of(this);
        given.wall().fins().ifPresent(fins -> warnings.addAll(FinChecks.check(fins, this)));
        if (wall.isPresent()) {
            given.coolant().ifPresent(coolant -> warnings.addAll(coolant.warnings()));
        }
        spray.ifPresent(placed -> warnings.addAll(placed.warnings()));
        heater.ifPresent(plan -> warnings.addAll(plan.warnings()));
        // A transient follows the peaks of a power trace.
        warnings.removeIf(warning ->
                warning.kind() == WarningKind.TRACE_PEAKS && given.time().isPresent());
        heater.ifPresent(
                plan -> spray.ifPresent(placed -> warnings.addAll(RigObstacles.check(plan, placed.emitters()))));
    }

    private Wetting wetting(boolean sprayed) {
        if (wall.isEmpty()) {
            return Wetting.NONE;
        }
        boolean spreads = sprayed || wall.get() instanceof WallModel.Mapped;
        return held.isPresent() ? Wetting.TEST_SURFACE : spreads ? Wetting.SPRAY : Wetting.OUTLINE;
    }

    public Coolant coolant() {
        return given.coolant()
                .orElseThrow(() -> new InvalidCaseException(
                        "nozzles", "the nozzles have no fluid to spray", "Add 'fluid: {name: ..., subcooling: ...}'."));
    }

    /** Of all the nozzles, m³/s. */
    public double flowRate() {
        return spray.map(Spray::flowRate).orElse(0.0);
    }

    /** Whether the case has something whose temperature can be solved for or is held. */
    private boolean isThermal() {
        return heater.isPresent() || held.isPresent();
    }

    /** Whether the case is steady, or a transient that starts from its steady state. */
    boolean startsSteady() {
        return given.time().stream().allMatch(time -> time.initialTemperature().isEmpty());
    }

    /** Whether the surface has a CHF: of its own model, or of the default one standing in under a spray. */
    boolean hasChf() {
        boolean own = wall.filter(model -> model instanceof WallModel.Pool || model.isMeasured())
                .isPresent();
        return own || (spray.isPresent() && coolant().saturation().isPresent());
    }

    /** Whether a run traces a heater's boiling curve up to CHF. */
    boolean tracesCurve() {
        return hasChf() && heater.isPresent() && held.isEmpty();
    }

    /** Checks the input that is needed only to solve for temperatures. */
    ResolvedCase requireThermal() {
        require(
                isThermal(),
                "nozzles",
                "there is nothing to cool: the case has no heater, and no array held at a temperature",
                "Add a 'heater' section or 'sensor_array.temperature', or use the 'spray' verb.");
        if (held.isPresent()) {
            checkHeld();
        } else {
            checkHeater(heater.orElseThrow());
        }
        // Binding a model validates it. Spray models cannot be bound before tracking, and have no input to validate.
        double[] area = outline.stream().mapToDouble(Outline::area).toArray();
        wall.filter(model -> !model.needsSpray() && !(model instanceof WallModel.Mapped))
                .ifPresent(model ->
                        WallLaws.bind(model, given.wall(), Optional.empty(), given.coolant(), area, Optional.empty()));
        return this;
    }

    /** Checks all that a run would, and sizes the work. */
    Plan plan() {
        if (isThermal()) {
            requireThermal();
        }
        return new Plan(
                spray.map(Spray::emitters).orElse(List.of()),
                outline,
                heater.map(HeaterPlan::cells).orElse(0),
                effort,
                spray.map(Spray::parcels).orElse(0L),
                wall.map(WallModel::name),
                tracesCurve(),
                heater.map(HeaterPlan::power).orElse(0.0),
                warnings);
    }

    private void checkWall(boolean sprayed) {
        require(
                given.wall().hFactor() == 1
                        || wall.filter(WallModel::needsSpray).isPresent(),
                "wall.h_factor",
                "this scales the h of a spray model, and the case uses none",
                "Remove it, or change the wall's own 'h' or table.");
        require(
                given.wall().boilingFactor() == 1
                        || wall.filter(WallModel::hasNucleateBoiling).isPresent(),
                "wall.boiling_factor",
                "this scales nucleate boiling, and the case's wall model has no such term",
                "Remove it, or leave out wall.model under a spray.");
        given.wall().calibration().ifPresent(this::checkCalibration);
        if (wall.isEmpty()) {
            if (given.coolant().isPresent()) {
                warnings.add(new ResultWarning(
                        WarningKind.UNUSED_FLUID,
                        "The case has a fluid but no nozzles, so the fluid cools nothing. For a pool, set wall.model"
                                + " to pool."));
            }
            return;
        }
        WallModel model = wall.get();
        require(
                !(model instanceof WallModel.Constant constant) || constant.h() > 0,
                "wall.h",
                "h must be above zero",
                "For an uncooled surface, leave out 'wall'.");
        require(
                sprayed || !model.needsSpray(),
                "wall.model",
                "the " + model.name() + " model needs a spray, and the case has no nozzles",
                "Add 'nozzles', or choose constant, pool or table.");
        require(
                !sprayed || model.allowsSpray(),
                "wall.model",
                "the pool model is for a surface with no spray",
                "Remove 'nozzles', or leave out wall.model.");
        require(
                given.wall().finish() == Finish.PLAIN || model.hasNucleateBoiling(),
                "wall.finish",
                "the " + model.name() + " model has no form for a microporous surface",
                "Use the film or pool model, or give the coating's measured curve as a table.");
    }

    private void checkCalibration(Calibration calibration) {
        String used = wall.map(WallModel::name).orElse("none");
        require(
                wall.filter(WallModel::canBeCalibrated).isPresent()
                        && calibration.modelName().equals(used),
                "wall.calibration",
                "this calibration is of the wall model " + calibration.modelName() + ", and the case uses " + used,
                "Remove it, or run 'calibrate' with the case's model, which must be a spray model or a pool.");
    }

    /** An inscribed nozzle would follow the array, and undo its offset. */
    private void checkCentred(SensorArray array) {
        Outline box = array.outline();
        require(
                Math.hypot(box.xMin() + box.xMax(), box.yMin() + box.yMax()) < 1e-6 * array.pitch()
                        || given.nozzles().stream()
                                .allMatch(nozzle -> nozzle.position().isPresent()),
                "sensor_array",
                "the array is off the origin, but an inscribed nozzle is centred on it wherever it lies",
                "Give each nozzle a 'position' in place of 'placement'.");
    }

    private void checkHeld() {
        require(
                wall.isPresent(),
                "sensor_array.temperature",
                "nothing cools the array",
                "Add 'nozzles' and a 'fluid', or a 'wall' model.");
        require(
                given.time().isEmpty(),
                "time",
                "an array that is held at a temperature has no transient",
                "Remove 'time', or remove sensor_array.temperature and give a 'heater'.");
        if (heater.isPresent()) {
            warnings.add(new ResultWarning(
                    WarningKind.UNUSED_HEATER,
                    "sensor_array.temperature holds the whole test surface at that value, so the heater gives"
                            + " only the surface's shape: its powers and probes are not used, and no substrate is"
                            + " solved.",
                    "Remove 'heater' to get each heater's power."));
        } else if (substrate.isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.SUBSTRATE_NOT_SOLVED,
                    "The substrate would take too many cells, so the heaters' power, the power limit and the"
                            + " cooling of dead heaters are left out.",
                    "Use fewer heaters."));
        }
    }

    private void checkHeater(HeaterPlan plan) {
        if (startsSteady()) {
            plan.requireSteady();
        }
        given.time().ifPresent(time -> {
            plan.requireTransient();
            plan.requireTraceUntil(time.end());
            new Drive(time, plan.power(), flowRate()).check(wall);
        });
    }
}
