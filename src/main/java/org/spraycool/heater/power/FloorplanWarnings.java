package org.spraycool.heater.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.heater.Heater;
import org.spraycool.heater.Part;

/** Warns of what HotSpot's files hold and the results leave out. */
public final class FloorplanWarnings {
    private static final int NAMES_SHOWN = 5;

    /** A block's highest power may exceed its mean by this factor without a warning. */
    private static final double SLIGHT_PEAK = 1.1;

    private FloorplanWarnings() {}

    public static List<ResultWarning> of(Heater heater) {
        // The layers of a stack share one trace.
        Set<String> blocks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Part part : heater.parts()) {
            part.floorplan().ifPresent(plan -> plan.layout().forEach(block -> blocks.add(block.name())));
        }
        List<ResultWarning> warnings = new ArrayList<>();
        for (Part part : heater.parts()) {
            part.floorplan().ifPresent(plan -> check(part.name(), plan, blocks, warnings));
        }
        return warnings;
    }

    /** Names the block whose power per area is the highest, of those that peak well above their means. */
    private static Optional<ResultWarning> peaks(String part, Floorplan plan) {
        PowerTrace trace = plan.trace();
        return IntStream.range(0, plan.blocks())
                .filter(block -> trace.peakShare(block) > SLIGHT_PEAK * trace.meanShare(block))
                .boxed()
                .max(Comparator.comparingDouble(plan::peakDensity))
                .map(block -> new ResultWarning(
                        WarningKind.TRACE_PEAKS,
                        Text.format(
                                "Block '%s' of part '%s' peaks at %.1f times its mean power. Steady results, CHF and the"
                                        + " load ratio share the power by the means, so the part may run hotter or burn out sooner.",
                                plan.name(block), part, trace.peakShare(block) / trace.meanShare(block)),
                        trace.interval().isPresent()
                                ? "'run' follows the trace."
                                : "Give 'trace_interval', and 'run' follows the trace."));
    }

    private static void check(String part, Floorplan plan, Set<String> blocks, List<ResultWarning> warnings) {
        List<String> unused = plan.unusedNames().stream()
                .filter(name -> !blocks.contains(name))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(new ResultWarning(
                    WarningKind.UNUSED_TRACE_COLUMN,
                    "The power trace of part '" + part + "' has power for '"
                            + String.join("', '", unused.subList(0, Math.min(NAMES_SHOWN, unused.size()))) + "'"
                            + (unused.size() > NAMES_SHOWN ? " and " + (unused.size() - NAMES_SHOWN) + " more" : "")
                            + ", which no floorplan has, so that power is left out.",
                    "Add those blocks, or delete their columns."));
        }
        if (plan.givesMaterials()) {
            warnings.add(new ResultWarning(
                    WarningKind.FLOORPLAN_MATERIALS,
                    "The floorplan of part '" + part
                            + "' gives blocks their own heat capacity and resistivity, which are not used: every block"
                            + " is of the part's material.",
                    "Draw another material as a part."));
        }
        peaks(part, plan).ifPresent(warnings::add);
    }
}
