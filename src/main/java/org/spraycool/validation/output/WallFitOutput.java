package org.spraycool.validation.output;

import static org.spraycool.format.result.OutputUnit.FLUX;
import static org.spraycool.format.result.OutputUnit.FRACTION;

import java.nio.file.Path;
import org.spraycool.format.report.Report;
import org.spraycool.format.result.StudyResult;
import org.spraycool.validation.fit.WallFit;
import org.spraycool.validation.fit.WallFit.Predicted;

/** The result of {@code validate --refit}. */
public final class WallFitOutput {
    private WallFitOutput() {}

    public static StudyResult of(WallFit fit, Path written) {
        StudyResult result = new StudyResult("Fit of the wall model", "")
                .answer(
                        Report.Tone.GOOD,
                        "The fit is in " + written + ": "
                                + fit.constants().describe()
                                + ". With each rig left out, the mean error of CHF within the range of fluids is "
                                + FRACTION.text(fit.figures().covered().leftOutError()) + ".");
        result.section("CHF with each rig left out")
                .table("left_out", fit.points())
                .csv("left-out")
                .firstRows(fit.points().size())
                .text("rig", Predicted::rig)
                .text("fluid", Predicted::fluid)
                .flag("covered", Predicted::covered)
                .number("measured", FLUX, Predicted::measured)
                .number("predicted", FLUX, Predicted::leftOut)
                .show()
                .number("low", FLUX, Predicted::low)
                .number("high", FLUX, Predicted::high)
                .range("low", "high")
                .shown("90% interval");
        return result;
    }
}
