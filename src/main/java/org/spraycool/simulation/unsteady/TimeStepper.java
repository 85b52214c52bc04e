package org.spraycool.simulation.unsteady;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.CoupledProblem;
import org.spraycool.simulation.coupling.Accuracy;
import org.spraycool.simulation.coupling.Control;
import org.spraycool.simulation.coupling.CoupledSolver;
import org.spraycool.simulation.coupling.CoupledState;
import org.spraycool.simulation.coupling.GridConduction;
import org.spraycool.wall.law.WallLaw;

/**
 * Steps the heater and its wall through time by the two-stage, second-order, L-stable method of Alexander (1977, SIAM
 * J. Numer. Anal. 14, 1006). Both stages share one operator, and it is a one-step method, so steps can end on every
 * event.
 */
final class TimeStepper {
    private static final double GAMMA = 1 - Math.sqrt(0.5);

    /** For a fixed step, whose error is unknown beforehand, and for the last, whose heat balance is reported. */
    private static final Accuracy EXACT = new Accuracy(2e-7, 1e-6);

    /** Over a change of this many kelvin, the mismatch of the stages may add up to the tolerance of one step. */
    private static final double TYPICAL_CHANGE = 300;

    /** A new step size costs a multigrid set-up, so it is only taken if it gains this much. */
    private static final double WORTH_GROWING = 1.3;

    private static final double MOST_GROWTH = 4;
    private static final int MOST_RETRIES = 20;

    /** The run fails if a step as short as this fraction of its length does not converge. */
    private static final double SHORTEST = 1e-9;

    /** A fixed step whose estimated error passes this many kelvin is warned of. */
    private static final double NOTABLE_ERROR = 1;

    private final HeaterModel model;
    private final GridConduction conduction;
    private final CoupledSolver solver;
    private final Drive drive;
    private final WallLaw nominal;
    private final Accuracy adequate;
    private WallLaw law;
    private double flow = 1;
    private double storageRate;
    private CoupledState state;
    private double time;
    private double step;

    /** The last step's first stage, from which the next step is extrapolated; absent after an event. */
    private @Nullable CoupledState lastStage;

    private double lastStageTime;

    /** The first step after the last event, which is the best guess for the first after the next. */
    private double stepAfterEvent = Double.POSITIVE_INFINITY;

    private boolean atEvent = true;
    private double largestError;

    private record Trial(CoupledState first, CoupledState end, double error) {}

    /** @param start with the temperature of every node as its field */
    TimeStepper(CoupledProblem problem, Drive drive, CoupledState start, Workers workers) {
        model = problem.model;
        this.drive = drive;
        nominal = problem.law;
        conduction = new GridConduction(model, workers);
        solver = CoupledSolver.stepping(conduction, problem.faces, nominal);
        law = nominal;
        state = start;
        step = drive.time().step().orElse(drive.time().end() / 1000);
        double tolerance = drive.time().tolerance();
        adequate = new Accuracy(Math.min(1e-3, tolerance / TYPICAL_CHANGE), tolerance / 30);
    }

    double time() {
        return time;
    }

    /** The law that acted at the end of the last step. */
    WallLaw law() {
        return law;
    }

    List<ResultWarning> warnings() {
        if (drive.time().step().isEmpty() || largestError < NOTABLE_ERROR) {
            return List.of();
        }
        return List.of(new ResultWarning(
                WarningKind.LONG_STEP,
                "time.step is too long: one step may be out by " + Text.significant(largestError, 2) + " K.",
                "Shorten it, or leave it out to let the steps adapt."));
    }

    /** Takes one step, and reports the heater at its end. A step that does not converge is shortened, even a fixed one. */
    HeaterState advance() {
        boolean fixed = drive.time().step().isPresent();
        double event = drive.nextEvent(time, model.heating().nextChange(time));
        step = drive.time().step().orElse(step);
        for (int retry = 0; retry < MOST_RETRIES; retry++) {
            double left = event - time;
            boolean reaches = step >= left * (1 - 1e-9);
            double length = reaches ? left : (fixed ? step : Math.min(step, left / 2));
            double end = reaches ? event : time + length;
            if (!(end > time)) {
                break;
            }
            boolean exact = retry == 0 && (fixed || end == drive.time().end());
            Optional<Trial> trial = attempt(length, end, exact ? EXACT : adequate);
            double excess =
                    trial.map(done -> done.error() / drive.time().tolerance()).orElse(Double.POSITIVE_INFINITY);
            double change = 0.85 / Math.sqrt(excess);
            if (trial.isPresent() && (fixed || excess <= 1)) {
                lastStage = reaches ? null : trial.get().first();
                lastStageTime = time + GAMMA * length;
                state = trial.get().end();
                time = end;
                largestError = Math.max(largestError, trial.get().error());
                chooseNextStep(length, change, reaches);
                return solver.describe(state);
            }
            if (trial.isEmpty() && !exact && length < SHORTEST * drive.time().end()) {
                break;
            }
            step = length * Math.max(0.2, change);
        }
        throw new NotConvergedException(
                "The time step at " + Text.significant(time, 4) + " s did not converge, however short it was made.");
    }

    private void chooseNextStep(double length, double change, boolean reachedEvent) {
        double allowed = length * Math.min(MOST_GROWTH, change);
        if (atEvent) {
            stepAfterEvent = allowed;
        }
        if (allowed > WORTH_GROWING * step || change < 1) {
            step = allowed;
        }
        step = Math.min(step, reachedEvent ? stepAfterEvent : drive.time().end() / 50);
        atEvent = reachedEvent;
    }

    private Optional<Trial> attempt(double length, double end, Accuracy accuracy) {
        double rate = 1 / (GAMMA * length);
        double middle = time + GAMMA * length;
        CoupledState guess =
                lastStage == null ? state : lastStage.toward(state, (middle - lastStageTime) / (time - lastStageTime));
        return stage(middle, rate, state.field(), guess, accuracy).flatMap(first -> {
            // Carrying the first stage's rate across the whole step is first order, and so measures the error.
            CoupledState rough = state.toward(first, 1 / GAMMA);
            double[] past = model.storage().toward(state.field(), first.field(), (1 - GAMMA) / GAMMA);
            return stage(end, rate, past, rough, accuracy)
                    .map(second -> new Trial(first, second, distance(rough, second)));
        });
    }

    private Optional<CoupledState> stage(double at, double rate, double[] past, CoupledState guess, Accuracy accuracy) {
        double current = drive.flow(at);
        if (current != flow) {
            law = nominal.atFlow(current);
        }
        if (current != flow || rate != storageRate) {
            solver.renew(law);
        }
        flow = current;
        storageRate = rate;
        conduction.setStep(rate, past);
        conduction.solver().setTime(at);
        return solver.solve(guess, Control.atLoad(drive.load(at)), accuracy);
    }

    /**
     * The root mean square by heat capacity, with a floor from the largest difference so that an error in a small part
     * still counts.
     */
    private double distance(CoupledState a, CoupledState b) {
        double[] capacity = conduction.solver().heatCapacities();
        double squares = 0;
        double largest = 0;
        for (int cell = 0; cell < capacity.length; cell++) {
            double difference = capacity[cell] > 0 ? a.field()[cell] - b.field()[cell] : 0;
            squares += capacity[cell] * difference * difference;
            largest = Math.max(largest, Math.abs(difference));
        }
        return Math.max(Math.sqrt(squares / MapArithmetic.total(capacity)), 0.2 * largest);
    }
}
