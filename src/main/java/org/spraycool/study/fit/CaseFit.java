package org.spraycool.study.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.NotConvergedException;
import org.spraycool.base.ResultWarning;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Part;
import org.spraycool.heater.Probe;
import org.spraycool.heater.material.Conductivity;
import org.spraycool.heater.material.Material;
import org.spraycool.simulation.Case;
import org.spraycool.study.leastsquares.FitIntervals;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.leastsquares.LeastSquares;
import org.spraycool.study.leastsquares.LinearisedFit;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Estimate.Source;

/**
 * Fits keys of a case to a log, and collects the errors that stay the same throughout it and so do not average away. A
 * quantity that a key sets is found by the fit, so its stated uncertainty does not apply.
 *
 * @param <T> one solution of the model
 */
final class CaseFit<T> {
    final LeastSquares<T> driver;
    final LinearisedFit linearised;

    /** At the fitted values, for each of the log's conditions. */
    final List<Case> cases;

    /** The share by which a quantity is changed to find its effect. */
    private final double step;

    private final FitProblem problem;
    private final List<FitKey> keys;
    private final Model<T> model;

    /** The first fitted case with each key moved in turn. */
    private final List<Case> neighbours = new ArrayList<>();

    private final List<Bias> biases = new ArrayList<>();
    private int evaluations;

    /** What the probes would read. */
    interface Model<T> {
        /** As if the true power were {@code gain} times the stated one. Throws if the cases cannot be solved. */
        T solve(List<Case> cases, double gain);

        /** Measured less modelled, K. */
        double[] residuals(T solution);

        /** Whether the model has improved itself about the best solution, so that the search should go on. */
        default boolean adjustTo(T best) {
            return false;
        }
    }

    /** What one error does to the residuals at the end of its 95% interval, K. */
    private record Bias(Source source, RealVector effect) {}

    CaseFit(FitProblem problem, Model<T> model, LeastSquares.Precision precision) {
        this.problem = problem;
        this.model = model;
        keys = problem.keys();
        step = Math.max(0.01, precision.step());
        driver = new LeastSquares<>(
                keys,
                model.solve(problem.startingCases(), 1),
                values -> problem.cases().apply(values).flatMap(trial -> attempt(() -> model.solve(trial, 1))),
                model::residuals,
                precision);
        driver.minimise();
        if (model.adjustTo(driver.solution())) {
            driver.minimiseAgain();
        }
        linearised = driver.linearised();
        double[] values = linearised.values();
        cases = problem.cases().apply(values).orElseThrow();
        for (int key = 0; key < keys.size(); key++) {
            double change = keys.get(key).step(values[key], step);
            Stream.of(FitKey.moved(values, key, change), FitKey.moved(values, key, -change))
                    .flatMap(moved -> problem.cases().apply(moved).stream())
                    .findFirst()
                    .ifPresent(moved -> neighbours.add(moved.get(0)));
        }
    }

    /** Empty if the case cannot be solved. */
    private Optional<T> attempt(Supplier<T> solution) {
        // The number of trials is not known, so the total stays a few ahead.
        problem.progress().update("fit", ++evaluations, evaluations + 3L * (keys.size() + 1));
        try {
            return Optional.of(solution.get());
        } catch (InvalidCaseException | NotConvergedException unsolvable) {
            return Optional.empty();
        }
    }

    /** The fitted cases with a change to their heaters. */
    List<Case> with(UnaryOperator<Heater> change) {
        return cases.stream()
                .map(given -> given.withHeater(change.apply(given.heater().orElseThrow())))
                .toList();
    }

    boolean isFitted(Function<Case, Object> quantity) {
        return neighbours.stream().anyMatch(changed -> !quantity.apply(changed).equals(quantity.apply(cases.get(0))));
    }

    boolean isFitted(Probe probe, Function<Probe, Object> quantity) {
        return isFitted(given ->
                quantity.apply(withProbes(given, List.of(probe)).probes().get(0)));
    }

    /** The case's heater with only its probes of these names, in this order. */
    static Heater withProbes(Case given, List<Probe> logged) {
        Heater heater = given.heater().orElseThrow();
        return heater.withProbes(logged.stream()
                .flatMap(wanted ->
                        heater.probes().stream().filter(probe -> probe.name().equals(wanted.name())))
                .toList());
    }

