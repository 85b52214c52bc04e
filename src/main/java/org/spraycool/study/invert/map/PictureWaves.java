package org.spraycool.study.invert.map;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Progress;

/** A picture as waves on a canvas. The spectra of its signal and its noise are fitted, and its gaps filled, in turn. */
final class PictureWaves {
    /** The rounds of fitting and filling: so many, or as many as this many cells in all allow. */
    private static final int FEWEST_ROUNDS = 4;

    private static final int MOST_ROUNDS = 12;
    private static final int CELLS_IN_ROUNDS = 500_000;

    /** If the camera has stripes, a wave along an axis that has less than this variance, K², may be one of them. */
    private static final double FAINT = 0.01;

    final Canvas canvas;
    final PlateWaves plate;

    /** Kirchhoff's potential less what the heating shows, with NaN where it is unknown, K. */
    final double[] image;

    /** The variance of each wave that the offsets of the camera's columns and rows add. */
    final double[] stripes;

    /** The variance of each wave that the flux gives. The mean is left free. */
    final double[] signal;

    final double[] waves;
    final FluxSpectrum spectrum;

    /** {@code noise} is the standard deviation of a pixel, if it is known; {@code lasting} is a variance that is added to each wave's. */
    PictureWaves(
            Canvas canvas, PlateWaves plate, double[] image, OptionalDouble noise, double lasting, Progress progress) {
        this.canvas = canvas;
        this.plate = plate;
        this.image = image;
        double known = (double) MapArithmetic.statistics(image).getCount() / image.length;
        double spread = MapArithmetic.meanSquare(image);
        CameraImage camera = new CameraImage(image, canvas.columns);
        // A computed picture has no noise, and without a floor the rounding in its gaps would be amplified.
        double white = Math.pow(camera.noise(), 2) + 1e-10 + Math.max(1e-8 * spread, Math.min(4e-6, 1e-6 * spread));
        OptionalDouble given = noise.stream()
                .map(deviation -> deviation * deviation / canvas.pixelsInBin() + lasting)
                .findFirst();
        double ofColumns = Math.max(0, canvas.rows * Math.pow(camera.stripes(1, 0), 2) - 3 * white / known);
        double ofRows = Math.max(0, canvas.columns * Math.pow(camera.stripes(0, 1), 2) - 3 * white / known);
        stripes = canvas.each(wave -> canvas.waveY(wave) == 0 ? ofColumns : canvas.waveX(wave) == 0 ? ofRows : 0);
        signal = new double[image.length];

        // The gaps are first filled by a smoothing spline, which needs no fitted spectrum.
        double cut = Math.PI / canvas.pitch() / 5;
        Kriging fill = new Kriging(canvas, image)
                .fromCoarse(
                        canvas.each(wave -> Math.pow(cut / Math.max(plate.waveNumbers[wave], cut / 1e3), 6)
                                + stripes[wave] / white),
                        1);
        int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, CELLS_IN_ROUNDS / canvas.size()));
        int round = 0;
        FluxSpectrum fitted;
        do {
            progress.update("invert", round, rounds + 2);
            double[] filled = fill.completed();
            double[] squares = canvas.each(wave -> filled[wave] * filled[wave] / known + lasting);
            fitted = FluxSpectrum.fit(
                    MapArithmetic.where(squares, wave -> stripes[wave] == 0 || squares[wave] > FAINT * canvas.size()),
                    plate,
                    white + lasting,
                    given,
                    number -> isRandom(filled, number));
            for (int wave = 1; wave < signal.length; wave++) {
                signal[wave] = fitted.at(plate.waveNumbers[wave]) / (plate.fluxes[wave] * plate.fluxes[wave]);
            }
            signal[0] = 1e3 * (signal[1] + signal[canvas.wave(1, 0)]) + 1e9 * fitted.noise();
            fill.refine(MathArrays.ebeAdd(signal, stripes), fitted.noise(), 1);
        } while (++round < rounds);
        spectrum = fitted;
        waves = fill.completed();
    }

    /** Whether the detail of up to twice a wave number has the kurtosis of a random field, and not that of spots or waves. */
    private boolean isRandom(double[] filled, double number) {
        double[] detail = canvas.transform.inverse(canvas.each(
                wave -> filled[wave] * EdgeExtension.fade(Math.abs(plate.waveNumbers[wave] / number - 1.5))));
        double[] squares = canvas.each(cell -> Double.isNaN(image[cell]) ? Double.NaN : detail[cell] * detail[cell]);
        double kurtosis = MapArithmetic.meanSquare(squares)
                / Math.pow(MapArithmetic.statistics(squares).getAverage(), 2);
        return kurtosis > 2.4 && kurtosis < 5;
    }

    /** The variance of a wave's noise. */
    double noise(int wave) {
        return spectrum.noise() + stripes[wave];
    }

    /** The Wiener filter, if the noise had this share of its variance. */
    double gain(int wave, double share) {
        return signal[wave] / (signal[wave] + share * noise(wave));
    }

    /** Half the length of the first wave that is weaker than the noise, m. */
    double resolution() {
        long stronger = IntStream.range(1, canvas.columns)
                .takeWhile(along -> signal[canvas.wave(along, 0)] > spectrum.noise())
                .count();
        return canvas.columns * canvas.pitchX / (stronger + 1);
    }

    /** The image, with each wave multiplied by a factor. */
    double[] through(IntToDoubleFunction factor) {
        return canvas.transform.inverse(canvas.each(wave -> factor.applyAsDouble(wave) * waves[wave]));
    }

    /** The mean square at a cell, of waves whose mean squares are given. */
    double atCell(IntToDoubleFunction squares) {
        return MapArithmetic.total(canvas.each(squares)) / canvas.size();
    }

    /** The mean square of the values within about {@code reach} cells of each, as far as the image is known. */
    double[] localEnergy(double[] values, double reach) {
        return canvas.blurred(canvas.each(cell -> Double.isNaN(image[cell]) ? 0 : values[cell] * values[cell]), reach);
    }
}
