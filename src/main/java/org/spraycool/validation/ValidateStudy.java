package org.spraycool.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.validation.Check.Outcome;
import org.spraycool.validation.fit.WallFit;
import org.spraycool.validation.measure.Measures;
import org.spraycool.validation.output.ValidationOutput;
import org.spraycool.wall.interval.FitFile;

/** The verb {@code validate}. */
public final class ValidateStudy implements Study {
    private static final Option<String> FILTER = Option.text(
                    "filter",
                    "FILTER",
                    "Run only checks whose AREA/ID holds this text, or of this kind (verification, calibration,"
                            + " validation).")
            .with(Trait.POSITIONAL, Trait.REPEATED);
    private static final Option<Path> SUITE = Option.path(
            "suite", "DIR", "A directory with manifest/ and data/. Default: the program's own validation/.");

    private static final Option<Path> REFIT = Option.path(
            "refit",
            "FILE",
            "Run no checks, but fit the default wall model on data/spray-chf.csv and write its data file here.");

    @Override
    public Help help() {
        return new Help(
                "Check the program against closed forms and measurements.",
                "Runs the rows of validation/manifest and prints each error against its tolerance. Areas named *-long"
                        + " take many minutes, and run only with a filter that contains 'long'. Results go to"
                        + " results/validation by default. A check that fails gives status 1.",
                List.of("validate", "validate conduction spray", "validate verification", "validate long"));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILTER, SUITE, REFIT);
    }

    @Override
    public boolean takesCase() {
        return false;
    }

    @Override
    public StudyResult solve(Request request) {
        Path home = request.workspace().directory().resolve(System.getProperty("spraycool.home", ""));
        Path suite = request.input(request.options().find(SUITE).orElse(home.resolve("validation")));
        Bench bench = new Bench(suite, Measures::take, request.workers());
        Optional<Path> refit = request.options().find(REFIT);
        if (refit.isPresent()) {
            return refit(bench, refit.get());
        }
        List<Check> checks = Manifest.read(suite, request.options().all(FILTER));
        InputException.require(
                !checks.isEmpty(),
                "there are no checks in " + suite.resolve("manifest"),
                "Name the directory that holds manifest/ with --suite.");
        List<Outcome> outcomes = new ArrayList<>();
        for (Check check : checks) {
            request.progress().update("Checking", outcomes.size(), checks.size());
            outcomes.add(bench.evaluate(check));
        }
        return ValidationOutput.of(outcomes);
    }

    private static StudyResult refit(Bench bench, Path file) {
        InputException.require(
                file.toString().endsWith(".properties"),
                "--refit replaces the file that it names, and " + file + " is no .properties file",
                "The program's own is src/main/resources/org/spraycool/wall/fit.properties.");
        WallFit fit = WallFit.of(bench);
        try {
            Files.writeString(file, FitFile.of(fit.constants(), fit.scatter(), fit.range()));
        } catch (IOException e) {
            throw InputException.of(file + " cannot be written", "Check that its folder exists.");
        }
        return ValidationOutput.of(fit, file);
    }
}
