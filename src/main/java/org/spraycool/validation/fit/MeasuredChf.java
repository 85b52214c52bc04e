package org.spraycool.validation.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.simulation.Case;
import org.spraycool.study.calibrate.MeasuredPoint;
import org.spraycool.study.calibrate.MeasuredRun;
import org.spraycool.validation.Bench;
import org.spraycool.validation.ManifestRow;
import org.spraycool.wall.WallModel;
import org.spraycool.wall.interval.FilmConstants;

/**
 * One row of the table of rigs: a published CHF under a spray, with a case for its conditions.
 *
 * @param covered whether its fluid is of a family with enough points to count as within the model's range
 * @param flux W/m²
 * @param curve the rows of a boiling curve that was measured at the same conditions, if any
 */
public record MeasuredChf(String rig, Basis basis, boolean covered, Case given, double flux, List<ManifestRow> curve) {
    /** How well the point is known. */
    public enum Basis {
        PRINTED(0),
        INFERRED(0.1),
        ASSUMED(0.15),
        /** Only the ratios between a rig's relative points are known. */
        RELATIVE(0.04);

        /** Added in quadrature to the deviation of the logarithm of one measurement. */
        final double doubt;

        Basis(double doubt) {
            this.doubt = doubt;
        }
    }

    public static List<MeasuredChf> all(Bench bench) {
        return bench.data("spray-chf.csv").stream().map(row -> of(bench, row)).toList();
    }

    private static MeasuredChf of(Bench bench, ManifestRow row) {
        List<String> overrides = new ArrayList<>();
        for (String column : row.cells().keySet()) {
            if (column.contains(".") && row.has(column)) {
                String[] keyAndUnit = column.replace(")", "").split(" \\(", 2);
                overrides.add(
                        keyAndUnit[0] + "=" + row.text(column) + (keyAndUnit.length > 1 ? " " + keyAndUnit[1] : ""));
            }
        }
        if (row.has("set")) {
            overrides.addAll(List.of(row.text("set").split("; *", -1)));
        }
        row.require(row.text("covered").matches("yes|no"), "covered is neither yes nor no", "");
        row.require(row.number("chf_w_cm2") > 0, "chf_w_cm2 is not above zero", "");
        return new MeasuredChf(
                row.text("rig"),
                row.choice("basis", Basis.values()),
                row.text("covered").equals("yes"),
                CaseDocument.load(bench.file(row.text("case")), overrides).toCase(),
                1e4 * row.number("chf_w_cm2"),
                row.has("curve") ? bench.data(row.text("curve")) : List.of());
    }

    boolean isAbsolute() {
        return basis != Basis.RELATIVE;
    }

    public String fluid() {
        return given.coolant().orElseThrow().fluid().name();
    }

    /** As {@code calibrate} takes it. */
    public MeasuredRun asRun() {
        MeasuredPoint burnout = MeasuredPoint.carried(rig, 0, flux, Double.NaN).burntOutBy(Double.NaN);
        return new MeasuredRun("", Map.of(), given, List.of(burnout));
    }

    Case with(FilmConstants constants) {
        return given.withWall(given.wall().withModel(new WallModel.Film(constants)));
    }
}
