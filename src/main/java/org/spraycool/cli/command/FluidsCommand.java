package org.spraycool.cli.command;

import java.util.List;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.cli.terminal.FluidTables;
import org.spraycool.fluid.Coolant;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.fluid.Saturation;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Spelling;
import org.spraycool.study.Study;
import org.spraycool.units.Dimension;

/** The verb {@code fluids}. */
public final class FluidsCommand {
    private static final Option<String> NAME =
            Option.text("name", "NAME", "The fluid to show in full.").with(Trait.POSITIONAL);
    private static final Option<Double> TEMPERATURE = Option.positive(
            "temperature",
            "T",
            Dimension.TEMPERATURE,
            "Of the named liquid. Default: 25 degC, or its boiling point if that is lower.");
    private static final Option<Double> PRESSURE =
            Option.positive("pressure", "P", Dimension.PRESSURE, "Absolute.").byDefault("1 atm");

    private static final Study.Help HELP = new Study.Help(
            "List the fluids, or show one with the source of each property.",
            "A case can change any property, or define a new fluid, under fluid.properties.",
            List.of("fluids", "fluids FC-72", "fluids water --temperature \"60 degC\" --pressure \"0.5 bar\""));

    public static final Verb VERB = new Verb(HELP, List.of(NAME, TEMPERATURE, PRESSURE), FluidsCommand::call);

    private FluidsCommand() {}

    private static int call(OptionValues values, Session session) {
        if (!values.has(NAME)) {
            values.refuse(List.of(TEMPERATURE, PRESSURE), "applies to one fluid, and none is named");
            List<Coolant> all =
                    Fluids.all().stream().map(fluid -> state(fluid, values)).toList();
            session.out().print(FluidTables.overview(all));
            return ExitStatus.DONE;
        }
        String name = values.get(NAME);
        Fluid fluid = Fluids.named(name)
                .orElseThrow(() -> InputException.of(
                        "there is no fluid named '" + name + "'", Spelling.advice(name, "Fluids", Fluids.names())));
        Coolant coolant = state(fluid, values);
        session.out().print(FluidTables.details(coolant));
        session.warn(coolant.warnings());
        return ExitStatus.DONE;
    }

    private static Coolant state(Fluid fluid, OptionValues values) {
        double pressure = values.get(PRESSURE);
        try {
            double boiling =
                    fluid.saturation(pressure).map(Saturation::temperature).orElse(Double.POSITIVE_INFINITY);
            return new Coolant(
                    fluid, pressure, values.find(TEMPERATURE).orElse(Math.min(Celsius.ROOM_TEMPERATURE, boiling)));
        } catch (InvalidCaseException e) {
            throw InputException.of(
                    String.valueOf(e.getMessage()), "Give a --temperature and --pressure at which it is a liquid.");
        }
    }
}
