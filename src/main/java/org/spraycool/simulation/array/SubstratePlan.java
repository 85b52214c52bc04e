package org.spraycool.simulation.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.heater.FaceCondition;
import org.spraycool.heater.GridSettings;
import org.spraycool.heater.GridSettings.Detail;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterChecks;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.GridBuilder;
import org.spraycool.simulation.array.SensorArray.Site;

/**
 * An array's substrate as a heater, centred on the origin, on the coarser of the two grids that it is solved on. The
 * heat crowds into the lines where a held heater meets a face that is not held, so the cells shrink toward those lines.
 *
 * @param cells of the finer grid
 */
public record SubstratePlan(SensorArray array, Heater heater, double cells) {
    private static final String NAME = "substrate";
    private static final double GROWTH = 2;

    /** The thickness or the pitch, whichever is less, over the size of the cells at those lines. */
    private static final double FINEST = 12;

    private static final double MOST_CELLS = 2_000_000;

    /** Empty if it would take too many cells. */
    public static Optional<SubstratePlan> of(SensorArray array) {
        Substrate substrate = array.substrate();
        double least = Math.min(array.pitch(), substrate.thickness());
        double finest = least / FINEST;
        List<Detail> details = new ArrayList<>(List.of(new Detail(2, new Span(0, 0), finest)));
        Shape.Box plate = new Shape.Box(
                divide(array, 0, finest, details),
                divide(array, 1, finest, details),
                new Span(-substrate.thickness(), 0));
        double whole = plate.x().length() + plate.y().length() + plate.z().length();
        Heater heater = new Heater(
                List.of(NAME),
                Side.PLUS_Z,
                List.of(new Part(NAME, substrate.material(), plate, 0)),
                List.of(new FaceCondition(NAME, Side.MINUS_Z, substrate.back())),
                List.of(),
                Optional.empty(),
                List.of(),
                new GridSettings(OptionalDouble.of(10 * whole), OptionalDouble.of(GROWTH)).withDetails(details));
        Solids solids = new Solids(heater);
        double cells = 8 * new GridBuilder(solids).cells();
        if (!(cells <= MOST_CELLS)) {
            return Optional.empty();
        }
        // The heater's own message would name parts that the case does not have.
        InvalidCaseException.require(
                HeaterChecks.fitsOneGrid(
                        substrate.margin() > 0 ? Math.min(least, substrate.margin()) : least, solids.size()),
                "sensor_array.substrate",
                "the pitch, the thickness and the margin differ too much in size to be put on one grid",
                "Check their units. For no margin, write 0 mm.");
        return Optional.of(new SubstratePlan(array, heater, cells));
    }

    /** Puts an edge of cells between each two heaters along an axis, and returns the plate's range. */
    private static Span divide(SensorArray array, int axis, double finest, List<Detail> details) {
        int heaters = axis == 0 ? array.columns() : array.rows();
        double margin = array.substrate().margin();
        double half = heaters * array.pitch() / 2;
        Set<Integer> dead =
                array.dead().stream().map(axis == 0 ? Site::column : Site::row).collect(Collectors.toSet());
        for (int line = 0; line <= heaters; line++) {
            int fromRim = Math.min(line, heaters - line);
            boolean crowded = dead.contains(line)
                    || dead.contains(line - 1)
                    || (fromRim == 1 && !array.corners())
                    || (fromRim == 0 && margin > 0);
            double at = line * array.pitch() - half;
            details.add(new Detail(axis, new Span(at, at), crowded ? finest : Double.POSITIVE_INFINITY, true));
        }
        return new Span(-half - margin, half + margin);
    }
}
