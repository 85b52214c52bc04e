package org.spraycool.format.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.result.StudyResult;

class ReportTest {
    private static final Scale PLAIN = Scale.of("v", "m");

    private static String page(Report report) {
        return new String(report.page("Kind", "Name", Report.Tone.PLAIN, "", List.of()), StandardCharsets.UTF_8);
    }

    @Test
    void noTextBecomesMarkup() {
        String text = "</script><evil a=\"";
        Scale scale = Scale.of(text, text);
        StudyResult result = new StudyResult(text, text)
                .answer(Report.Tone.BAD, text)
                .withCase(text)
                .warn(new ResultWarning(WarningKind.POOR_FIT, text, text))
                .models(List.of(new ModelDescriptor(text, text, text, text, List.of(), text, false, "")));
        result.section(text)
                .words(text)
                .key(text, text)
                .figures(section -> section.text(text)
                        .code(text, text)
                        .add(new Plot(text, scale, scale)
                                .add(Trace.point(text, 1, 1).labels(List.of(text)))
                                .caption(text))
                        .add(new Bars(text, scale).add(text, 1, 0, text))
                        .add(new Listing(text, 1, List.of(new Listing.Cells(text, text, true, row -> text)))));
        assertThat(new String(result.toHtml(), StandardCharsets.UTF_8))
                .doesNotContain("<evil")
                .contains("&lt;/script&gt;&lt;evil a=&quot;", "\\u003cevil");
    }

    @Test
    void whatHasNoDataIsLeftOut() {
        Report report = new Report();
        report.section("Vacant")
                .add(new Plot("Plot", PLAIN, PLAIN)
                        .add(Trace.point("", 1, Double.NaN))
                        .add(Trace.level("", 1)))
                .add(Plot.histogram("Histogram", PLAIN, "Cells", new double[] {Double.NaN}))
                .add(new Listing("Table", 0, List.of(Listing.Cells.words("", row -> ""))));
        assertThat(page(report)).doesNotContain("Vacant", "<script");
    }

    @Test
    void aMillionCellsAndAMillionPointsAddLittleToThePage() {
        double[] values = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        Report report = new Report();
        report.section("Large")
                .add(new HeatMap("Map", PLAIN, PlaneGrid.uniform(0, 1, 1000, 0, 1, 1000), values))
                .add(new Plot("Plot", PLAIN, PLAIN).add(Trace.line("", values, values)));
        assertThat(page(report)).hasSizeLessThan(1_300_000).contains("are averaged to", "are thinned to");
    }

    @Test
    void thinningKeepsTheEndsAndLoneSpikes() {
        double[] y = new double[100_001];
        y[31_415] = 1;
        y[27_182] = -1;
        assertThat(Thinning.points(y))
                .contains(0, 27_182, 31_415, 100_000)
                .hasSizeLessThanOrEqualTo(Thinning.MOST_POINTS)
                .isSorted();
    }

    @Test
    void aCoarseCellOfALinearFieldHoldsTheValueAtItsCentre() {
        double[] graded = IntStream.rangeClosed(0, 401).mapToDouble(i -> i * i).toArray();
        PlaneGrid grid = new PlaneGrid(graded, Arrays.copyOf(graded, 200));
        double[] means = Thinning.means(
                grid,
                IntStream.range(0, grid.size())
                        .mapToDouble(cell -> grid.centreX(cell) - 3 * grid.centreY(cell))
                        .toArray());
        PlaneGrid coarse = Thinning.coarse(grid);
        assertThat(coarse.xEdges()).endsWith(401.0 * 401).hasSizeLessThanOrEqualTo(Thinning.MOST_CELLS + 1);
        assertThat(means)
                .containsExactly(
                        IntStream.range(0, coarse.size())
                                .mapToDouble(cell -> coarse.centreX(cell) - 3 * coarse.centreY(cell))
                                .toArray(),
                        within(1e-6));
    }
}
