package org.spraycool.heater.power;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.NodeShares;
import org.spraycool.heater.power.MappedPart.BlockHeat;

/** The power that the parts give to the nodes: averaged over time, or at one moment of a trace. It is immutable. */
public final class Heating {
    private static final int MEAN = -1;

    /** The cells of a larger matrix are finer than the grid, and have no temperatures of their own. */
    private static final int MOST_CELLS_LISTED = 128 * 128;

    private final Network network;
    private final NodeShares even;
    private final List<MappedPart> mapped;

    /** For each part, the row of its trace. */
    private final int[] rows;

    private final double[] partPowers;
    private final NodeShares nodes;

    private Heating(Network network, NodeShares even, List<MappedPart> mapped, int[] rows) {
        this.network = network;
        this.even = even;
        this.mapped = mapped;
        this.rows = rows;
        partPowers = MapArithmetic.of(
                rows.length, part -> network.solids().part(part).power());
        nodes = mapped.isEmpty() ? even : new NodeShares(even, network.grid().cells());
        for (MappedPart part : mapped) {
            double[] powers = part.powersIn(rows[part.index]);
            part.heat(powers, nodes);
            if (rows[part.index] != MEAN) {
                partPowers[part.index] = Arrays.stream(powers).sum();
            }
        }
    }

    /** The time-averaged heating. */
    public static Heating of(Network network) {
        Solids solids = network.solids();
        double[] densities = new double[solids.count()];
        List<MappedPart> mapped = new ArrayList<>();
        for (int part = 0; part < densities.length; part++) {
            double power = solids.part(part).power();
            double volume = network.survey().volume(part);
            require(
                    power == 0 || volume > 0,
                    "heater.parts." + part,
                    "later parts leave too little of heated part '" + solids.name(part) + "' for the grid to find",
                    Part.LATER_WINS);
            if (solids.part(part).map().isPresent()) {
                mapped.add(new MappedPart(network, part));
            } else if (power != 0) {
                densities[part] = power / volume;
            }
        }
        int[] rows = solids.parts().map(part -> MEAN).toArray();
        return new Heating(network, new NodeShares(network, densities, true), mapped, rows);
    }

    private Stream<Optional<PowerTrace>> traces() {
        return network.solids().heater().parts().stream().map(Part::trace);
    }

    /** The heating just before a time, in seconds; this same object if no power differs. */
    public Heating before(double time) {
        int[] current = traces().mapToInt(
                        trace -> trace.isPresent() ? trace.get().rowBefore(time) : MEAN)
                .toArray();
        return Arrays.equals(current, rows) ? this : new Heating(network, even, mapped, current);
    }

    /** Whether a trace changes any power in time. */
    public boolean varies() {
        return Double.isFinite(nextChange(0));
    }

    /** The first time after the given one at which a trace changes a power, or infinity. */
    public double nextChange(double time) {
        return traces().flatMap(Optional::stream)
                .mapToDouble(trace -> trace.nextChange(time))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    public NodeShares nodes() {
        return nodes;
    }

    /** One part's own power, in watts. */
    public double power(int part) {
        return partPowers[part];
    }

    /** The parts' powers and the imposed fluxes together, in watts. */
    public double power() {
        Heater heater = network.solids().heater();
        return network.survey().power(heater) + (Arrays.stream(partPowers).sum() - heater.partsPower());
    }

    /** The blocks of the floorplans in a field, and the cells of the matrices too if they are asked for. */
    public List<BlockHeat> blocks(double loadScale, double[] field, boolean withMatrices) {
        return mapped.stream()
                .filter(part ->
                        part.map instanceof Floorplan || (withMatrices && part.map.blocks() <= MOST_CELLS_LISTED))
                .flatMap(part -> part.blocks(part.powersIn(rows[part.index]), loadScale, field).stream())
                .toList();
    }

    /** Each mapped part from above. */
    public List<MappedPart.Plan> plans(double loadScale, double[] field) {
        return mapped.stream()
                .map(part -> part.plan(part.powersIn(rows[part.index]), loadScale, field))
                .toList();
    }
}
