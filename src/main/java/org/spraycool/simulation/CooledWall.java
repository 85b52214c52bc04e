package org.spraycool.simulation;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Saturation;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.grid.WettedWall;
import org.spraycool.heater.solver.AirLoss;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.simulation.result.SprayResult;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.correlation.BoilingState;
import org.spraycool.wall.correlation.QuenchCurve;
import org.spraycool.wall.film.FilmPaths;
import org.spraycool.wall.interval.WallErrors;
import org.spraycool.wall.law.LinearLaw;
import org.spraycool.wall.law.WallLaw;
import org.spraycool.wall.law.WallLaws;
import org.spraycool.wall.law.WallState;

/** The wetted wall with its wall model bound to it, and the spray that lands on it, if there is one. */
public final class CooledWall {
    /** Keeps the state at CHF this many kelvin clear of film boiling. */
    private static final double DRY_OUT_MARGIN = 1;

    public final ResolvedCase resolved;
    public final SurfaceGrid surface;
    public final Optional<SprayResult> spray;

    /** What is known of the wall model's errors under this spray or in this pool; empty for a measured curve. */
    public final Optional<WallErrors> errors;

    /** The law of the case's wall model. */
    public final WallLaw law;

    /** The law that gives the CHF, if there is one. */
    public final Optional<WallLaw> chfLaw;

    /** The faces beside the test surface that the liquid reaches, and those of it that the wall model cools. */
    private final IntPredicate reached;

    public CooledWall(PreparedCase prepared) {
        resolved = prepared.resolved;
        surface = prepared.surface.orElseThrow();
        spray = prepared.spray;
        errors = prepared.errors;
        WallModel model = resolved.wall.orElseThrow();
        if (model instanceof WallModel.Mapped given) {
            LinearLaw mapped = MappedWall.of(given.points(), surface, resolved.given.coolant());
            reached = face -> face < surface.area().length || mapped.h()[face] > 0;
            law = limited(mapped, model);
        } else {
            reached = model instanceof WallModel.Table table && holdsInFootprint(table)
                    ? spray.orElseThrow().paths().deposit().footprint()
                    : face -> face < surface.area().length
                            || spray.isEmpty()
                            || spray.get().paths().reaches(face);
            law = bind(model);
        }
        // If the case's model has no CHF, the default model supplies it.
        chfLaw = resolved.hasChf()
                ? Optional.of(law.peakTemperature().isPresent() ? law : bind(new WallModel.Film()))
                : Optional.empty();
    }

    /** The share of the test surface on which more than stray drops land; 1 without a spray. */
    public double cover() {
        double[] area = surface.area();
        return spray.map(landed -> landed.paths().deposit().footprint())
                .map(faces -> MapArithmetic.mean(MapArithmetic.of(area.length, cell -> faces.test(cell) ? 1 : 0), area))
                .orElse(1.0);
    }

    /** Whether a measured curve holds only where drops land. Refuses one for which that is unclear. */
    private boolean holdsInFootprint(WallModel.Table table) {
        boolean local = table.covers().equals(Optional.of(WallModel.Table.Covers.FOOTPRINT));
        double cover = cover();
        InvalidCaseException.require(
                cover >= 0.5 || table.covers().isPresent(),
                "wall.model",
                Text.format(
                        "drops land on only %.0f%% of the test surface, so it is unclear where the table holds",
                        100 * cover),
                "Add 'covers: footprint' under 'wall' if it holds where they land, and the rest is dry. Add 'covers: surface' if"
                        + " it was measured as the mean of this whole surface under this spray.");
        InvalidCaseException.require(
                !local || (spray.isPresent() && cover > 0),
                "wall.covers",
                "no drops land on the test surface, so the table would cool none of it",
                "Aim 'nozzles' at it, or write 'covers: surface'.");
        return local;
    }

    private double[] cooledArea() {
        double[] area = surface.wallArea();
        return MapArithmetic.of(area.length, face -> reached.test(face) ? area[face] : 0);
    }

