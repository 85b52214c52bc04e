package org.spraycool.study.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.study.logs.Plateau;

/** Warnings about reduced points. */
public final class ReductionWarnings {
    /** The Monte Carlo interval's ends may differ from the linear one's by this share of the uncertainty. */
    private static final double AGREEMENT = 0.2;

    private static final int MOST_NAMED = 12;

    static final String NEEDS = "readings at two depths under the test surface, or at one depth and the power";

    public final List<ResultWarning> warnings = new ArrayList<>();
    private final List<ReducedPoint> points;

    public ReductionWarnings(Reduction reduction, Reduction.Settings settings) {
        points = reduction.points();
        if (!reduction.corrected()) {
            probesOutsideTheNeck();
        }
        misfits(reduction.corrected());
        int count = reduction.states().plateaus().size();
        IntStream skipped = IntStream.rangeClosed(1, count)
                .filter(number -> points.stream().noneMatch(point -> point.number() == number));
        add(WarningKind.PLATEAU_SKIPPED, skipped.boxed().toList(), "no result, for want of " + NEEDS + ".");
        add(
                WarningKind.LOSSES_IGNORED,
                point -> !reduction.corrected()
                        && settings.loss().isEmpty()
                        && !point.line().hasGradient(),
                "the flux is the whole power over the area, so it is too high by the losses. Let the model correct it, or give --loss.");
        Optional<Plateau> zero = reduction.states().unpowered();
        double idle = zero.map(plateau -> 2 * Math.abs(plateau.power().value())).orElse(0.0);
        add(
                WarningKind.NEGATIVE_FLUX,
                point -> point.flux().value() < -point.flux().uncertainty()
                        && !(point.plateau().power().value() <= idle),
                "heat flows into the block. If it was heated, two probes or their columns are swapped.");
        add(
                WarningKind.MORE_THAN_POWER,
                ReducedPoint::abovePower,
                "more heat crosses the surface than the power supplies, so the flux is too high or the power too low."
                        + " Check the probes' depths and offsets, the conductivity and the power.");
        add(
                WarningKind.SKEWED_UNCERTAINTY,
                point -> point.isHeated()
                        && Stream.of(point.flux(), point.surfaceTemperature(), point.inletH())
                                .anyMatch(estimate -> estimate.disagreement() > AGREEMENT),
                "Monte Carlo does not confirm the ± of the flux, the temperature or h on the inlet. Quote its intervals, from plateaus.csv.");
        add(
                WarningKind.CURVE_THINNED,
                point -> reduction.curves().stream().anyMatch(curve -> curve.isTopLeftOut(point)),
                "it has the highest flux but is colder than others, so measured.csv ends below it, and wall.table"
                        + " would take that end for CHF.");
    }

    private void probesOutsideTheNeck() {
        points.stream()
                .flatMap(point -> point.line().probeSet().sites().stream())
                .distinct()
                .forEach(site -> site.fault()
                        .ifPresent(fault -> warnings.add(new ResultWarning(
                                WarningKind.NOT_ONE_DIMENSIONAL,
                                "Probe '" + site.probe().name() + "' is not in a uniform neck under the surface: "
                                        + fault
                                        + ". The straight line is wrong by an amount that the uncertainties leave out.",
                                "Leave out --no-correct."))));
    }

    private void misfits(boolean corrected) {
        String suspect = points.stream()
                .flatMap(point -> point.misfit().flatMap(Misfit::suspect).stream())
                .findFirst()
                .map(name ->
                        "Probe '" + name + "' stands apart: if it is loose or misplaced, add --ignore " + name + ". ")
                .orElse("A probe may be loose or misplaced. ");
        String cause = corrected
                ? "If the case's losses are a guess, find them with 'fit' first."
                : "Heat that leaves the neck sideways also bends the profile.";
        add(
                WarningKind.PROBES_DISAGREE,
                point -> point.misfit().isPresent(),
                "the probes disagree by more than their uncertainties allow, so the results' are widened to match. "
                        + suspect + cause);
    }

    private void add(WarningKind kind, Predicate<ReducedPoint> test, String finding) {
        add(kind, points.stream().filter(test).map(ReducedPoint::number).toList(), finding);
    }

    /** Adds one warning for all the plateaus with these numbers, if there are any. */
    private void add(WarningKind kind, List<Integer> numbers, String finding) {
        if (!numbers.isEmpty()) {
            String named =
                    numbers.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            String more = numbers.size() > MOST_NAMED ? " and " + (numbers.size() - MOST_NAMED) + " more" : "";
            warnings.add(new ResultWarning(
                    kind, (numbers.size() > 1 ? "Plateaus " : "Plateau ") + named + more + ": " + finding));
        }
    }
}
