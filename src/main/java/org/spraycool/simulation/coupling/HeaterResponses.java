package org.spraycool.simulation.coupling;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.Celsius;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.solver.Tolerance;

/**
 * A heater's responses to its load and to its surroundings, with which every reduced basis for it starts. They are found
 * once, under a nominal wall, and so depend on the heater alone.
 */
public final class HeaterResponses {
    /** W/(m² K). */
    private static final double NOMINAL_H = 2e4;

    /** The nominal wall is warmer than any likely room, so that the surroundings have an effect. */
    private static final double NOMINAL_LIQUID = Celsius.ROOM_TEMPERATURE + 107;

    /** More exact responses would spare the basis no corrections. */
    private static final Tolerance TOLERANCE = new Tolerance(0.02, 0);

    public final HeaterModel model;
    final Neighbours neighbours;
    private final List<double[]> fields = new ArrayList<>();
    private boolean solved;

    public HeaterResponses(HeaterModel model, Neighbours neighbours) {
        this.model = model;
        this.neighbours = neighbours;
    }

    /**
     * The responses, which are read-only. The first call overwrites the grid's operator, so prepare it again
     * afterwards.
     */
    List<double[]> fields(GridConduction grid) {
        if (!solved) {
            int cells = model.wall().areas().length;
            double[] cooled = model.newField(NOMINAL_LIQUID);
            grid.prepare(MapArithmetic.filled(cells, NOMINAL_H), cooled);
            double[] heated = new double[model.cells()];
            grid.solver().response(1, new double[cells], heated, TOLERANCE);
            grid.solver().solve(0, MapArithmetic.filled(cells, -NOMINAL_H * NOMINAL_LIQUID), null, cooled, TOLERANCE);
            MapArithmetic.add(cooled, -1, model.newField(NOMINAL_LIQUID));
            fields.addAll(List.of(heated, cooled));
            fields.removeIf(field -> MapArithmetic.largestDifference(field, 0) < 1e-6);
            solved = true;
        }
        return fields;
    }
}
