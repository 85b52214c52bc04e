package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.logs.Uncertainties;

/**
 * Finds the flux behind a picture: it fits the spectrum of the flux and the noise, fills the gaps, and takes each wave
 * through the plate with a Wiener filter. Pixels far smaller than what can be resolved are first averaged in bins.
 */
public final class PictureInversion {
    /** At first the picture has about this many bins; they are halved while a detail spans too few. */
    private static final int FIRST_BINS = 16_000;

    private static final double BINS_IN_DETAIL = 5;

    /** The back of a plate shows no detail for which bins need be smaller than this share of its thickness. */
    private static final double SMALLEST_BIN = 0.125;

    /** The picture levels off beyond its edges in a margin of three details, but of no fewer and no more bins than these. */
    private static final int LEAST_MARGIN = 20;

    private static final int MOST_MARGIN = 48;

    /** The bands take h as the flux over this many kelvin. */
    private static final double USUAL_EXCESS = 20;

    /** What an inversion holds for each cell of its canvas. */
    private static final double BYTES_PER_BIN = 400;

    private final PictureRequest request;
    private final PlaneGrid grid;
    private final PixelSelection pixels;
    private final LayerStack stack;

    /** At each pixel: Kirchhoff's potential, the heat of each layer, and the case's heating in all. */
    private final double[] potentials;

    private final List<double[]> heat;
    private final double[] heating;
    private final double pixelNoise;

    PictureInversion(PictureRequest request, PixelSelection pixels) {
        this.request = request;
        this.pixels = pixels;
        grid = request.picture().grid();
        stack = pixels.stack;
        potentials =
                Arrays.stream(pixels.readings.values()).map(stack::potential).toArray();
        heat = IntStream.range(0, stack.layers.size())
                .mapToObj(new LayerHeat(stack, grid, pixels.patterned)::of)
                .toList();
        double fromBelow =
                stack.heating - Arrays.stream(stack.sources, 0, heat.size()).sum();
        heating = heat.stream().reduce(MapArithmetic.filled(grid.size(), fromBelow), MathArrays::ebeAdd);
        pixelNoise = pixels.readings.noise();
    }

    public static FluxMap invert(PictureRequest request, Progress progress) {
        return new PictureInversion(request, new PixelSelection(request)).solve(request.noise(), progress);
    }

    FluxMap solve(OptionalDouble noise, Progress progress) {
        double smallest =
                Math.max(SMALLEST_BIN * stack.depth(), request.resolution().orElse(0) / BINS_IN_DETAIL);
        double size = Math.max(
                smallest, Math.sqrt(MapArithmetic.statistics(potentials).getCount() * grid.area(0) / FIRST_BINS));
        int margin = LEAST_MARGIN;
        while (true) {
            Canvas canvas = new Canvas(grid, pixels.onPlate, size, margin);
            PictureWaves picture = fitted(canvas, noise, progress);
            double resolution = request.resolution().orElse(picture.resolution());
            double misfit =
                    MapArithmetic.meanSquare(residuals(picture, picture.through(wave -> picture.gain(wave, 1))));
            boolean resolved =
                    resolution >= BINS_IN_DETAIL * size && misfit < FluxSpectrum.MOST_PATTERN + pixelNoise * pixelNoise;
            int wanted = (int) Math.min(MOST_MARGIN, 3 * picture.resolution() / canvas.pitch());
            if (!resolved && size > smallest && canvas.pixelsInBin() > 1) {
                size = Math.max(smallest, size / 2);
            } else if (wanted > 1.3 * margin) {
                margin = wanted;
            } else {
                return map(picture, resolution, noise);
            }
        }
    }

    private PictureWaves fitted(Canvas canvas, OptionalDouble noise, Progress progress) {
        InvalidCaseException.requireMemory(
                BYTES_PER_BIN * canvas.size(),
                "heater.surface",
                Text.format("the picture's detail needs %.1f GB of memory", BYTES_PER_BIN * canvas.size() / 1e9),
                "Crop or bin the picture, or give a --resolution of several pixels.");
        PlateWaves plate = new PlateWaves(stack, canvas, heat);
        double[] image = MathArrays.ebeSubtract(canvas.place(potentials, false), plate.heatedPicture);
        if (pixels.patterned) {
            // What a pixel shows at the edge of a heated film depends on the camera's blur, so it counts as a gap.
            CameraImage film = new CameraImage(canvas.place(heating, true), canvas.columns);
            double step = MapArithmetic.statistics(heating).getMax() / 4;
            image = MapArithmetic.where(
                    image,
                    cell -> Math.hypot(
                                    film.at(cell, 1, 0) - film.at(cell, -1, 0),
                                    film.at(cell, 0, 1) - film.at(cell, 0, -1))
                            <= step);
        }
        // A camera's errors are not all independent, so a bin counts as two pixels at most.
        double lasting = Math.pow(noise.orElse(pixelNoise), 2) * Math.max(0, 0.5 - 1.0 / canvas.pixelsInBin());
        return new PictureWaves(canvas, plate, image, noise, lasting, progress);
    }

