package org.spraycool.format.matrix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.spraycool.base.Text;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.Statement;

/**
 * The directions in which a matrix runs on the wall: first along a row, then from row to row. {@code +x+y} is the
 * array's own numbering, {@code +x-y} is a picture with y upward, and {@code -x-y} the same taken from behind the wall.
 */
public record Orientation(boolean transposed, boolean againstX, boolean againstY) {
    private static final Pattern X_FIRST = Pattern.compile("(?i)[^a-z]*x(?![a-z]).*[\\\\/|]\\s*y(?![a-z]).*");
    private static final Pattern NAMES_X = Pattern.compile("(?i)[^a-z]*x(?![a-z]).*");
    private static final Pattern NAMES_Y = Pattern.compile("(?i)[^a-z]*y(?![a-z]).*");
    private static final Pattern ONLY_X = Pattern.compile("(?i)[^a-z]*x(?![a-z])[^y]*");

    public static final Orientation ARRAY = new Orientation(false, false, false);
    public static final Orientation IMAGE = new Orientation(false, false, true);
    public static final Orientation BEHIND = new Orientation(false, true, true);

    /**
     * The one rule for every matrix without coordinates. It runs as is stated. If nothing is, it must be its own mirror
     * image both ways, so that the answer is the same; any other is refused with both readings.
     *
     * @param frames each row by row; they are looked at only if nothing is stated
     * @param setting the option or key that would state it, as it is typed before its value; empty if there is none
     */
    public static Orientation of(
            Optional<Orientation> stated, int columns, Stream<double[]> frames, Place place, String setting) {
        return stated.orElseGet(() -> {
            frames.filter(values -> !isSymmetric(columns, values)).findFirst().ifPresent(values -> {
                int peak = highest(values);
                int rows = values.length / columns;
                throw place.error(
                        Text.format(
                                "nothing gives the orientation of this matrix of %d rows of %d. Its highest value is in row"
                                        + " %d, column %d, and row 1 could lie at the highest y or at the lowest",
                                rows, columns, peak / columns + 1, peak % columns + 1),
                        "If it is saved as it is seen, with +y upward and +x to the right, "
                                + (setting.isEmpty() ? "" : "give '" + setting + " image' or ")
                                + "put the line '# orientation: image' above the numbers. Write 'array' if"
                                + " row 1 lies at the lowest y, or 'behind' if it is seen from the back.");
            });
            return ARRAY;
        });
    }

    private static boolean isSymmetric(int columns, double[] values) {
        return Stream.of(IMAGE, BEHIND)
                .map(mirror -> mirror.order(values.length / columns, columns))
                .allMatch(order -> IntStream.range(0, values.length)
                        .allMatch(i -> Precision.equalsIncludingNaN(values[i], values[order[i]], 4)));
    }

    /** The index of the first of the highest values, gaps apart. */
    public static int highest(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElse(0);
    }

    /** The directions of a matrix whose columns and rows have coordinates that rise or fall by these steps. */
    public static Orientation ofSteps(boolean transposed, double columnStep, double rowStep) {
        return new Orientation(
                transposed, (transposed ? rowStep : columnStep) < 0, (transposed ? columnStep : rowStep) < 0);
    }

    /**
     * How a frame runs by the coordinates on both its edges. Empty without them: indices count from the top of a picture
     * as they do from the bottom of an array.
     *
     * @param lengths whether the labels are known to be lengths, even if they count
     */
    public static Optional<Orientation> ofLabels(Frame frame, boolean lengths) {
        List<Frame.Labels> both = frame.labels();
        if (both.size() < 2) {
            return Optional.empty();
        }
        Frame.Labels columns = both.get(0);
        Frame.Labels rows = both.get(1);
        if ((columns.words() + rows.words()).isBlank()
                && ONLY_X.matcher(frame.corner()).matches()) {
            throw frame.place()
                    .error(
                            "the corner says '" + frame.corner()
                                    + "', which could name the first row or the first column",
                            "Write 'y\\x' there if x runs along the first row, or 'x\\y' if it runs down the first column.");
        }
        boolean transposed = X_FIRST.matcher(frame.corner()).matches()
                || NAMES_Y.matcher(columns.words()).matches()
                || NAMES_X.matcher(rows.words()).matches();
        return Optional.of(ofSteps(transposed, columns.step(), rows.step()))
                .filter(found -> lengths || transposed || !(columns.areIndices() && rows.areIndices()));
    }

    /** What a file says in a line {@code # orientation:}, or else by its frame's labels. */
    public static Optional<Orientation> statedBy(CellGrid grid, Frame frame) {
        return grid.stated("orientation").map(Orientation::parse).or(() -> ofLabels(frame, false));
    }

    public static Orientation parse(Statement stated) {
        String text = stated.text();
        String plain = text.toLowerCase(Locale.ROOT).replace('−', '-').replaceAll("[\\s,]", "");
        String axes =
                switch (plain) {
                    case "array" -> "+x+y";
                    case "image" -> "+x-y";
                    case "behind" -> "-x-y";
                    default -> plain;
                };
        if (!axes.matches("[+-]x[+-]y|[+-]y[+-]x")) {
            throw stated.error(
                    "'" + text + "' is not an orientation",
                    "Give the direction along a row, then that from row to row: +x+y (or 'array'), +x-y (or 'image'),"
                            + " -x-y (or 'behind'), +y+x, and so on.");
        }
        return new Orientation(axes.charAt(1) == 'y', axes.contains("-x"), axes.contains("-y"));
    }

    /** For each cell on the wall, with x running fastest, the index of its element in a matrix of this shape. */
    public int[] order(int rows, int columns) {
        int across = transposed ? rows : columns;
        int along = transposed ? columns : rows;
        return IntStream.range(0, rows * columns)
                .map(cell -> {
                    int i = againstX ? across - 1 - cell % across : cell % across;
                    int j = againstY ? along - 1 - cell / across : cell / across;
                    return transposed ? i * columns + j : j * columns + i;
                })
                .toArray();
    }

    public String label() {
        String x = againstX ? "-x" : "+x";
        String y = againstY ? "-y" : "+y";
        return transposed ? y + x : x + y;
    }
}
