package org.spraycool.format.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.format.text.Place;

/**
 * One rectangle of readings, without its labels.
 *
 * @param values row by row as in the file, with NaN where there is no reading
 * @param places of the rows
 * @param labels those of the columns, then those of the rows, as far as the frame has them
 * @param corner the cell over the labels of the rows, which may name the axes and their unit
 */
public record Frame(int rows, int columns, double[] values, List<Place> places, List<Labels> labels, String corner) {

    /**
     * The numbers that label the columns or the rows: indices, or coordinates.
     *
     * @param words what stands beside the number in each label, as "x= mm" does in "x=1.5 mm"
     */
    public record Labels(double[] numbers, String words) {
        /** The mean step from one to the next. */
        public double step() {
            return (numbers[numbers.length - 1] - numbers[0]) / (numbers.length - 1);
        }

        /** Whether numbers count rows or columns: they are whole, and leave none out. */
        public static boolean count(double[] numbers) {
            return Arrays.stream(numbers).allMatch(at -> at >= 0 && at == Math.rint(at))
                    && Arrays.stream(numbers).distinct().count() == StatUtils.max(numbers) - StatUtils.min(numbers) + 1;
        }

        public boolean areIndices() {
            return Math.abs(step()) == 1 && count(numbers);
        }
    }

    public Place place() {
        return places.get(0);
    }

    String shape() {
        return rows + " rows of " + columns;
    }

    /** For a use that takes the cells to be of one size. */
    public void requireEvenLabels() {
        for (Labels edge : labels) {
            double[] at = edge.numbers;
            if (IntStream.range(1, at.length)
                    .anyMatch(i -> !(Math.abs((at[i] - at[i - 1]) / edge.step() - 1) <= 0.4))) {
                throw place().error(
                                "the labels of this matrix do not run in even steps",
                                "Give it a row and a column at each step, with NaN where there is no reading.");
            }
        }
    }
}
