package org.spraycool.study.invert.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.Vector3;
import org.spraycool.base.Workers;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Part;
import org.spraycool.heater.Wetting;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.unsteady.TimeSettings;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.study.Request;
import org.spraycool.study.compare.input.MapOptions;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.history.FluxHistory;
import org.spraycool.study.invert.history.HistoryInversion;
import org.spraycool.study.invert.history.HistoryRequest;
import org.spraycool.study.invert.history.Stations;
import org.spraycool.study.logs.input.LogColumns;
import org.spraycool.study.logs.model.RunModel;
import org.spraycool.study.logs.model.WallCooling;
import org.spraycool.units.Dimension;

/** The part of {@code invert} that turns a log of probes into flux. */
public final class LogInversion {
    public static final Option<Path> LOG = Option.path("log", "LOG", "The logger's file, with a column for each probe.")
            .with(Trait.POSITIONAL, Trait.DATA);
    private static final Option<Double> LAG =
            Option.amount("lag", "TIME", Dimension.TIME, "The probes' time constant. Default: none.");
    private static final Option<Boolean> STEADY_START = Option.flag(
            "steady-start",
            "The heater is steady at the log's first row. Default: if it is powered and the first rows are level.");
    private static final Option<Boolean> BRIDGE_GAPS =
            Option.flag("bridge-gaps", "Go on across pauses and long gaps in the log.");
    public static final Option<Double> POSITION = Option.amount(
                    "position-uncertainty", "LENGTH", Dimension.LENGTH, "Of each probe's depth, at 95%.")
            .byDefault(OutputUnit.LENGTH.text(CaseErrors.DEFAULT.position()));
    public static final List<Option<?>> OPTIONS = List.of(LOG, LAG, STEADY_START, BRIDGE_GAPS, POSITION);

    /** The run-off is found under this flux, or less if the spray burns out, W/m². */
    private static final double GENTLE_FLUX = 2e4;

    private LogInversion() {}

    public static FluxHistory invert(Request request, Case given, OptionalDouble coolant, CaseErrors errors) {
        OptionValues options = request.options();
        options.refuse(InversionOptions.OF_PICTURE, InversionOptions.NO_PICTURE);
        options.refuse(
                MapOptions.PICTURE,
                "describes a picture, and there is none; a log's unit is given with --temperature-unit");
        Heater heater = InversionOptions.heaterOf(given);
        check(heater);
        TransientLog read =
                new TransientLog(LogColumns.table(options.get(LOG), given, request), given, options.get(BRIDGE_GAPS));
        Stations stations = new Stations(heater, read.probes(), symmetry(given, heater));
        HistoryRequest inversion = new HistoryRequest(
                heater,
                read.shortened(stations.count()),
                runOff(given, heater, coolant, request.workers()),
                given.time().map(TimeSettings::initialTemperature).orElse(OptionalDouble.empty()),
                options.get(STEADY_START),
                options.findDouble(LAG).orElse(0),
                options.findDouble(InversionOptions.NOISE),
                InversionOptions.resolution(options, Dimension.TIME),
                errors);
        FluxHistory history = HistoryInversion.invert(inversion, stations, request.workers(), request.progress());
        history.warnings().addAll(read.warnings);
        return history;
    }

    private static void check(Heater heater) {
        HeaterPlan.of(heater, true).requireTransient();
        InvalidCaseException.require(
                heater.surfaces().size() <= 1,
                "heater.surface",
                "a log is inverted for one surface, and the case has several test surfaces",
                "Invert each surface in a case of its own, with the probes that lie under it.");
        for (int part = 0; part < heater.parts().size(); part++) {
            InvalidCaseException.require(
                    heater.parts().get(part).trace().isEmpty(),
                    "heater.parts." + part + ".power_trace",
                    "an inversion cannot follow a power trace",
                    "Give the part a steady power_map, and the total power in a column of the log or in time.power.");
        }
    }

    /** The liquid beside the test surface, as the case's spray has it in a steady state. */
    private static Optional<WallCooling.RunOff> runOff(
            Case given, Heater heater, OptionalDouble coolant, Workers workers) {
        if (given.nozzles().isEmpty()
                || heater.roundSurface().isPresent()
                || HeaterPlan.of(heater, Wetting.SPRAY).wettedGrid().isEmpty()) {
            return Optional.empty();
        }
        Heater unpowered = heater.scaled(0).refined(0.5);
        List<Part> parts = new ArrayList<>(unpowered.parts());
        int top = heater.surfaceIndices()[0];
        parts.set(top, parts.get(top).withPower(GENTLE_FLUX * heater.outline().area()));
        WallCooling.RunOff found = RunModel.runOff(given.withHeater(unpowered.withParts(parts)), workers);
        return Optional.of(new WallCooling.RunOff(found.parts(), found.h(), coolant.orElseThrow()))
                .filter(liquid -> !liquid.parts().isEmpty());
    }

    /** About the axis of a single upright nozzle, or without a nozzle about the surface's centre. */
    private static Optional<Stations.Symmetry> symmetry(Case given, Heater heater) {
        if (heater.roundSurface().isPresent()) {
            return Optional.empty();
        }
        Outline outline = heater.outline();
        Vector3 centre = new Vector3(outline.centreX(), outline.centreY(), 0);
        if (given.nozzles().isEmpty()) {
            return Optional.of(new Stations.Symmetry(centre, outline.isDisc()));
        }
        Nozzle nozzle = given.nozzles().get(0);
        Vector3 axis =
                nozzle.position().map(at -> new Vector3(at.x(), at.y(), 0)).orElse(centre);
        return given.nozzles().size() == 1 && nozzle.inclination() == 0
                ? Optional.of(new Stations.Symmetry(axis, nozzle.type() != Nozzle.Type.FLAT_FAN))
                : Optional.empty();
    }
}
