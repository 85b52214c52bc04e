package org.spraycool.heater.solver;

import java.util.Optional;
import org.spraycool.base.Vector3;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.power.MappedPart.BlockHeat;
import org.spraycool.heater.solver.HeatBudget.PartHeat;

/**
 * The hottest point of the heated parts.
 *
 * @param block the floorplan's block that holds it, if one does
 * @param temperature in kelvin
 * @param power in watts, of its own package: the parts that good conductors join to it
 */
public record Junction(String part, Optional<String> block, Vector3 at, double temperature, double power) {
    /** Empty if nothing is heated. */
    public static Optional<Junction> of(HeaterState state) {
        return PartRange.junction(state.ranges()).map(hottest -> in(state, hottest));
    }

    private static Junction in(HeaterState state, PartRange hottest) {
        String name = hottest.part().name();
        Vector3 at = hottest.hottestPoint();
        Optional<String> block = state.blocks().stream()
                .filter(each -> each.part().equals(name)
                        && each.x().contains(at.x())
                        && each.y().contains(at.y()))
                .map(BlockHeat::name)
                .findFirst();
        Network network = state.model.network();
        Solids solids = network.solids();
        boolean[] joined = network.survey().joinedTo(start -> solids.name(start).equals(name), solids::isGoodConductor);
        double power = state.budget().parts().stream()
                .filter(other -> joined[state.heater().indexOf(other.name())])
                .mapToDouble(PartHeat::power)
                .sum();
        return new Junction(name, block, at, hottest.highest(), power);
    }
}