    private WallLaw bind(WallModel model) {
        Case given = resolved.given;
        Optional<FilmPaths> paths = spray.map(SprayResult::paths);
        return limited(WallLaws.bind(model, given.wall(), errors, given.coolant(), cooledArea(), paths), model);
    }

    /** Limits a model's law to the heat that the liquid can carry, and adds the dry parts' loss to the room. */
    private WallLaw limited(WallLaw free, WallModel model) {
        double[] area = surface.wallArea();
        WallLaw bound = free;
        if (spray.isPresent() && !model.needsSpray()) {
            FilmPaths paths = spray.get().paths();
            bound = new LiquidLimit(bound, surface.area(), resolved.coolant(), paths.supply());
            if (area.length > surface.area().length) {
                bound = new LiquidLimit(bound, cooledArea(), resolved.coolant(), paths.landed());
            }
        }
        Optional<Condition.Surroundings> room = resolved.given.heater().flatMap(Heater::outside);
        if (room.isEmpty() || resolved.held.isPresent() || !model.allowsSpray()) {
            return bound;
        }
        AirLoss dryLoss = AirLoss.on(resolved.heater.orElseThrow().solids(), 0, Side.PLUS_Z, room.get());
        return new ExposedWall(bound, dryLoss, area, model.needsSpray(), dryOutTemperature(bound));
    }

    /** Refuses a part that only the liquid could cool, if the liquid does not reach it. */
    public void requireSteady() {
        WettedWall wall = surface.wall().orElseThrow();
        BitSet wetted = new BitSet();
        IntStream.range(0, wall.areas().length)
                .filter(this::isWet)
                .forEach(face -> wall.beside(face).ifPresent(patch -> wetted.set(patch.part())));
        resolved.heater.orElseThrow().requireSteady(wetted::get);
    }

    /** Whether a face of the wall is test surface, or the liquid reaches it. */
    boolean isWet(int face) {
        return face < surface.area().length || reached.test(face);
    }

    /**
     * The temperature from which a point of the surface is a lasting dry patch: just under the earliest film boiling. It is
     * infinite for a curve that has no peak.
     */
    public double dryOutTemperature(WallLaw wall) {
        if (wall.peakTemperature().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double peak = wall.peakTemperature().getAsDouble();
        return QuenchCurve.earliestFilmBoiling(peak, boilingPoint().orElse(peak)) - DRY_OUT_MARGIN;
    }

    Optional<Double> boilingPoint() {
        return resolved.given.coolant().flatMap(Coolant::saturation).map(Saturation::temperature);
    }

    /** The heat that would evaporate all the liquid that reaches the test surface, W; infinite unless a spray lands that can boil. */
    public double liquidCapacity() {
        return spray.isPresent() && boilingPoint().isPresent()
                ? spray.get().paths().supply()
                        * BoilingState.of(resolved.coolant()).capacity()
                : Double.POSITIVE_INFINITY;
    }

    /** The spray's efficiency: a heat divided by the heat that would evaporate the nozzles' whole flow. */
    public OptionalDouble efficiency(double heat) {
        return spray.isPresent() && boilingPoint().isPresent()
                ? OptionalDouble.of(BoilingState.of(resolved.coolant()).efficiency(heat, resolved.flowRate()))
                : OptionalDouble.empty();
    }

    /** A solved surface as one point of a boiling curve. */
    public BoilingCurve.Point point(SurfaceResult solved, double power, double lost) {
        double flux = solved.meanFlux();
        double temperature = solved.meanTemperature();
        OptionalDouble evaporated = solved.wall()
                .flatMap(WallState::film)
                .map(film -> ratio(film.evaporated(), film.landed()))
                .orElse(OptionalDouble.empty());
        return new BoilingCurve.Point(
                power,
                flux,
                temperature,
                solved.maxTemperature(),
                ratio(flux, temperature - law.inletTemperature()),
                ratio(flux, temperature - boilingPoint().orElse(Double.POSITIVE_INFINITY)),
                efficiency(flux * solved.totalArea()),
                evaporated,
                lost);
    }

    private static OptionalDouble ratio(double amount, double divisor) {
        return divisor > 0 ? OptionalDouble.of(amount / divisor) : OptionalDouble.empty();
    }
}
