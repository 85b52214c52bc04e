package org.spraycool.simulation.unsteady;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Condition;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Axis;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.material.Material;
import org.spraycool.simulation.CoupledProblem;
import org.spraycool.simulation.coupling.WallFaces;
import org.spraycool.simulation.result.History;
import org.spraycool.wall.law.WallLaw;

/** How thin the cells under the surface must be to follow its change of temperature. */
public final class TopLayer {
    /** The share of the surface's range of temperature that may fall across the upper half of cells that are chosen. */
    private static final double CHOSEN_DROP = 0.012;

    /** Thinner layers, as a share of the depth that heat reaches, would resolve only the first instants of the run. */
    private static final double THINNEST = 5e-4;

    /** The wall's law is sampled over at least this range, in kelvin, in so many steps. */
    private static final double LEAST_RANGE = 50;

    private static final int STEPS = 40;

    /** Beyond this share, the user's own cells are warned of. */
    private static final double MOST_DROP = 0.15;

    /** A smaller range, in kelvin, is not judged. */
    private static final double LEAST_CHANGE = 10;

    private TopLayer() {}

    /**
     * The thickness that a transient needs under each cooled top. A sudden flux q at once
     * shows as q Δz / 2k at the surface. That must be small beside the surface's change, which is the lesser of its
     * distance from the liquid's temperature and about q √(αt) / k. It is a power of 2, so that like cases share a grid.
     */
    public static List<GridSettings.Detail> details(CoupledProblem problem) {
        TimeSettings time = problem.resolved.given.time().orElseThrow();
        Heater heater = problem.model.heater();
        double duration = time.pulse()
                .map(pulse -> Math.min(time.end(), 1 / pulse.frequency()))
                .orElse(time.end());
        double wall = problem.wall.isPresent() ? coefficient(problem, time) : 0;
        double temperature = time.initialTemperature().orElse(Celsius.ROOM_TEMPERATURE);
        List<GridSettings.Detail> details = new ArrayList<>();
        for (Part part : heater.parts()) {
            OptionalDouble h = problem.wall.isPresent()
                            && heater.roundSurface().isEmpty()
                            && heater.surfaces().contains(part.name())
                    ? OptionalDouble.of(wall)
                    : heater.faces().stream()
                            .filter(face -> face.part().equals(part.name()) && face.side() == Side.PLUS_Z)
                            .mapToDouble(
                                    face -> face.condition() instanceof Condition.Surroundings around ? around.h() : 0)
                            .max();
            if (h.isPresent()) {
                Material solid = part.material();
                double k = solid.conductivity().at(Axis.Z, temperature);
                double reach = Math.sqrt(duration
                        * k
                        / (solid.density().orElseThrow()
                                * solid.specificHeat().orElseThrow().at(temperature)));
                double needed = 2 * CHOSEN_DROP / (h.getAsDouble() / k + 1 / reach);
                double thickness = Math.scalb(1.0, Math.getExponent(Math.max(needed, THINNEST * reach)));
                double top = part.shape().extent(2).max();
                details.add(new GridSettings.Detail(2, new Span(top, top), thickness));
            }
        }
        return details;
    }

    /** The highest flux of any cell on the way to the liquid's temperature, over that range. */
    private static double coefficient(CoupledProblem problem, TimeSettings time) {
        WallLaw law = problem.law;
        double liquid = law.coolantTemperature();
        double range = Math.max(LEAST_RANGE, time.initialTemperature().orElse(liquid) - liquid);
        WallFaces faces = problem.faces;
        return IntStream.rangeClosed(1, STEPS)
                .mapToObj(step -> law.state(MapArithmetic.filled(faces.area().length, liquid + range * step / STEPS)))
                .mapToDouble(state -> MapArithmetic.max(state.flux(), faces.critical()) / range)
                .reduce(0, Math::max);
    }

    static List<ResultWarning> warnings(HeaterModel model, List<History.Sample> samples) {
        Heater heater = model.heater();
        if (!heater.hasSurface()) {
            return List.of();
        }
        Grid grid = model.network().grid();
        double thickness = heater.roundSurface()
                .map(round -> grid.widthAcross(
                        model.network()
                                .patches()[model.wall().surfacePatches()[0]]
                                .node(),
                        round.axis()))
                .orElseGet(() -> grid.width(grid.cell(0, 0, grid.nearestEdge(2, 0) - 1), 2));
        double conductivity = model.network()
                .solids()
                .conductivity(heater.indexOf(heater.surfaces().get(0)))
                .along(2);
        DoubleSummaryStatistics flux = range(samples, History.Sample::surfaceFlux);
        double hottest = range(samples, History.Sample::maxTemperature).getMax();
        double coldest = range(samples, History.Sample::surfaceTemperature).getMin();
        double drop = (flux.getMax() - flux.getMin()) * thickness / (2 * conductivity);
        double change = hottest - coldest;
        return change > LEAST_CHANGE && drop > MOST_DROP * change
                ? List.of(new ResultWarning(
                        WarningKind.COARSE_GRID,
                        "The cells under the surface are " + Text.significant(1e3 * thickness, 2)
                                + " mm thick, which is too thick for so fast a change of its temperature."))
                : List.of();
    }

    private static DoubleSummaryStatistics range(List<History.Sample> samples, ToDoubleFunction<History.Sample> value) {
        return samples.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    }
}
