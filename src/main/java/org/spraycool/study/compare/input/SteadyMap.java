package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.invert.map.FrameSummary;

/**
 * The frame of a sheet that was asked for, or the mean of all, in SI.
 *
 * @param temperature of the wall, K, if the file gives it
 */
record SteadyMap(MapSheet sheet, double[] values, Optional<double[]> temperature) {
    /** Frames that differ more from their mean, as a share of its RMS, do not show one steady state. */
    private static final double STEADY_SHARE = 0.05;

    static SteadyMap of(MapSheet sheet) {
        MapMetadata facts = sheet.facts();
        int count = sheet.times().count();
        OptionalInt chosen = facts.frame(count);
        int[] frames = (chosen.isPresent() ? chosen.stream() : IntStream.range(0, count)).toArray();
        int cells = sheet.cells().entry().length;
        double[] values = FrameSummary.mean(cells, frames, sheet::frame, 0);
        chosen.ifPresent(frame -> facts.notes.add("frame " + (frame + 1) + " of " + count));
        if (frames.length > 1) {
            requireSteady(sheet, values);
        }
        DoubleSummaryStatistics range = MapArithmetic.statistics(values);
        // Solvers count the heat that leaves a solid as negative.
        if (sheet.reading().quantity() == MapQuantity.HEAT_FLUX && range.getMax() <= 0 && range.getMin() < 0) {
            Arrays.setAll(values, cell -> 0 - values[cell]);
            facts.warnings.add(new ResultWarning(
                    WarningKind.FLUX_SIGN_REVERSED,
                    "No heat flux in " + facts.file
                            + " is positive, so it is taken as counted into the wall, and its sign is reversed.",
                    "Check that the wall was being cooled."));
        }
        Optional<double[]> temperature = sheet.kelvin()
                .map(wall -> FrameSummary.mean(
                        cells, frames, frame -> sheet.cells().pick(entry -> wall.at(frame, entry)), 0))
                .or(() -> facts.wallTemperature.map(wall -> MapArithmetic.filled(values.length, wall)));
        return new SteadyMap(sheet, values, temperature);
    }

    /** Unless the user asks for their mean, frames are averaged only if they agree. */
    private static void requireSteady(MapSheet sheet, double[] mean) {
        int count = sheet.times().count();
        double spread = StatUtils.max(MapArithmetic.of(
                count, frame -> MapArithmetic.meanSquare(MathArrays.ebeSubtract(sheet.frame(frame), mean))));
        double share = spread == 0 ? 0 : Math.sqrt(spread / MapArithmetic.meanSquare(mean));
        String frames =
                count + " frames, which differ from their mean by up to " + Text.significant(100 * share, 2) + "% RMS";
        String option = sheet.facts().optionFor(MapMetadata.Key.FRAME);
        if (share > STEADY_SHARE && sheet.facts().get(MapMetadata.Key.FRAME).isEmpty()) {
            throw sheet.error(
                    "the file has " + frames,
                    "Choose one with " + option + " N, or average them with " + option
                            + " mean. If all rows are one map, delete the lines between them.");
        }
        sheet.facts().notes.add("the mean of " + frames);
    }
}
