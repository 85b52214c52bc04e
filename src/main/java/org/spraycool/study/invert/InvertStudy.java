package org.spraycool.study.invert;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.spraycool.fluid.Coolant;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.compare.input.MapOptions;
import org.spraycool.study.invert.input.InversionOptions;
import org.spraycool.study.invert.input.LogInversion;
import org.spraycool.study.invert.output.FluxHistoryOutput;
import org.spraycool.study.invert.output.FluxMapOutput;
import org.spraycool.study.invert.output.FluxVideoOutput;
import org.spraycool.study.logs.input.InstrumentOptions;
import org.spraycool.study.logs.input.LogColumns;
import org.spraycool.units.Dimension;
import org.spraycool.wall.WallModel;

/** The verb {@code invert}. */
public final class InvertStudy implements Study {
    private static final Option<Double> COOLANT = Option.amount(
            "coolant-temperature",
            "T",
            Dimension.TEMPERATURE,
            "From which h is counted. Default: the fluid's inlet temperature.");
    private static final Option<Double> PROPERTIES = Option.percentage(
                    "property-uncertainty", "Of the conductivity and of the heat capacity, at 95%.")
            .byDefault(OutputUnit.FRACTION.text(CaseErrors.DEFAULT.properties()));

    private static final Option<Double> PERIOD = Option.positive(
            "pulse-period", "TIME", Dimension.TIME, "Over which a video is averaged by phase. Default: from the data.");

    @Override
    public Help help() {
        return new Help(
                "Turn a cooling curve, an infrared picture or a video into heat flux.",
                "From a log, finds the test surface's flux and temperature against time, and its boiling curve. From"
                        + " --temperature-map, finds the local flux, and for a video its history. All come with 95% bands, and need only the"
                        + " case's heater.",
                List.of(
                        "invert cases/invert/plate.yaml cases/invert/synthetic-quench.csv",
                        "invert cases/invert/foil.yaml --temperature-map cases/invert/synthetic-foil.csv\n"
                                + "--pitch \"0.25 mm\" --unit degC"));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<List<Option<?>>>of(
                        InversionOptions.OF_PICTURE,
                        List.of(PERIOD),
                        MapOptions.PICTURE,
                        InversionOptions.SMOOTHING,
                        LogInversion.OPTIONS,
                        List.of(PROPERTIES, InstrumentOptions.POWER, COOLANT),
                        LayoutOptions.ALL,
                        LogColumns.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        InputException.require(
                options.has(LogInversion.LOG) != options.has(InversionOptions.PICTURE),
                options.has(LogInversion.LOG)
                        ? "a log and a picture cannot be inverted at once"
                        : "there is nothing to invert",
                "Give a log after the case, or a picture with --temperature-map.");
        CaseErrors errors = new CaseErrors(
                options.get(LogInversion.POSITION), options.get(PROPERTIES), options.get(InstrumentOptions.POWER));
        Case given = request.document().toCase();
        OptionalDouble coolant = coolant(options, given);
        if (options.has(LogInversion.LOG)) {
            options.refuse(List.of(PERIOD), "describes a video, and there is none");
            return FluxHistoryOutput.of(given.name(), LogInversion.invert(request, given, coolant, errors), coolant);
        }
        String reason = "describes a log, and there is none";
        options.refuse(LogInversion.OPTIONS, reason);
        options.refuse(LogColumns.ALL, reason);
        InversionOptions.Inverted inverted = InversionOptions.invert(request, given, errors);
        if (inverted.video().isPresent()) {
            return FluxVideoOutput.of(given.name(), inverted, coolant, options.findDouble(PERIOD));
        }
        options.refuse(List.of(PERIOD), "describes a whole video, and this is one picture");
        return new FluxMapOutput(inverted, coolant).result(given.name());
    }

    /** The temperature from which h is counted. */
    private static OptionalDouble coolant(OptionValues options, Case given) {
        if (options.has(COOLANT)) {
            return options.findDouble(COOLANT);
        } else if (given.wall().model().orElse(null) instanceof WallModel.Constant constant) {
            return OptionalDouble.of(constant.ambient());
        }
        return given.coolant().stream().mapToDouble(Coolant::inletTemperature).findFirst();
    }
}
