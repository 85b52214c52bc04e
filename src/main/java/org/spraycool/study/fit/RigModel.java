package org.spraycool.study.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Workers;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.simulation.result.Result;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.model.CoolingPattern;
import org.spraycool.study.logs.model.DrivenHeater;
import org.spraycool.study.logs.model.LinearHeater;
import org.spraycool.study.logs.model.ModelReadings;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.study.logs.model.WallCooling;
import org.spraycool.wall.WallModel;

/**
 * The probes' readings on every plateau. With free cooling each plateau has one more unknown, the temperature of a sink
 * behind a common h. The readings are linear in it, so it is projected out of the residuals.
 */
public final class RigModel implements CaseFit.Model<RigModel.Prediction> {

    private final SteadyStates logged;
    private final boolean free;
    private final Workers workers;
    private final Simulation simulation;
    private final DrivenHeater.Memory memory = new DrivenHeater.Memory();

    /** What the spray does on each plateau that is fitted, by its index in the log. */
    private final Map<Integer, Spread> spreads = new TreeMap<>();

    private final double[] sinks;
    /** Of the test surface, where the case's own is not one number, W/(m² K). */
    private double commonH = 1e4;

    private boolean linear = true;

    /**
     * One plateau beside the model.
     *
     * @param number the plateau's place in the log, from 1
     * @param power W
     * @param perKelvin how the probes follow the liquid's temperature
     * @param lag the part of the readings that is owed to stored heat
     * @param pattern that owed to the spray's pattern, where the cooling is free
     */
    public record State(
            int number,
            Plateau plateau,
            double power,
            ModelReadings model,
            double[] perKelvin,
            ModelReadings lag,
            double[] pattern) {
        /** In W, once the rig has settled. Insulation that is still warming passes on less. */
        public double steadyLoss() {
            return model.lost() - lag.lost();
        }

        /** Measured less modelled, K; NaN where the probe had no reading. */
        public double residual(int probe) {
            return plateau.probes().get(probe).value() - model.probes()[probe];
        }
    }

    /** The model on every plateau that is fitted. */
    public record Prediction(List<Case> cases, List<State> states, Set<ResultWarning> warnings) {
        public State mostHeated() {
            return Collections.max(states, Comparator.comparingDouble(State::power));
        }

        /** Of the power, on the most heated plateau; NaN if none has any. */
        public double lossFraction() {
            State top = mostHeated();
            return top.power() > 0 ? top.steadyLoss() / top.power() : Double.NaN;
        }
    }

    /** Free cooling takes the spray's pattern, and its run-off over the insulation, from the case. */
    private record Spread(Optional<WallCooling.RunOff> runOff, CoolingPattern pattern) {}

    /** One plateau in one trial, with the linear cooling that its own is, or is near to. */
    private record Load(int index, Case given, Heater heater, double power, WallCooling cooling, double sink) {}

    RigModel(SteadyStates logged, FitProblem problem, boolean free) {
        this.logged = logged;
        this.free = free;
        workers = problem.workers();
        simulation = new Simulation(workers, Progress.NONE);
        List<Case> cases = problem.startingCases();
        sinks = MapArithmetic.filled(cases.size(), Celsius.ROOM_TEMPERATURE);
        findSpreads(cases);
        InvalidCaseException.require(
                independentReadings() >= problem.keys().size(),
                "heater.probes",
                "the log gives " + independentReadings() + " independent readings for "
                        + problem.keys().size() + " keys",
                "Fit fewer keys, or log more plateaus or probes. Unless --cooling is 'case', one reading of each"
                        + " plateau goes to find its cooling.");
        if (free || isCoupled(cases.get(0))) {
            Prediction rough = solve(cases, 1);
            State top = rough.mostHeated();
            double liquid = top.plateau().inlet().orElse(SteadyStates.coolantOf(cases.get(top.number() - 1)));
            // The log decides it, since a wall model may start far off.
            double surface = top.model().surfaceTemperature() + shift(top.plateau(), top::residual, top.perKelvin());
            commonH = WallCooling.usableH(top.model().flux(), surface - liquid);
            placeSinks(rough);
        }
    }

    private Plateau plateau(int index) {
        return logged.plateaus().get(index);
    }

