package org.spraycool.heater.power;

import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.heater.geometry.Span;

/**
 * A power map of named blocks, as in HotSpot. Space between the blocks is not heated.
 *
 * @param trace has a column for each block, in the same order
 * @param unusedNames columns of the trace's file that name no block of this floorplan
 * @param givesMaterials whether the file gives blocks their own heat capacity and resistivity, which are not used
 */
public record Floorplan(List<Block> layout, PowerTrace trace, List<String> unusedNames, boolean givesMaterials)
        implements PowerMap {
    /** A block, with its ranges as fractions of the box. */
    public record Block(String name, Span x, Span y) {
        public double area() {
            return x.length() * y.length();
        }
    }

    @Override
    public int blocks() {
        return layout.size();
    }

    @Override
    public String name(int block) {
        return layout.get(block).name();
    }

    @Override
    public Span span(int block, int axis) {
        return axis == 0 ? layout.get(block).x() : layout.get(block).y();
    }

    @Override
    public double share(int block) {
        return trace.meanShare(block);
    }

    /** A block's highest power per area, over the whole box's mean. */
    double peakDensity(int block) {
        return trace.peakShare(block) / layout.get(block).area();
    }

    /** Each block is judged at its highest power in the trace. */
    @Override
    public List<HotSpot> hotSpots() {
        return IntStream.range(0, blocks())
                .filter(block -> peakDensity(block) > 1)
                .mapToObj(block -> new HotSpot(span(block, 0), span(block, 1), peakDensity(block)))
                .toList();
    }
}