    /** {@code effect} is that of a unit error on the residuals. */
    void add(Source source, double uncertainty, double[] effect) {
        biases.add(new Bias(source, new ArrayRealVector(effect).mapMultiply(uncertainty)));
    }

    /** For an error that is a multiple of the change to another solution. */
    void addSolved(Source source, double multiple, Supplier<T> solution) {
        if (multiple > 0) {
            String cause =
                    "The fitted case is too near burnout for an interval to be found. For plateaus, use --cooling free.";
            T there = attempt(solution).orElseThrow(() -> new NotConvergedException(cause));
            add(source, multiple, MathArrays.ebeSubtract(model.residuals(there), model.residuals(driver.solution())));
        }
    }

    /** A power that the log gives is uncertain even if a key sets the case's. */
    void addPower(boolean logged) {
        Function<Case, Object> power =
                given -> HeaterPlan.powerOf(given.heater().orElseThrow());
        if (!power.apply(cases.get(0)).equals(0.0) && (logged || !isFitted(power))) {
            addSolved(Source.POWER, problem.stated().power() / step, () -> model.solve(cases, 1 - step));
        }
    }

    void addConductivity() {
        addProperty(Material::conductivity, own -> {
            Conductivity k = own.conductivity();
            double factor = 1 + step;
            return own.withConductivity(
                    new Conductivity(factor * k.x(), factor * k.y(), factor * k.z(), k.variation()));
        });
    }

    /** The heat capacity is taken to be as uncertain as the conductivity. */
    void addHeatCapacity() {
        addProperty(own -> List.of(own.density(), own.specificHeat()), own -> {
            OptionalDouble density =
                    OptionalDouble.of((1 + step) * own.density().orElseThrow());
            return new Material(
                    own.name(), own.conductivity(), density, own.specificHeat(), own.serviceLimit(), own.source());
        });
    }

    /** The error is that of every part which shares the property with a test surface, or of all if there is none. */
    private void addProperty(Function<Material, Object> property, UnaryOperator<Material> raised) {
        Heater heater = cases.get(0).heater().orElseThrow();
        Function<Part, Object> ofPart = property.compose(Part::material);
        List<Object> ofSurfaces = (heater.hasSurface() ? heater.surfaceParts() : heater.parts())
                .stream().map(ofPart).toList();
        List<String> names = heater.parts().stream()
                .filter(part -> ofSurfaces.contains(ofPart.apply(part)))
                .map(Part::name)
                .filter(name -> !isFitted(given ->
                        ofPart.apply(given.heater().orElseThrow().parts().get(heater.indexOf(name)))))
                .toList();
        List<Case> changed = with(own -> own.withParts(own.parts().stream()
                .map(part -> names.contains(part.name()) ? part.withMaterial(raised.apply(part.material())) : part)
                .toList()));
        double multiple = names.isEmpty() ? 0 : problem.stated().conductivity() / step;
        addSolved(Source.CONDUCTIVITY, multiple, () -> model.solve(changed, 1));
    }

    List<RealVector> effects() {
        return biases.stream().map(Bias::effect).toList();
    }

    /** With these errors, and an independent one of the same standard deviation in each reading. */
    FitIntervals intervals(double deviation, double freedom) {
        return new FitIntervals(
                linearised, new ArrayRealVector(linearised.residuals().getDimension(), deviation), freedom, effects());
    }

    /** Each key with its interval. The solution's warnings gain one for each key that is not determined. */
    FittedKeys keys(FitIntervals intervals, Collection<ResultWarning> ofSolution) {
        List<ResultWarning> warnings = new ArrayList<>(ofSolution);
        List<FittedKeys.Value> values = new ArrayList<>();
        for (int key = 0; key < keys.size(); key++) {
            FitIntervals.Interval interval = intervals.interval(key, false);
            intervals.warning(key, interval.verdict()).ifPresent(warnings::add);
            RealVector weights = linearised.weights(key);
            Map<Source, Double> variances = new EnumMap<>(Map.of(Source.SCATTER, intervals.scatterVariance(weights)));
            biases.forEach(bias ->
                    variances.merge(bias.source(), Math.pow(weights.dotProduct(bias.effect()), 2), Double::sum));
            values.add(new FittedKeys.Value(
                    keys.get(key), linearised.values()[key], interval, Estimate.shares(variances)));
        }
        return new FittedKeys(values, intervals.correlations(), linearised.rms(), evaluations + 1, warnings);
    }
}
