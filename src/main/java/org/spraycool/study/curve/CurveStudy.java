package org.spraycool.study.curve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.result.BoilingCurve;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.curve.input.MeasuredCurveFile;
import org.spraycool.study.curve.output.CurveOutput;

/** The verb {@code curve}. */
public final class CurveStudy implements Study {
    private static final Option<Integer> POINTS = Option.count("points", "N", 2, 10_000, "Points on the curve.")
            .byDefault(Integer.toString(BoilingCurve.DEFAULT_POINTS));
    private static final Option<Path> MEASURED = Option.path(
                    "measured",
                    "FILE",
                    "A table of heat_flux and surface_temperature, or the results of reduce, to lay over the curve. Each run is compared at its own conditions.")
            .with(Option.Trait.REPEATED);

    @Override
    public Help help() {
        return new Help(
                "Trace the boiling curve up to CHF.",
                "Scales all of the case's powers and fluxes together, from a light load to the top of the curve.",
                List.of(
                        "curve cases/inclined-spray.yaml",
                        "curve cases/round-face.yaml --measured validation/data/balikci-boiling-curve.csv"));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(POINTS, MEASURED), LayoutOptions.ALL.stream())
                .toList();
    }

    @Override
    public StudyResult solve(Request request) {
        Case given = request.document().toCase();
        OptionValues options = request.options();
        int points = options.get(POINTS);
        BoilingCurve curve = request.simulation().curve(given, points);
        // Interpolating between a few points would add an error of its own.
        Map<Case, List<BoilingCurve.Point>> traced =
                new HashMap<>(points >= BoilingCurve.DEFAULT_POINTS ? Map.of(given, curve.points()) : Map.of());
        Function<Case, List<BoilingCurve.Point>> model = conditions -> traced.computeIfAbsent(
                conditions,
                own -> request.simulation()
                        .curve(own, BoilingCurve.DEFAULT_POINTS)
                        .points());
        List<Path> files = options.all(MEASURED);
        boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
        List<CurveComparison> comparisons = new ArrayList<>();
        for (Path path : files) {
            String name = String.valueOf(namesDiffer ? path.getFileName() : path);
            comparisons.addAll(MeasuredCurveFile.read(path, name, request, model));
        }
        return CurveOutput.of(given, curve, comparisons);
    }
}
