package org.spraycool.study.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spraycool.base.Progress;
import org.spraycool.base.Workers;
import org.spraycool.simulation.Case;
import org.spraycool.study.leastsquares.FitKey;
import org.spraycool.study.logs.Uncertainties;

/**
 * What to fit, and how well the instruments are known.
 *
 * @param cases the case at each of the log's conditions, with the keys at given values; empty if it is not valid with them
 */
public record FitProblem(
        List<FitKey> keys,
        Function<double[], Optional<List<Case>>> cases,
        Uncertainties stated,
        Workers workers,
        Progress progress) {

    List<Case> startingCases() {
        return cases.apply(FitKey.starts(keys)).orElseThrow();
    }
}
