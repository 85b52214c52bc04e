package org.spraycool.wall.film;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;

/**
 * The film on an unheated wall. Heat thins it, but does not change where it runs. It runs over the cells of a plan, and
 * the faces in one cell share its liquid. Immutable.
 */
public final class FilmPaths {

    private final Deposition deposit;
    private final Deposition onPlan;
    final int[] cellOf;

    /** The faces with an area in each cell. */
    final int[][] facesOf;

    final Drainage drainage;
    private final double[] flowX;
    private final double[] flowY;
    private final double[] renewal;
    private final double[] inflow;
    private final double[] sauterDiameter;
    private final double supply;

    /** On a flat test surface with nothing beside it. */
    public FilmPaths(Deposition deposit) {
        this(deposit, deposit, IntStream.range(0, deposit.area().length).toArray(), new double[deposit.area().length]);
    }

    /**
     * @param deposit on the wall's faces
     * @param onPlan on the cells of the plan
     * @param cellOf each face's cell of the plan
     * @param heights of the wall in each cell; +∞ where a part stops the film, and -∞ where it falls through
     */
    public FilmPaths(Deposition deposit, Deposition onPlan, int[] cellOf, double[] heights) {
        this.deposit = deposit;
        this.onPlan = onPlan;
        this.cellOf = cellOf;
        Sheets sheets = new Sheets(onPlan, heights);
        drainage = sheets.drainage();
        FaceFlows flows = sheets.flows();
        PlaneGrid grid = onPlan.grid();
        int cells = heights.length;
        facesOf = new int[cells][0];
        for (int face = 0; face < cellOf.length; face++) {
            if (deposit.area()[face] > 0) {
                int[] earlier = facesOf[cellOf[face]];
                facesOf[cellOf[face]] = Arrays.copyOf(earlier, earlier.length + 1);
                facesOf[cellOf[face]][earlier.length] = face;
            }
        }
        flowX = MapArithmetic.of(cells, cell -> flows.alongX(cell) / grid.height(cell));
        flowY = MapArithmetic.of(cells, cell -> flows.alongY(cell) / grid.width(cell));
        renewal = MapArithmetic.of(cells, sheets::renewal);
        inflow = new double[cells];
        sauterDiameter = new double[cells];
        double[] dropSurface = new double[cells];
        double[] approaching = new double[cells];
        double reached = 0;
        for (int cell : drainage.order) {
            double landed = onPlan.flow(cell);
            double flow = inflow[cell] + landed;
            double surface = dropSurface[cell] + (landed > 0 ? landed / onPlan.sauterDiameter()[cell] : 0);
            sauterDiameter[cell] = surface > 0 ? flow / surface : 0;
            drainage.pass(cell, flow, inflow);
            drainage.pass(cell, surface, dropSurface);
            if (facesOf[cell].length > 0 && facesOf[cell][0] < deposit.grid().size()) {
                reached += approaching[cell] + landed;
            } else {
                drainage.pass(cell, approaching[cell] + landed, approaching);
            }
        }
        supply = reached;
    }

    private FilmPaths(FilmPaths paths, double factor, double temperature) {
        deposit = paths.deposit.scaled(factor, temperature);
        onPlan = paths.onPlan.scaled(factor, temperature);
        cellOf = paths.cellOf;
        facesOf = paths.facesOf;
        drainage = paths.drainage;
        flowX = MapArithmetic.times(paths.flowX, factor);
        flowY = MapArithmetic.times(paths.flowY, factor);
        renewal = MapArithmetic.times(paths.renewal, factor);
        inflow = MapArithmetic.times(paths.inflow, factor);
        sauterDiameter = paths.sauterDiameter;
        supply = factor * paths.supply;
    }

    /** The same paths with every flow multiplied. */
    public FilmPaths scaled(double factor) {
        return factor == 1 ? this : scaled(factor, deposit.temperature());
    }

    /** The same, for liquid that lands at another temperature. */
    public FilmPaths scaled(double factor, double temperature) {
        return new FilmPaths(this, factor, temperature);
    }

    public Deposition deposit() {
        return deposit;
    }

    /** The flow along x for each unit of width, m²/s. */
    public double flowX(int face) {
        return flowX[cellOf[face]];
    }

    public double flowY(int face) {
        return flowY[cellOf[face]];
    }

    /**
     * The film's flow for each unit of width over the distance that it has run, in m/s: the volume flux that would have
     * to fall along that run to make such a film.
     */
    public double renewal(int face) {
        return renewal[cellOf[face]];
    }

    /** Of all the drops whose liquid passes over the face; 0 on a dry one. */
    public double sauterDiameter(int face) {
        return sauterDiameter[cellOf[face]];
    }

    /** The flow that reaches the test surface, as drops or as film, m³/s. */
    public double supply() {
        return supply;
    }

    /** The flow that lands on the whole wall, m³/s. */
    public double landed() {
        return MapArithmetic.integral(onPlan.volumeFlux(), onPlan.area());
    }

    /** Whether drops or film reach a face. */
    public boolean reaches(int face) {
        return sauterDiameter(face) > 0;
    }

    /** What lands on each cell of the plan. */
    public Deposition onPlan() {
        return onPlan;
    }

    /** What runs into a cell of the plan, m³/s. */
    double inflow(int cell) {
        return inflow[cell];
    }
}
