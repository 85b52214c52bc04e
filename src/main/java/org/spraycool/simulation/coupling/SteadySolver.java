package org.spraycool.simulation.coupling;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.wall.law.WallLaw;

/**
 * Finds the steady states of one heater, under any wall law and at any load. A linear heater is solved on a
 * {@link ReducedConduction reduced basis}, which is checked against the grid and grown until the two agree. On a foil, which
 * has little lateral conduction, that would take too many modes, and the solver moves to the grid for good.
 */
public final class SteadySolver {
    /** A reduced state is kept if the grid corrects it by less than this many times the accuracy's mismatch. */
    private static final double CORRECTION_ALLOWANCE = 100;

    /** A correction under this share of the rise is always the last. It joins the basis, and leaves a fifth of itself or less. */
    private static final double SMALL_CORRECTION = 5e-4;

    /** A state that the grid has yet to correct need be no more exact than this. */
    public static final Accuracy UNCHECKED = new Accuracy(1e-3, 0);

    /** After its first modes, a basis is given up if a correction is more than this share of the one before. */
    private static final double POOR_GAIN = 0.3;

    /** The same where the film runs on beside the test surface, which takes a few more modes. */
    private static final double POOR_GAIN_IF_WETTED = 0.6;

    /** The local Biot number above which lateral conduction is weak. */
    private static final double WEAK_CONDUCTION_BIOT = 2;

    /** The local Biot number below which conduction evens out differences between cells. */
    private static final double GRID_SENSITIVE_BIOT = 0.1;

    public final WallFaces faces;
    public final Neighbours neighbours;

    /** Whether the load scales powers, rather than standing for a flux added under the surface. */
    public final boolean powered;

    private final GridConduction grid;
    private final PlaneGrid plane;
    private final double power;
    private final double[] typicalH;
    private final @Nullable ReducedConduction reduced;
    private WallLaw law;
    private CoupledSolver solver;
    private boolean onGrid;

    public SteadySolver(HeaterModel model, Neighbours neighbours, WallFaces faces, WallLaw law, Workers workers) {
        this.law = law;
        this.neighbours = neighbours;
        grid = neighbours.grid(model, workers);
        plane = model.surfaceGrid();
        this.faces = faces;
        power = model.power();
        powered = power > 0;
        onGrid = !model.isLinear()
                || !(MapArithmetic.total(faces.surface()) > 0)
                || model.cells() <= ReducedConduction.MOST_MODES;
        typicalH = WallSlopes.typical(law, faces);
        reduced = onGrid ? null : neighbours.reduced(grid, typicalH);
        solver = reduced == null ? gridSolver() : new CoupledSolver(reduced, faces, law, typicalH, powered);
    }

    private CoupledSolver gridSolver() {
        CoupledSolver made = new CoupledSolver(grid, faces, law, typicalH, powered);
        return law.peakTemperature().isPresent() ? made.balancingLocally(plane) : made;
    }

    /** Whether it solves on the full grid, because the heater is nonlinear or the basis would need too many modes. */
    public boolean isOnGrid() {
        return onGrid;
    }

    /** Whether each cell of the surface follows its own boiling curve more than its neighbours, as on a foil. */
    public boolean hasWeakLateralConduction() {
        return onGrid && localBiotNumber() > WEAK_CONDUCTION_BIOT;
    }

    /** Whether a few cells may decide the CHF, so that it may depend on their size. */
    public boolean isGridSensitive() {
        return onGrid && localBiotNumber() > GRID_SENSITIVE_BIOT;
    }

    /** The heat that a typical cell gives to the wall, over what it would pass to its neighbours, for each kelvin. */
    private double localBiotNumber() {
        return solver.localResistance() * MapArithmetic.mean(typicalH, faces.surface());
    }

    /** The heat that a load puts in, W. */
    public double input(double load) {
        return powered ? load * power : (load - 1) * CoupledSolver.VIRTUAL_FLUX * MapArithmetic.total(faces.surface());
    }

    public double hottest(CoupledState state) {
        return faces.hottest(state.surface());
    }

    /**
     * Whether a load, whose solve from a state has just failed, takes a point beyond the peak of its boiling curve. Where
     * the heat levels off before that, the iterates only creep there, so the state at the peak is solved for.
     */
    public boolean passesPeak(CoupledState from, double load) {
        double peak = law.peakTemperature().orElseThrow();
        return solver.hottestIterate() > peak
                || solve(from, Control.atHottest(peak), Accuracy.ROUGH)
                        .filter(state -> state.load() < load)
                        .isPresent();
    }

