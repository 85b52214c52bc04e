package org.spraycool.study.invert.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.study.logs.Uncertainties;

/** The flux and the test surface's temperature that a picture's waves give through a filter, and their variances. */
final class FilteredPicture {
    /** The errors of simulated pictures are pooled in this many classes, by how many neighbours a cell lacks. */
    private static final int CLASSES = 20;

    /** Enough pictures are drawn for about this many independent samples along the edges, or this many cells in all. */
    private static final int SAMPLES = 300;

    private static final double MOST_CELLS = 6e5;

    /** Up to this multiple of the expected energy is common by chance. */
    private static final double CHANCE = 2;

    /** Finer detail is let in where it has this many times the energy that noise and the spectrum give. */
    private static final double STANDS_OUT = 3;

    /** That is tried in this many bands, each of shorter waves than the last by this ratio. */
    private static final int BANDS = 3;

    private static final double BAND_RATIO = 1.3;

    /** One quantity: what each wave of 1 K gives of it, and its value and variance at each cell. */
    record Quantity(double[] factors, double[] values, double[] variances) {}

    final Quantity flux;
    final Quantity surface;

    /** The picture without its noise. */
    final double[] smooth;

    private final PictureWaves picture;
    private final Canvas canvas;
    private final double[] gains;

    /** In cells. */
    private final double resolution;

    private final double reach;

    FilteredPicture(PictureWaves picture, double[] gains, double resolution) {
        this.picture = picture;
        this.gains = gains;
        canvas = picture.canvas;
        this.resolution = resolution / canvas.pitch();
        reach = Math.max(0.7, this.resolution / 2);
        smooth = picture.through(wave -> gains[wave]);
        List<double[]> simulated = simulate();
        flux = quantity(picture.plate.fluxes, simulated);
        surface = quantity(picture.plate.rises, simulated);
    }

    /** The error of each wave, in pictures that are drawn from the fitted spectrum with the same noise and gaps. */
    private List<double[]> simulate() {
        Random random = new Random(1);
        double[] variances = MathArrays.ebeAdd(picture.signal, picture.stripes);
        double noise = picture.spectrum.noise();
        double edges = 2.0 * (canvas.rows + canvas.columns) / resolution;
        List<double[]> errors = new ArrayList<>();
        while (errors.size() < Math.min(MOST_CELLS / canvas.size(), SAMPLES / edges)) {
            double[] truth =
                    canvas.each(wave -> wave == 0 ? 0 : Math.sqrt(picture.signal[wave]) * random.nextGaussian());
            double[] read = canvas.transform.inverse(
                    canvas.each(wave -> truth[wave] + Math.sqrt(picture.noise(wave)) * random.nextGaussian()));
            double[] found = new Kriging(canvas, MapArithmetic.where(read, cell -> !Double.isNaN(picture.image[cell])))
                    .fromCoarse(variances, noise)
                    .completed();
            errors.add(canvas.each(wave -> gains[wave] * found[wave] - truth[wave]));
        }
        return errors;
    }

    private Quantity quantity(double[] factors, List<double[]> simulated) {
        int[] classes = Arrays.stream(picture.localEnergy(canvas.each(cell -> 1), reach))
                .mapToInt(cover -> (int) Math.min(CLASSES - 1, CLASSES * Math.sqrt(Math.max(0, 1 - cover))))
                .toArray();
        List<Mean> squares = Stream.generate(Mean::new).limit(CLASSES).toList();
        for (double[] errors : simulated) {
            double[] error = canvas.transform.inverse(MathArrays.ebeMultiply(factors, errors));
            IntStream.range(0, error.length)
                    .filter(cell -> !Double.isNaN(picture.image[cell]))
                    .forEach(cell -> squares.get(classes[cell]).increment(error[cell] * error[cell]));
        }
        // Far from any gap the variance is the noise that passes plus the detail that does not. Nearer, it rises.
        double inside = picture.atCell(wave -> Math.pow(factors[wave], 2)
                * (Math.pow(gains[wave], 2) * picture.noise(wave)
                        + Math.pow(1 - gains[wave], 2) * picture.signal[wave]));
        double[] pooled = squares.stream()
                .mapToDouble(mean -> mean.getN() > 0 ? Math.max(inside, mean.getResult()) : inside)
                .toArray();
        Arrays.parallelPrefix(pooled, Math::max);
        return new Quantity(
                factors,
                picture.through(wave -> gains[wave] * factors[wave]),
                canvas.each(cell -> pooled[classes[cell]]));
    }

