package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.study.invert.map.Layering.Layer;

/** Finds the layers that a picture shows, the pixels that lie on them, and those among them that are dead. */
final class PixelSelection {
    private static final int FEWEST_PIXELS = 25;

    /** This share of a pixel must lie on the plate. One that hangs further over the rim sees the background too. */
    private static final double WITHIN = 0.9;

    final Outline plate;

    /** Where an answer is given. */
    final boolean[] shown;

    /** The readings that are used, K; NaN elsewhere. */
    final CameraImage readings;

    /** Where the layers lie. Beside a film that is the test surface, that is more than is shown. */
    final boolean[] onPlate;

    /** Whether some film lies under only part of the picture. */
    final boolean patterned;

    /** The layers, with their properties at the picture's mean temperature. */
    final LayerStack stack;

    final List<ResultWarning> warnings = new ArrayList<>();

    PixelSelection(PictureRequest request) {
        Solids solids = HeaterPlan.of(request.heater(), true).solids();
        PlaneGrid grid = request.picture().grid();
        Layering layering = new Layering(solids);
        plate = Layering.plateOf(solids.heater());
        Map<List<Layer>, List<Integer>> stacks = IntStream.range(0, grid.size())
                .filter(pixel -> request.kept().test(pixel) && plate.covers(grid.inner(pixel, WITHIN)))
                .boxed()
                .collect(Collectors.groupingBy(
                        pixel -> layering.under(grid.centreX(pixel), grid.centreY(pixel)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Function<Predicate<List<Layer>>, List<Integer>> over = test -> stacks.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        List<Layer> layers = stacks.keySet().stream()
                .filter(layering::showsSurface)
                .max(Comparator.comparing(layering::isHeated)
                        .thenComparingInt(some -> over.apply(other -> layering.standsFor(some, other))
                                .size())
                        .thenComparingInt(some -> over.apply(some::equals).size()))
                .orElse(List.of());
        Predicate<List<Layer>> alike = other -> !layers.isEmpty() && layering.standsFor(layers, other);
        patterned = stacks.keySet().stream().filter(alike).count() > 1;
        onPlate = new boolean[grid.size()];
        over.apply(alike).forEach(pixel -> onPlate[pixel] = true);
        readings = new CameraImage(
                        MapArithmetic.where(request.picture().values(), pixel -> onPlate[pixel]), grid.columns())
                .withoutOutliers()
                .withoutOutliers()
                .withoutSpikes();
        DoubleSummaryStatistics read = MapArithmetic.statistics(readings.values());
        InvalidCaseException.require(
                read.getCount() >= FEWEST_PIXELS,
                "heater.surface",
                "the map does not fit the part: only " + read.getCount()
                        + " of its pixels have a reading on the test surface",
                "Check --pitch, --offset and any mask. At least " + FEWEST_PIXELS + " are needed.");
        stack = new LayerStack(solids, layers, request.fromAbove(), read.getAverage());
        shown = new boolean[grid.size()];
        over.apply(alike.and(layering::showsSurface))
                .forEach(pixel ->
                        shown[pixel] = Double.isFinite(readings.values()[pixel]) || readings.isSurrounded(pixel));
        int others = over.apply(alike.negate().and(layering::showsSurface)).size();
        if (others > 0) {
            String names =
                    layers.stream().map(layer -> solids.name(layer.part())).collect(Collectors.joining(", "));
            warnings.add(new ResultWarning(
                    WarningKind.OTHER_LAYERS,
                    others + " pixels are left out, since the parts under them are not those under the rest (" + names
                            + ").",
                    "Mask the rest to invert them instead."));
        }
    }

    /** A value at each pixel that is shown, and NaN elsewhere. */
    double[] each(IntToDoubleFunction value) {
        return MapArithmetic.of(shown.length, pixel -> shown[pixel] ? value.applyAsDouble(pixel) : Double.NaN);
    }
}
