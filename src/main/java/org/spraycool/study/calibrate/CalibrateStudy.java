package org.spraycool.study.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.Place;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.calibrate.input.MeasuredRuns;
import org.spraycool.study.calibrate.output.CalibrationOutput;
import org.spraycool.wall.WallModel;

/** The verb {@code calibrate}. */
public final class CalibrateStudy implements Study {
    private static final Option<Path> POINTS = Option.path(
                    "points",
                    "POINTS",
                    "A table with a measurement in each row: any case keys, then chf, or heat_flux with"
                            + " surface_temperature. Or the results of reduce or invert, or an earlier calibration.yaml.")
            .with(Trait.POSITIONAL, Trait.REQUIRED, Trait.REPEATED, Trait.DATA);

    @Override
    public Help help() {
        return new Help(
                "Calibrate the wall model on your own measurements.",
                "Updates the convection, boiling and CHF factors, and writes calibration.yaml. A case that names"
                        + " it in wall.calibration gets narrower intervals near the measured conditions.",
                List.of(
                        "calibrate cases/round-face.yaml cases/points/round-face.csv",
                        "calibrate cases/round-face.yaml validation/data/balikci-boiling-curve.csv"));
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(POINTS));
        options.addAll(LayoutOptions.ALL);
        return options;
    }

    @Override
    public StudyResult solve(Request request) {
        CaseDocument named = request.document();
        Simulation simulation = request.simulation();
        Case given = named.toCase();
        WallModel model = Calibrator.modelOf(given);
        InvalidCaseException.require(
                model.canBeCalibrated()
                        && !(model.needsSpray() && given.nozzles().isEmpty()),
                "wall",
                "only the wall model of a spray or a pool can be calibrated, and the case uses neither",
                "Give it nozzles and leave out wall.model, or set wall.model to pool.");
        simulation.check(given);
        MeasuredRuns measured = MeasuredRuns.read(request.options().all(POINTS), request);

        Calibrated result;
        try {
            result = Calibrator.calibrate(simulation, given, measured.runs(), request.progress());
        } catch (MeasuredPoint.Unusable fault) {
            throw Place.of(fault.point.file(), fault.point.line())
                    .error(String.valueOf(fault.getMessage()), fault.suggestion);
        }
        CaseDocument calibrated = named.with("wall.calibration", CalibrationOutput.text(result));
        for (String factor : List.of("chf_factor", "h_factor", "boiling_factor")) {
            calibrated = calibrated.with("wall." + factor, "null");
        }
        return CalibrationOutput.of(given.name(), result, request.workspace().results())
                .withCase(calibrated.resolvedText())
                .warn(measured.warnings());
    }
}
