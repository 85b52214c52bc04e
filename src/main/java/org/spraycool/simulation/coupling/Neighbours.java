package org.spraycool.simulation.coupling;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;

/**
 * What one case of a series hands to the next: its workspace, its reduced basis, and its states at its load and at CHF.
 * They change the next case's results only within the solver's tolerance. Nothing is kept until {@link #startAnew}.
 */
public final class Neighbours {
    private @Nullable GridConduction grid;
    private @Nullable ReducedConduction reduced;
    private @Nullable CoupledState atLoad;
    private @Nullable Top top;
    private boolean keeps;

    /** Forgets the cases so far, and keeps those that follow. */
    public void startAnew() {
        reduced = null;
        atLoad = null;
        top = null;
        keeps = true;
    }

    /**
     * The last state at CHF, without its field.
     *
     * @param beyondPeak how far its hottest point stood above the local peak, K
     */
    public record Top(CoupledState state, double beyondPeak) {}

    /** Empty unless it has so many faces. */
    public Optional<Top> top(int faces) {
        return Optional.ofNullable(top).filter(last -> last.state().surface().length == faces);
    }

    public void setTop(CoupledState state, double beyondPeak) {
        top = keeps ? new Top(state.withoutField(), beyondPeak) : null;
    }

    /** The last state at this load, without its field. It is handed out once, in case it is a poor guess. */
    Optional<CoupledState> takeState(double load, int faces) {
        Optional<CoupledState> last = Optional.ofNullable(atLoad);
        atLoad = null;
        return last.filter(state -> state.load() == load && state.surface().length == faces);
    }

    void setStateAtLoad(CoupledState state) {
        atLoad = keeps ? state.withoutField() : null;
    }

    /** A workspace for a heater. In a series it is the last case's, whose results have been read by now. */
    GridConduction grid(HeaterModel model, Workers workers) {
        GridConduction found = grid != null && grid.model == model ? grid : new GridConduction(model, workers);
        grid = keeps ? found : null;
        return found;
    }

    /** The last case's basis if its heater is the same, and otherwise a new one. */
    ReducedConduction reduced(GridConduction workspace, double[] typicalH) {
        if (reduced != null && reduced.grid == workspace) {
            reduced.renew(typicalH);
            return reduced;
        }
        ReducedConduction made = new ReducedConduction(workspace, typicalH);
        reduced = keeps ? made : null;
        return made;
    }
}