    /** Makes the next solves use a law. */
    public SteadySolver under(WallLaw next) {
        if (!next.equals(law)) {
            law = next;
            solver.renew(next);
        }
        return this;
    }

    /** Everything at the coolant's temperature. */
    public CoupledState cold() {
        return solver.uniform(law.coolantTemperature());
    }

    /** A guess that lies a share of the way from one state to another, or beyond it. */
    public CoupledState between(CoupledState from, CoupledState to, double share) {
        return current(from).toward(current(to), share);
    }

    /** The state with the temperature of every node as its field. */
    public CoupledState withFullField(CoupledState state) {
        return reduced != null && state.field().length == ReducedConduction.MOST_MODES
                ? new CoupledState(
                        state.load(), reduced.expand(state.field()), state.surface(), state.flux(), state.heat())
                : state;
    }

    private CoupledState current(CoupledState state) {
        return onGrid ? withFullField(state) : state;
    }

    /** The heater's report of the state that was solved last. */
    public HeaterState describe(CoupledState state) {
        return solver.describe(state);
    }

    /** A state that is not checked against the grid, for use near states that were. */
    public Optional<CoupledState> estimate(CoupledState guess, Control control, Accuracy accuracy) {
        return solver.solve(current(guess), control, accuracy);
    }

    /** Empty if the iteration does not converge, or if the state at a load is hotter than the control allows. */
    public Optional<CoupledState> solve(CoupledState guess, Control control, Accuracy accuracy) {
        Optional<CoupledState> found = onGrid ? Optional.empty() : solveOnBasis(guess, control, accuracy);
        return onGrid ? estimate(guess, control, accuracy) : found;
    }

    /** As {@link #solve} at a load, but from the last case's state at that load if it has one. */
    public Optional<CoupledState> solveLikeNeighbour(CoupledState guess, Control control, Accuracy accuracy) {
        CoupledState start = neighbours
                .takeState(control.load().orElseThrow(), faces.area().length)
                .filter(state ->
                        !onGrid && hottest(state) < law.peakTemperature().orElseThrow())
                .map(this::onBasis)
                .orElse(guess);
        Optional<CoupledState> found = solve(start, control, accuracy);
        found.ifPresent(neighbours::setStateAtLoad);
        return found;
    }

    /** Another case's state as a guess on the basis. It needs no field, since each solve there is direct. */
    public CoupledState onBasis(CoupledState other) {
        return new CoupledState(other.load(), cold().field(), other.surface(), other.flux(), other.heat());
    }

    /** Empty if there is no such state, or if it moved to the grid. */
    public Optional<CoupledState> solveOnBasis(CoupledState guess, Control control, Accuracy accuracy) {
        solver.renewOperator();
        Optional<CoupledState> found = solver.solve(guess, control, UNCHECKED);
        double poorGain = faces.extendBeyondSurface() ? POOR_GAIN_IF_WETTED : POOR_GAIN;
        double earlier = Double.POSITIVE_INFINITY;
        while (found.isPresent() && reduced != null && !reduced.isFull()) {
            CoupledState state = found.get();
            double correction = reduced.refine(
                    solver.scale(state.load()), solver.applied(state.load()), state.field(), law.coolantTemperature());
            solver.renewOperator();
            boolean agrees = correction < Math.max(SMALL_CORRECTION, CORRECTION_ALLOWANCE * accuracy.mismatch());
            if (!agrees && correction > poorGain * earlier) {
                break;
            }
            // The next correction will be about a tenth of this one, so the state need be little more exact than that.
            found = solver.solve(state, control, agrees ? accuracy : new Accuracy(0.02 * correction, 0));
            if (agrees && found.isPresent()) {
                return found;
            }
            earlier = correction;
        }
        // A given load may be above CHF, but a given temperature always has a solution, so this failure is the basis's.
        if (found.isPresent() || control.load().isEmpty()) {
            moveToGrid();
        }
        return Optional.empty();
    }

    /** Gives up the basis. */
    public void moveToGrid() {
        if (!onGrid) {
            solver = gridSolver();
            onGrid = true;
        }
    }
}