    /** Scales each variance by the local energy of the resolved detail, taken as a measure of the unresolved detail. */
    void allowForUnevenDetail() {
        double[] whitened =
                picture.through(wave -> wave == 0 ? 0 : picture.gain(wave, 1) / Math.sqrt(picture.signal[wave]));
        double[] energy = canvas.blurred(MathArrays.ebeMultiply(whitened, whitened), reach);
        double expected = picture.atCell(wave -> picture.gain(wave, 1));
        // A camera's pattern may be stronger at the long waves, where the flux hides it.
        double least = picture.spectrum.correlated() ? 2 : 1;
        for (int cell = 0; cell < energy.length; cell++) {
            double factor = Math.max(least, energy[cell] > CHANCE * expected ? energy[cell] / expected : 1);
            flux.variances[cell] *= factor;
            surface.variances[cell] *= factor;
        }
    }

    /**
     * Allows for what the fitted spectrum cannot know, which matters where pixels are larger than the fin length. Down to
     * half that length, what is taken for noise may be a true change of temperature, whose flux is at most h times it. And
     * waves that the pixels barely resolve stand for shorter ones, which they do not show.
     */
    void allowForCoarsePixels(double h) {
        double[] doubt = picture.through(wave -> {
            double admittance = -flux.factors[wave];
            double shortness =
                    Math.hypot(canvas.waveX(wave) * canvas.pitchX, canvas.waveY(wave) * canvas.pitchY) / Math.PI;
            double rejected = admittance < 4 * h ? Math.min(admittance, h) : 0;
            return (1 - gains[wave]) * rejected + gains[wave] * admittance * Math.min(1, shortness * shortness);
        });
        MapArithmetic.add(flux.variances, 1, picture.localEnergy(doubt, reach));
    }

    /**
     * Heat that seems to cross the plate's rim may instead leave through the sprayed side, in a strip too narrow to
     * resolve. That heat, spread over the resolution, counts as a 95% error.
     *
     * @param conductance the plate's conductivity times its thickness, W/K
     */
    void allowForRim(Outline rim, double conductance) {
        double[] beyond =
                canvas.blurred(canvas.each(cell -> rim.contains(canvas.x(cell), canvas.y(cell)) ? 0 : 1), reach);
        int up = canvas.columns;
        for (int cell = up; cell + up < smooth.length; cell++) {
            double alongX = (smooth[cell + 1] - smooth[cell - 1]) * (beyond[cell + 1] - beyond[cell - 1]);
            double alongY = (smooth[cell + up] - smooth[cell - up]) * (beyond[cell + up] - beyond[cell - up]);
            // Half of the blurred rim lies within the plate, which makes up for one of the differences' two halves.
            double hidden =
                    conductance / 2 * (alongX / Math.pow(canvas.pitchX, 2) + alongY / Math.pow(canvas.pitchY, 2));
            flux.variances[cell] += Math.pow(hidden / Uncertainties.COVERAGE, 2);
        }
    }

    /**
     * One spectrum for the whole picture would blur a single sharp spot, so each band of finer waves is let in where it
     * and all before it stand out. A band is what the Wiener filter would add if the noise were as weak as a shorter wave.
     */
    void sharpen() {
        double[] shares = canvas.each(cell -> 1);
        double coarser = 1;
        for (int rung = 1; rung <= BANDS; rung++) {
            double wide = resolution / Math.pow(BAND_RATIO, rung);
            int shorter = canvas.wave((int) Math.min(canvas.columns - 1, Math.ceil(canvas.columns / wide)), 0);
            double above = coarser;
            double below = Math.min(above, picture.signal[shorter] / picture.spectrum.noise());
            double[] band = canvas.each(wave -> picture.gain(wave, below) - picture.gain(wave, above));
            double limit = STANDS_OUT
                    * picture.atCell(wave -> Math.pow(band[wave] * flux.factors[wave], 2)
                            * (picture.signal[wave] + picture.noise(wave)));
            double[] local =
                    picture.localEnergy(picture.through(wave -> band[wave] * flux.factors[wave]), Math.max(1, wide));
            Arrays.setAll(
                    shares, cell -> local[cell] > limit ? shares[cell] * (1 - Math.pow(limit / local[cell], 2)) : 0);
            for (Quantity quantity : List.of(flux, surface)) {
                double[] factors = MathArrays.ebeMultiply(band, quantity.factors);
                MapArithmetic.add(
                        quantity.values, 1, MathArrays.ebeMultiply(shares, picture.through(wave -> factors[wave])));
                // Neighbouring bands overlap, so their noises add by more than their variances.
                double noise = 2 * picture.atCell(wave -> factors[wave] * factors[wave] * picture.noise(wave));
                MapArithmetic.add(quantity.variances, noise, shares);
            }
            coarser = below;
        }
    }
}
