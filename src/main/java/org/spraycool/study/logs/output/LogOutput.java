package org.spraycool.study.logs.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.report.Plot;
import org.spraycool.format.report.Scale;
import org.spraycool.format.report.Section;
import org.spraycool.format.report.Trace;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.Group;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.text.UnitText;
import org.spraycool.heater.Probe;
import org.spraycool.study.TablesRead;
import org.spraycool.study.logs.Estimate;
import org.spraycool.study.logs.Log;
import org.spraycool.study.logs.Plateau;
import org.spraycool.study.logs.SteadyStates;
import org.spraycool.study.logs.TimeBins;
import org.spraycool.study.logs.Uncertainties;
import org.spraycool.study.logs.input.LogFiles;
import org.spraycool.study.logs.input.LogTable;
import org.spraycool.study.logs.input.LoggedRuns;

/** What was found in the logs, and the uncertainties that were taken for their instruments. */
public final class LogOutput {
    /** A smaller share of a variance is not shown. */
    private static final double LEAST_SHARE = 0.005;

    private LogOutput() {}

    /**
     * Returns the section, to which a verb may add how it used the logs.
     *
     * @param zeroed the states of each run, by its label
     */
    public static Group declare(
            StudyResult result, LoggedRuns campaign, Map<String, SteadyStates> zeroed, Uncertainties stated) {
        List<LogFiles> runs =
                campaign.runs().stream().map(LoggedRuns.LoggedRun::logs).toList();
        List<LogTable> parts =
                runs.stream().flatMap(run -> run.parts().stream()).toList();
        List<String> files = parts.stream().map(part -> part.log.file()).toList();
        SteadyStates states =
                SteadyStates.joined(runs.stream().map(LogFiles::states).toList());
        double drift = states.hold().isPresent() ? runs.get(0).steadiness().drift() : Double.NaN;
        int rows = parts.stream().mapToInt(part -> part.log.rows()).sum();
        Group section = result.warn(warnings(parts)).section(files.size() == 1 ? "Log" : "Logs");
        Group log = section.group("log")
                .text("file", files.get(0))
                .texts("files", files)
                .count("rows", rows)
                .each("columns", parts.get(0).usage().columns(), TablesRead::column)
                .flag("steady_rows", states.hold().isEmpty())
                .optional("hold", OutputUnit.TIME, states.hold())
                .optional("drift", OutputUnit.COOLING_RATE, drift)
                .count("plateaus", states.plateaus().size())
                .line("found", rows + (rows == 1 ? " row" : " rows") + finding(states, drift));
        offsets(log, zeroed);
        declare(section, stated);
        for (TimeBins bins : states.logs()) {
            if (bins.timed) {
                section.figures(page -> draw(page, bins.log, states));
            }
        }
        double[] means = states.plateaus().stream()
                .flatMapToDouble(plateau -> Arrays.stream(plateau.temperatures()))
                .toArray();
        result.fields(root -> root.group("log")
                .text("file", files.get(0))
                .texts("files", files)
                .texts("probes", states.probes().stream().map(Probe::name).toList())
                .array(
                        new Field("temperature", OutputUnit.TEMPERATURE, means),
                        states.probes().size()));
        return section;
    }

    /** Among several files, each warning names those that it is about. */
    private static List<ResultWarning> warnings(List<LogTable> parts) {
        Map<ResultWarning, String> files = new LinkedHashMap<>();
        for (LogTable part : parts) {
            String file = part.log.file();
            part.warnings.forEach(warning -> files.merge(warning, file, (some, more) -> some + ", " + more));
        }
        return files.entrySet().stream()
                .map(entry ->
                        parts.size() == 1 ? entry.getKey() : entry.getKey().about(entry.getValue()))
                .toList();
    }

    private static void offsets(Group log, Map<String, SteadyStates> zeroed) {
        record Offset(String label, String probe, double value) {}
        List<Offset> offsets = new ArrayList<>();
        zeroed.forEach((label, states) ->
                states.offsets().forEach((probe, value) -> offsets.add(new Offset(label, probe, value))));
        log.table("offsets", offsets)
                .titled("Zeroed, with no power")
                .text("label", Offset::label)
                .shown("run")
                .text("probe", Offset::probe)
                .shown("probe")
                .number("offset", OutputUnit.KELVINS, Offset::value)
                .shown("read too high");
    }

    private static void declare(Group section, Uncertainties stated) {
        section.group("uncertainties")
                .number("position", OutputUnit.LENGTH, stated.position())
                .number("temperature", OutputUnit.KELVINS, stated.temperature())
                .number("conductivity_fraction", OutputUnit.FRACTION, stated.conductivity())
                .number("power_fraction", OutputUnit.FRACTION, stated.power())
                .words("position ±" + OutputUnit.LENGTH.text(stated.position())
                        + ", temperature ±" + OutputUnit.KELVINS.text(stated.temperature())
                        + ", conductivity ±" + UnitText.percent(stated.conductivity())
                        + ", power ±" + UnitText.percent(stated.power()))
                .shown("taken at 95%");
    }

    private static String finding(SteadyStates found, double drift) {
        if (found.hold().isEmpty()) {
            return ", each taken as a steady state";
        }
        int count = found.plateaus().size();
        long settling = found.plateaus().stream()
                .filter(plateau -> Math.abs(plateau.drift()) > drift)
                .count();
        return "; " + count + (count == 1 ? " plateau" : " plateaus") + " within " + UnitText.of(60 * drift, "K/min")
                + " for " + UnitText.of(found.hold().getAsDouble(), "s") + " or more"
                + (settling == 0 ? "" : ", but for " + settling + " still settling when the power changed");
    }

    /** The sources that make up a variance, the largest first. */
    public static String shares(Map<Estimate.Source, Double> shares) {
        return shares.entrySet().stream()
                .filter(share -> share.getValue() >= LEAST_SHARE)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(share -> Text.format("%s %.0f%%", Text.label(share.getKey()), 100 * share.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Adds each source's share of a variance to an object of the summary. */
    public static void shares(Group object, Map<Estimate.Source, Double> shares) {
        shares.forEach((source, share) -> object.group("shares").named(Text.label(source), OutputUnit.FRACTION, share));
    }

    private static void draw(Section section, Log log, SteadyStates states) {
        String ofFile = states.logs().size() == 1 ? "" : ", " + log.file();
        List<Plateau> own = states.plateaus().stream()
                .filter(plateau -> plateau.log().equals(log))
                .toList();
        double[] seconds = log.seconds().orElseThrow();
        Scale time = Scale.of("Time", "min", 1.0 / 60);
        Trace averaged = Trace.strips("Averaged", Trace.values(own, Plateau::start), Trace.values(own, Plateau::end));
        Plot temperatures = new Plot("Temperatures" + ofFile, time, Scale.temperature("Temperature")).add(averaged);
        log.probes()
                .forEach(channel -> temperatures.add(Trace.line(channel.probe().name(), seconds, channel.readings())));
        log.inlet().ifPresent(inlet -> temperatures.add(Trace.line("Inlet", seconds, inlet)));
        states.burnouts().stream()
                .filter(burnout -> burnout.log().equals(log))
                .forEach(burnout -> temperatures.add(
                        Trace.upright("Burnout", burnout.time()).colour(Trace.Colour.RED)));
        section.add(temperatures
                .caption("Shaded spans were averaged. Spikes and open thermocouples show as gaps.")
                .wide());
        Plot heating = new Plot("Power" + ofFile, time, Scale.of("Power", "W").including(0));
        log.power()
                .ifPresent(power ->
                        section.add(heating.add(Trace.line("", seconds, power)).wide()));
    }
}
