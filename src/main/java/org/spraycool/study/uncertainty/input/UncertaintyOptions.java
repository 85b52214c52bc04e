package org.spraycool.study.uncertainty.input;

import static org.spraycool.format.text.InputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.casefile.key.CountKind;
import org.spraycool.format.option.Assignment;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.fit.input.FitKeys;
import org.spraycool.study.sweep.TemperatureLimit;
import org.spraycool.study.sweep.input.LimitOption;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.uncertainty.ModelErrors;
import org.spraycool.study.uncertainty.Sampling;
import org.spraycool.study.uncertainty.UncertainInput;

/** The options that make a sweep an uncertainty study. */
public record UncertaintyOptions(
        Sampling sampling, Optional<TemperatureLimit> temperatureLimit, List<ResultWarning> warnings) {
    private static final int FEWEST_SAMPLES = 16;
    private static final int MOST_INPUTS = 100;

    private static final Option<String> UNCERTAIN = Option.text(
                    "uncertain",
                    "KEY=DISTRIBUTION",
                    "Sample a key from normal(5%), uniform(LOW, HIGH), lognormal(FACTOR) or triangular(LOW, MODE, HIGH).")
            .with(Trait.REPEATED);
    private static final Option<Boolean> MODEL_ERRORS = Option.toggle(
            "model-errors", "Sample the wall model's own errors, as narrowed by any calibration. On with --uncertain.");
    private static final Option<Integer> SAMPLES = Option.count(
                    "samples", "N", FEWEST_SAMPLES, Variation.MOST_POINTS, "Sobol samples, best a power of two.")
            .byDefault("256");
    private static final Option<Boolean> INDICES = Option.flag(
            "indices", "Find sensitivity indices; each sample then takes two points, and one more for each key.");
    private static final Option<Long> SEED = Option.of(
                    "sample-seed", "N", CountKind.ANY, "Another seed gives other samples.")
            .byDefault("1");
    private static final Option<TemperatureLimit> MAX_TEMPERATURE = LimitOption.of(
            "Find the probability that the hottest point of the surface, the junction or a probe passes this.");

    public static final List<Option<?>> ALL = List.of(UNCERTAIN, MODEL_ERRORS, SAMPLES, INDICES, SEED, MAX_TEMPERATURE);

    /** Empty if none of the options is given. */
    public static Optional<UncertaintyOptions> of(OptionValues options, CaseDocument file, Simulation simulation) {
        boolean asked = options.find(MODEL_ERRORS).orElse(false);
        if (!options.has(UNCERTAIN) && !asked) {
            require(
                    !options.get(INDICES)
                            && Stream.of(SAMPLES, SEED, MAX_TEMPERATURE).noneMatch(options::has),
                    "nothing is uncertain, so there is nothing to sample",
                    "Add --model-errors, or a key as in --uncertain \"nozzles.0.flow_rate=normal(5%)\".");
            return Optional.empty();
        }
        Case given = file.toCase();
        options.find(MAX_TEMPERATURE).ifPresent(limit -> LimitOption.requirePlace(limit, given, false));
        List<String> unstated = new ArrayList<>(ModelErrors.keys(given));
        require(
                !asked || !unstated.isEmpty(),
                "--model-errors: this case uses no correlation at the wall",
                "Give your own figures a distribution with --uncertain.");
        List<UncertainInput> inputs = new ArrayList<>();
        for (String text : options.all(UNCERTAIN)) {
            Assignment stated = Assignment.of("--uncertain", text, "a distribution", "nozzles.0.flow_rate=normal(5%)");
            inputs.add(stated.read((key, law) -> input(file, key, law.strip())));
            unstated.remove(file.nameOf(stated.key()));
        }
        List<ResultWarning> warnings = new ArrayList<>();
        if (!unstated.isEmpty() && options.find(MODEL_ERRORS).orElse(true)) {
            ModelErrors.of(given, simulation).stream()
                    .filter(error -> unstated.contains(error.key()))
                    .forEach(inputs::add);
        } else if (!unstated.isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.MODEL_ERRORS_OMITTED,
                    "These intervals take the wall model as exact, and its error is usually the largest.",
                    "Leave out --no-model-errors before you size hardware on them."));
        }
        require(
                inputs.size() <= MOST_INPUTS,
                inputs.size() + " keys are uncertain",
                "Give at most " + MOST_INPUTS + ".");
        int count = options.get(SAMPLES);
        int most = Variation.MOST_POINTS / (options.get(INDICES) ? inputs.size() + 2 : 1);
        require(count <= most, "--samples is " + count, "Give " + FEWEST_SAMPLES + " to " + most + ".");
        Sampling sampling = new Sampling(inputs, count, options.get(INDICES), options.get(SEED));
        return Optional.of(new UncertaintyOptions(sampling, options.find(MAX_TEMPERATURE), warnings));
    }

    private static UncertainInput input(CaseDocument file, String key, String law) {
        CaseDocument.Bounds bounds = Variation.bounds(file, key);
        DistributionText reader = new DistributionText(file.dimensionOf(key).orElseThrow(), FitKeys.start(file, key));
        UncertainInput input = new UncertainInput(key, law, reader.read(law), bounds.min(), bounds.max());
        require(
                input.truncated() <= 0.9,
                "nearly all of this distribution lies beyond what the key can be",
                "Check its values and their units.");
        return input;
    }
}
