package org.spraycool.study.invert.map;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;

/**
 * The rectangle on which a picture is transformed: its pixels in use, with a margin of unknown ones all round, so that
 * nothing is assumed about the heat that crosses its edges. Each of its cells is a bin of one or more pixels.
 */
final class Canvas {
    private static final int SIZE_OVER_MARGIN = 12;
    private static final int FEWEST_BINS = 40;

    final CosineTransform transform;
    final int columns;
    final int rows;
    final double pitchX;
    final double pitchY;

    private final PlaneGrid picture;
    private final int binX;
    private final int binY;
    private final int firstColumn;
    private final int firstRow;

    /** The bins are as large as fit into {@code binSize}, in metres, but leave {@link #FEWEST_BINS} along each side. */
    Canvas(PlaneGrid picture, boolean[] used, double binSize, int leastMargin) {
        this.picture = picture;
        Outline seen = picture.bounds(pixel -> used[pixel]);
        int first = picture.cellNear(seen.xMin(), seen.yMin());
        int width = (int) Math.round(seen.width() / picture.width(0));
        int height = (int) Math.round(seen.height() / picture.height(0));
        binX = (int) Math.max(1, Math.min(binSize / picture.width(0) + 1e-6, (double) width / FEWEST_BINS));
        binY = (int) Math.max(1, Math.min(binSize / picture.height(0) + 1e-6, (double) height / FEWEST_BINS));
        pitchX = binX * picture.width(0);
        pitchY = binY * picture.height(0);
        int margin = Math.max(leastMargin, Math.max(width / binX, height / binY) / SIZE_OVER_MARGIN);
        columns = CosineTransform.fastSize(width / binX + 2 * margin);
        rows = CosineTransform.fastSize(height / binY + 2 * margin);
        firstColumn = first % picture.columns() + width % binX / 2 - (columns - width / binX) / 2 * binX;
        firstRow = first / picture.columns() + height % binY / 2 - (rows - height / binY) / 2 * binY;
        transform = new CosineTransform(columns, rows);
    }

    /** The number of cells, and of waves. */
    int size() {
        return columns * rows;
    }

    /** A value for each cell, or for each wave. */
    double[] each(IntToDoubleFunction value) {
        return MapArithmetic.of(size(), value);
    }

    int pixelsInBin() {
        return binX * binY;
    }

    double pitch() {
        return Math.sqrt(pitchX * pitchY);
    }

    double x(int cell) {
        return picture.xEdges()[0] + firstColumn * picture.width(0) + (cell % columns + 0.5) * pitchX;
    }

    double y(int cell) {
        int row = cell / columns;
        return picture.yEdges()[0] + firstRow * picture.height(0) + (row + 0.5) * pitchY;
    }

    /** The index of the wave that has so many half periods along each axis. */
    int wave(int alongX, int alongY) {
        return alongX * rows + alongY;
    }

    /** In radians a metre. */
    double waveX(int wave) {
        int halfPeriods = wave / rows;
        return Math.PI * halfPeriods / (columns * pitchX);
    }

    double waveY(int wave) {
        return Math.PI * (wave % rows) / (rows * pitchY);
    }

    /** The share of a wave that is left in the means over the bins. */
    double binGain(int wave) {
        return binGain(waveX(wave) * pitchX / 2, binX) * binGain(waveY(wave) * pitchY / 2, binY);
    }

    private static double binGain(double angle, int pixels) {
        return angle == 0 ? 1 : Math.sin(angle) / (pixels * Math.sin(angle / pixels));
    }

    /**
     * A picture's values on the canvas; beyond the picture they are NaN, or the nearest if {@code extended}. A bin takes
     * its pixels in opposite pairs, so that gaps do not move its centre, and needs a third of them.
     */
    double[] place(double[] values, boolean extended) {
        int pixels = pixelsInBin();
        return each(cell -> {
            double sum = 0;
            int count = 0;
            for (int pixel = 0; pixel < pixels; pixel++) {
                double pair = at(values, cell, pixel, extended) + at(values, cell, pixels - 1 - pixel, extended);
                sum += Double.isNaN(pair) ? 0 : pair / 2;
                count += Double.isNaN(pair) ? 0 : 1;
            }
            return 3 * count >= pixels ? sum / count : Double.NaN;
        });
    }

    private double at(double[] values, int cell, int pixel, boolean extended) {
        int row = firstRow + cell / columns * binY + pixel / binX;
        int column = firstColumn + cell % columns * binX + pixel % binX;
        int nearRow = Math.max(0, Math.min(picture.rows() - 1, row));
        int nearColumn = Math.max(0, Math.min(picture.columns() - 1, column));
        return extended || (row == nearRow && column == nearColumn)
                ? values[nearRow * picture.columns() + nearColumn]
                : Double.NaN;
    }

    /** The cell that holds a pixel of the picture. */
    int cellOf(int pixel) {
        return (pixel / picture.columns() - firstRow) / binY * columns
                + (pixel % picture.columns() - firstColumn) / binX;
    }

    /** A smooth image at a pixel of the picture, with cubics between the bins' centres. */
    double interpolate(double[] image, int pixel) {
        int row = pixel / picture.columns();
        double i = (row - firstRow + 0.5) / binY - 0.5;
        double j = (pixel % picture.columns() - firstColumn + 0.5) / binX - 0.5;
        return cubic(i, line -> cubic(j, place -> image[line * columns + place]));
    }

    private static double cubic(double at, IntToDoubleFunction values) {
        int i = (int) at;
        double t = at - i;
        return (t + 1) * (t - 2) * ((t - 1) * values.applyAsDouble(i) - t * values.applyAsDouble(i + 1)) / 2
                + t * (t - 1) * ((t + 1) * values.applyAsDouble(i + 2) - (t - 2) * values.applyAsDouble(i - 1)) / 6;
    }

    /** A local mean, with weights that fall by e over {@code reach} cells. Each row runs on into the next one's margin. */
    double[] blurred(double[] image, double reach) {
        double keeps = Math.exp(-1 / reach);
        return blurred(blurred(image, 1, keeps), columns, keeps);
    }

    private static double[] blurred(double[] image, int stride, double keeps) {
        double[] out = MathArrays.scale((1 - keeps) * (1 - keeps), image);
        for (int i = stride; i < out.length; i++) {
            out[i] += keeps * out[i - stride];
        }
        for (int i = out.length - 1 - stride; i >= 0; i--) {
            out[i] += keeps * out[i + stride];
        }
        return out;
    }
}
