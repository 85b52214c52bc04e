package org.spraycool.heater.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Vector3;
import org.spraycool.heater.geometry.CutCell;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.geometry.Span;
import org.spraycool.heater.grid.Grid;
import org.spraycool.heater.grid.Joint;
import org.spraycool.heater.grid.Network;
import org.spraycool.heater.grid.Nodes;
import org.spraycool.heater.grid.Patch;

/** The hottest and coldest points of each part, among its nodes, exposed faces, interfaces and probes. */
final class Extremes {
    private final double[] lowest;
    private final double[] highest;
    private final double[][] hottestPoint;
    private final Flows flows;
    private final Nodes nodes;
    private final Grid grid;

    Extremes(Flows flows, double[] faceTemperatures) {
        this.flows = flows;
        Network network = flows.network();
        nodes = network.nodes();
        grid = network.grid();
        lowest = MapArithmetic.filled(network.solids().count(), Double.POSITIVE_INFINITY);
        highest = MapArithmetic.filled(lowest.length, Double.NEGATIVE_INFINITY);
        hottestPoint = new double[lowest.length][3];
        network.layout().forEachRun((content, from, to) -> includeRun(nodes.owner(from), from, to));
        for (int index = 0; index < faceTemperatures.length; index++) {
            includeFace(network.patches()[index], flows.fluxes()[index], faceTemperatures[index]);
        }
        for (Joint joint : network.joints()) {
            includeInterface(joint);
        }
        includeRemainders(network.layout().cuts());
    }

    /** Of each part that is not hidden. */
    List<PartRange> ranges() {
        Solids solids = flows.network().solids();
        return IntStream.range(0, solids.count())
                .filter(part -> flows.network().survey().volume(part) > 0)
                .mapToObj(part -> new PartRange(
                        solids.part(part),
                        solids.isHeated(part),
                        lowest[part],
                        highest[part],
                        Vector3.of(hottestPoint[part])))
                .toList();
    }

    private void includeRun(int part, int from, int to) {
        if (part == Solids.OUTSIDE || nodes.isBeyond(from)) {
            return;
        }
        double[] field = flows.field();
        double least = lowest[part];
        int hottest = from;
        for (int cell = from; cell < to; cell++) {
            least = field[cell] < least ? field[cell] : least;
            hottest = field[cell] > field[hottest] ? cell : hottest;
        }
        lowest[part] = least;
        include(part, field[hottest], grid.centre(hottest));
    }

    /** Heat flows from hot to cold, so a face that it leaves by is not the hottest point, nor one that it enters the coldest. */
    private void includeFace(Patch patch, double flux, double temperature) {
        int part = patch.part();
        if (patch.surfaceCell() >= 0) {
            include(part, temperature, patch.at());
        } else if (patch.isCurved() || !nodes.isBeyond(patch.node())) {
            lowest[part] = flux >= 0 ? Math.min(lowest[part], temperature) : lowest[part];
            if (flux <= 0) {
                includeAsHottest(part, temperature, patch.at());
            }
        }
    }

    private void includeInterface(Joint joint) {
        boolean beyond = nodes.isBeyond(joint.low()) || nodes.isBeyond(joint.high());
        if (joint.kind() == Joint.Kind.CURVED
                || (joint.kind() == Joint.Kind.FLAT && joint.lowPart() != joint.highPart() && !beyond)) {
            double heat = flows.through(joint);
            double low = flows.field()[joint.low()];
            double high = flows.field()[joint.high()];
            Span between = Span.between(low, high);
            low = between.clamp(low - heat * joint.lowResistance() / flows.factor(joint.lowPart(), joint.low()));
            high = between.clamp(high + heat * joint.highResistance() / flows.factor(joint.highPart(), joint.high()));
            include(joint.lowPart(), low, joint.at());
            include(joint.highPart(), high, joint.at());
            if (joint.via() != Solids.OUTSIDE) {
                include(joint.via(), low, joint.at());
                include(joint.via(), high, joint.at());
            }
        }
    }

    /** A part may share a node with a like one; and a part too thin for any node takes its neighbours' temperatures. */
    private void includeRemainders(List<CutCell> cuts) {
        double[] ranges = MapArithmetic.of(lowest.length, part -> highest[part] - lowest[part]);
        for (CutCell cut : cuts) {
            int cell = cut.cell();
            for (int part : cut.parts()) {
                if (Double.isInfinite(ranges[part]) || (nodes.carries(cell, part) && !nodes.isBeyond(cell))) {
                    include(part, flows.field()[nodes.nodeOf(cell, part)], grid.centre(cell));
                }
            }
        }
    }

    void include(int part, double temperature, double[] at) {
        lowest[part] = Math.min(lowest[part], temperature);
        includeAsHottest(part, temperature, at);
    }

    private void includeAsHottest(int part, double temperature, double[] at) {
        if (temperature > highest[part]) {
            highest[part] = temperature;
            hottestPoint[part] = at;
        }
    }
}