    private double[] residuals(PictureWaves picture, double[] smooth) {
        double[] model = MathArrays.ebeAdd(smooth, picture.plate.heatedPicture);
        return pixels.each(pixel -> potentials[pixel] - picture.canvas.interpolate(model, pixel));
    }

    /** The Wiener filter; or, for a chosen resolution, Tikhonov's for a penalty on the flux's curvature. */
    private double[] gains(PictureWaves picture) {
        if (request.resolution().isEmpty()) {
            return picture.canvas.each(wave -> picture.gain(wave, 1));
        }
        double cut = Math.PI / request.resolution().getAsDouble();
        double atCut = stack.admittance(cut);
        PlateWaves plate = picture.plate;
        return picture.canvas.each(wave ->
                1 / (1 + Math.pow(plate.fluxes[wave] / atCut, 2) * Math.pow(plate.waveNumbers[wave] / cut, 4)));
    }

    private FluxMap map(PictureWaves picture, double resolution, OptionalDouble noise) {
        Canvas canvas = picture.canvas;
        PlateWaves plate = picture.plate;
        FilteredPicture found = new FilteredPicture(picture, gains(picture), resolution);
        double finest = Math.PI / resolution;
        found.allowForUnevenDetail();
        found.allowForCoarsePixels(Math.abs(stack.heating) / USUAL_EXCESS);
        found.allowForRim(pixels.plate, (stack.admittance(finest) - stack.admittance(0)) / (finest * finest));
        if (request.resolution().isEmpty()) {
            found.sharpen();
        }
        double[] leaving = canvas.each(cell -> plate.heatedFlux
                + found.flux.values()[cell]
                - stack.lossBeyondTangent(found.smooth[cell] + plate.heatedPicture[cell]));
        double[] surface =
                canvas.each(cell -> stack.temperature(found.surface.values()[cell] + plate.heatedSurface[cell]));
        double[] flux = pixels.each(pixel -> canvas.interpolate(leaving, pixel));
        UnaryOperator<double[]> band =
                squares -> pixels.each(pixel -> Uncertainties.COVERAGE * Math.sqrt(squares[canvas.cellOf(pixel)]));
        FluxEstimate estimate = new FluxEstimate(
                flux,
                band.apply(found.flux.variances()),
                request.errors().ofFlux(flux, heating),
                pixels.each(pixel -> canvas.interpolate(surface, pixel)),
                band.apply(found.surface.variances()));
        return new FluxMap(
                grid,
                estimate,
                pixels.readings.values(),
                residuals(picture, found.smooth),
                canvas.pixelsInBin() > 1 ? noise.orElse(pixelNoise) : Math.sqrt(picture.spectrum.noise()),
                resolution,
                heating,
                warnings(flux, picture.spectrum.correlated()));
    }

    private List<ResultWarning> warnings(double[] flux, boolean correlated) {
        List<ResultWarning> warnings = new ArrayList<>(pixels.warnings);
        if (correlated) {
            warnings.add(new ResultWarning(
                    WarningKind.CORRELATED_NOISE,
                    "Neighbouring pixels share their noise, as in a filtered picture or a camera's fixed pattern, so finer"
                            + " detail of the flux cannot be told from it.",
                    "Use the raw picture if you have it."));
        }
        long entering = MapArithmetic.count(flux, value -> value < -0.1 * stack.heating);
        if (stack.heating == 0 && !stack.isHeldBelow()) {
            warnings.add(new ResultWarning(
                    WarningKind.NO_HEATING,
                    "The case heats no part under the picture, so the flux is only what lateral conduction"
                            + " and the losses give.",
                    "Give the plate its 'power'."));
        } else if (entering > 0.02 * MapArithmetic.statistics(flux).getCount()) {
            warnings.add(new ResultWarning(
                    WarningKind.NEGATIVE_FLUX,
                    "Heat seems to enter part of the sprayed side.",
                    "Check --pitch, the thickness and the power, and mask clamps and reflections."));
        }
        return warnings;
    }
}