    private void findSpreads(List<Case> cases) {
        spreads.clear();
        IntStream.range(0, cases.size())
                .filter(i -> (plateau(i).power().isKnown() || !logged.hasPower())
                        && !plateau(i).pastBurnout()
                        && read(plateau(i)).count() > (free ? 1 : 0))
                .boxed()
                .collect(Collectors.groupingBy(cases::get, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addSpread);
    }

    private Stream<WallCooling.RunOff> runOffs() {
        return spreads.values().stream().flatMap(spread -> spread.runOff().stream());
    }

    /** Conditions with a like run-off share the first one's, and so share their solutions. */
    private void addSpread(Case given, List<Integer> indices) {
        List<Plateau> plateaus = indices.stream().map(this::plateau).toList();
        Optional<RunModel> rig = free && !given.nozzles().isEmpty()
                ? RunModel.of(given, logged.probes(), plateaus, workers)
                : Optional.empty();
        Optional<WallCooling.RunOff> runOff = rig.flatMap(sprayed -> sprayed.cooling.runOff())
                .map(own -> runOffs().filter(own::isLike).findFirst().orElse(own));
        CoolingPattern pattern = rig.map(sprayed -> sprayed.pattern)
                .orElse(new CoolingPattern(logged.probes().size()));
        indices.forEach(index -> spreads.put(index, new Spread(runOff, pattern)));
    }

    /** The readings, less the unknowns of free cooling. */
    int independentReadings() {
        return spreads.keySet().stream()
                .mapToInt(i -> (int) read(plateau(i)).count() - (free ? 1 : 0))
                .sum();
    }

    /** What the spray takes from the insulation depends on the keys, so it is found again at their fitted values. */
    @Override
    public boolean adjustTo(Prediction best) {
        placeSinks(best);
        findSpreads(best.cases());
        return runOffs().findAny().isPresent() || (free && !linear);
    }

    /** Puts each plateau's sink where a solution has it, so that a nonlinear heater is solved at its temperatures. */
    private void placeSinks(Prediction best) {
        for (State state : best.states()) {
            sinks[state.number() - 1] =
                    state.model().surfaceTemperature() - state.model().flux() / commonH;
        }
    }

    @Override
    public Prediction solve(List<Case> cases, double gain) {
        return solve(cases, gain, UnaryOperator.identity());
    }

    /** As if the run-off cooled the parts that it reaches as well as the spray cools the test surface. */
    Prediction flooded(Prediction best) {
        return runOffs().findAny().isEmpty()
                ? best
                : solve(best.cases(), 1, own -> new WallCooling.RunOff(own.parts(), commonH, own.temperature()));
    }

    private Prediction solve(List<Case> cases, double gain, UnaryOperator<WallCooling.RunOff> change) {
        Map<Object, List<Load>> alike = new LinkedHashMap<>();
        spreads.forEach((index, spread) -> {
            Load load = load(index, cases.get(index), spread.runOff().map(change), gain);
            alike.computeIfAbsent(List.of(load.heater(), load.cooling()), any -> new ArrayList<>())
                    .add(load);
        });
        Prediction prediction = new Prediction(cases, new ArrayList<>(), new LinkedHashSet<>());
        alike.values().forEach(loads -> solveAlike(loads, prediction));
        prediction.states().sort(Comparator.comparingInt(State::number));
        return prediction;
    }

    private Load load(int index, Case given, Optional<WallCooling.RunOff> runOff, double gain) {
        Heater heater = CaseFit.withProbes(given, logged.probes());
        double power = gain * Math.max(0, plateau(index).power().orElse(HeaterPlan.powerOf(heater)));
        if (free || isCoupled(given)) {
            return new Load(
                    index, given, heater, power, new WallCooling(OptionalDouble.of(commonH), runOff), sinks[index]);
        } else if (given.wall().model().orElse(null) instanceof WallModel.Constant wall) {
            double sink = plateau(index).inlet().orElse(wall.ambient());
            return new Load(index, given, heater, power, new WallCooling(OptionalDouble.of(wall.h()), runOff), sink);
        }
        return new Load(index, given, heater, power, WallCooling.DRY, Celsius.ROOM_TEMPERATURE);
    }

    /** Whether the case's wall model has to be solved together with the heater. */
    private boolean isCoupled(Case given) {
        boolean modelled = given.wall().model().stream().anyMatch(wall -> !(wall instanceof WallModel.Constant));
        return !free && (modelled || !given.nozzles().isEmpty());
    }

    /** Plateaus with the same heater and cooling are solved about the most heated of them. */
    private void solveAlike(List<Load> loads, Prediction prediction) {
        Load top = Collections.max(loads, Comparator.comparingDouble(Load::power));
        Heater powered = DrivenHeater.powered(top.heater(), top.power());
        DrivenHeater driven = new DrivenHeater(powered, top.cooling(), top.sink(), workers, memory);
        linear &= driven.isLinear();
        for (Load load : loads) {
            LinearHeater steady = driven.linearised;
            if (isCoupled(load.given())) {
                Result result = coupled(load);
                steady = steady.with(result.heater().orElseThrow(), load.sink(), result.warnings());
            } else if (!load.equals(top)) {
                steady = driven.at(load.power(), load.sink());
            }
            prediction.warnings().addAll(load.equals(top) ? steady.warnings() : List.of());
            prediction.states().add(state(load, steady, driven.lag(plateau(load.index()), load.given())));
        }
    }

    private Result coupled(Load load) {
        Case steady =
                RunModel.steady(load.given(), plateau(load.index()).inlet().value());
        Result result = simulation.temperatures(steady.withHeater(DrivenHeater.powered(load.heater(), load.power())));
        InvalidCaseException.require(
                result.heater().isPresent(),
                "wall",
                "the case burns out on a plateau that the rig held",
                "Start from a higher wall.chf_factor with --set, or use --cooling free.");
        return result;
    }

    private State state(Load load, LinearHeater steady, ModelReadings lag) {
        Plateau plateau = plateau(load.index());
        double[] perKelvin = steady.perKelvin().probes();
        CoolingPattern ofSpray =
                Objects.requireNonNull(spreads.get(load.index())).pattern();
        ModelReadings pattern = ofSpray.at(steady.readings().flux() + lag.flux());
        // The log's readings have lost the offsets that the case started with, and a key may have moved one since.
        double[] offsets = MapArithmetic.of(
                perKelvin.length,
                probe -> load.heater().probes().get(probe).offset().orElse(0)
                        - logged.probes().get(probe).offset().orElse(0));
        ModelReadings model = steady.readings().plus(1, lag).plus(1, pattern);
        MapArithmetic.add(model.probes(), 1, offsets);
        double shift = shift(plateau, probe -> plateau.temperatures()[probe] - model.probes()[probe], perKelvin);
        ModelReadings cooled = model.plus(free ? shift : 0, steady.perKelvin());
        return new State(load.index() + 1, plateau, load.power(), cooled, perKelvin, lag, pattern.probes());
    }

    @Override
    public double[] residuals(Prediction prediction) {
        return effect(prediction, State::residual);
    }

    /** What an error in each reading does to the residuals, once free cooling has taken up what it can. */
    double[] effect(Prediction prediction, ToDoubleBiFunction<State, Integer> error) {
        return prediction.states().stream()
                .flatMapToDouble(state -> {
                    IntToDoubleFunction own = probe -> error.applyAsDouble(state, probe);
                    double shift = free ? shift(state.plateau(), own, state.perKelvin()) : 0;
                    return read(state.plateau())
                            .mapToDouble(probe -> own.applyAsDouble(probe) - shift * state.perKelvin()[probe]);
                })
                .toArray();
    }

    /** The change of the sink that best explains a difference in each probe: a regression through the origin. */
    private static double shift(Plateau plateau, IntToDoubleFunction difference, double[] perKelvin) {
        SimpleRegression line = new SimpleRegression(false);
        read(plateau).forEach(probe -> line.addData(perKelvin[probe], difference.applyAsDouble(probe)));
        return line.getSlope();
    }

    /** The probes that have a reading. */
    public static IntStream read(Plateau plateau) {
        return IntStream.range(0, plateau.probes().size())
                .filter(probe -> plateau.probes().get(probe).isKnown());
    }
}
