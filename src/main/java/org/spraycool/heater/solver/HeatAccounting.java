package org.spraycool.heater.solver;

import java.util.ArrayList;
import java.util.List;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Condition;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.geometry.PartMeasurements;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Joint;
import org.spraycool.heater.grid.Nodes;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.power.Heating;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;
import org.spraycool.heater.solver.HeatBudget.InterfaceHeat;
import org.spraycool.heater.solver.HeatBudget.PartHeat;
import org.spraycool.heater.solver.HeatBudget.Role;

/**
 * Adds up the flows by part, face and interface. Heat that one part's share of a cut cell gives to another part's node
 * has crossed their interface, and is counted there, so that every part's heat balance closes.
 */
final class HeatAccounting {
    private final HeaterModel model;
    private final Solids solids;
    private final PartMeasurements survey;
    private final double[][] leaving;
    private final double[][] crossing;

    /** The heat and the area of each insert's share of the test surface, which {@code leaving} leaves out. */
    private final double[] insertHeat;

    private final double[] insertArea;

    HeatAccounting(HeaterModel model, Flows flows) {
        this.model = model;
        solids = model.network().solids();
        survey = model.network().survey();
        leaving = new double[solids.count()][Side.values().length];
        crossing = new double[solids.count()][solids.count()];
        insertHeat = new double[solids.count()];
        insertArea = new double[solids.count()];
        Nodes nodes = model.network().nodes();
        Patch[] patches = model.network().patches();
        for (int index = 0; index < patches.length; index++) {
            Patch patch = patches[index];
            double heat = flows.fluxes()[index] * patch.area();
            if (model.surface().contains(patch) && !model.plan().solids().isSurface(patch.part(), patch.side())) {
                insertHeat[patch.part()] += heat;
                insertArea[patch.part()] += patch.area();
            } else {
                leaving[patch.part()][patch.side().index()] += heat;
            }
            pass(nodes.owner(patch.node()), patch.part(), heat);
        }
        for (Joint joint : model.network().joints()) {
            double heat = flows.through(joint);
            int via = joint.via() == Solids.OUTSIDE ? joint.lowPart() : joint.via();
            pass(nodes.owner(joint.low()), joint.lowPart(), heat);
            pass(joint.lowPart(), via, heat);
            pass(via, joint.highPart(), heat);
            pass(joint.highPart(), nodes.owner(joint.high()), heat);
        }
    }

    /** Completes the sums with the parts' powers, so it may be called only once. */
    HeatBudget budget(Heating heating, double loadScale, List<PartRange> ranges) {
        for (int part = 0; part < solids.count(); part++) {
            for (int other = 0; other < solids.count(); other++) {
                pass(part, other, loadScale * heating.nodes().lent(part, other));
            }
        }
        List<PartHeat> parts = new ArrayList<>();
        List<FaceHeat> faces = new ArrayList<>();
        for (PartRange range : ranges) {
            int part = solids.heater().indexOf(range.part().name());
            parts.add(account(part, loadScale * heating.power(part), range, faces));
        }
        return new HeatBudget(List.copyOf(parts), List.copyOf(faces), List.copyOf(interfaces()));
    }

    private void pass(int from, int to, double heat) {
        if (from != to) {
            crossing[from][to] += heat;
            crossing[to][from] -= heat;
        }
    }

    /** Sums a part's heats, and lists its faces. */
    private PartHeat account(int part, double ownPower, PartRange range, List<FaceHeat> faces) {
        double power = ownPower;
        double toSurface = insertHeat[part];
        double lost = 0;
        if (insertArea[part] > 0) {
            faces.add(new FaceHeat(solids.name(part), Side.PLUS_Z, Role.TEST_SURFACE, insertArea[part], toSurface));
        }
        for (Side side : Side.values()) {
            double area = survey.exposedArea(part, side) - (side == Side.PLUS_Z ? insertArea[part] : 0);
            double heat = leaving[part][side.index()];
            Role role = role(part, side);
            if (area > 1e-9 * insertArea[part]) {
                faces.add(new FaceHeat(solids.name(part), side, role, area, heat));
            }
            switch (role) {
                case HEATED -> power -= heat;
                case TEST_SURFACE -> toSurface += heat;
                case LOSS, ADIABATIC -> lost += heat;
            }
        }

        return new PartHeat(
                solids.name(part),
                solids.part(part).material(),
                survey.volume(part),
                power,
                toSurface,
                lost,
                MapArithmetic.total(crossing[part]),
                range.lowest(),
                range.highest(),
                range.hottestPoint());
    }

    private Role role(int part, Side side) {
        Condition condition = solids.condition(part, side);
        if (condition instanceof Condition.Flux) {
            return Role.HEATED;
        }
        if (model.plan().solids().isSurface(part, side)) {
            return Role.TEST_SURFACE;
        }
        return condition == null && leaving[part][side.index()] == 0 ? Role.ADIABATIC : Role.LOSS;
    }

    private List<InterfaceHeat> interfaces() {
        List<InterfaceHeat> interfaces = new ArrayList<>();
        for (int first = 0; first < solids.count(); first++) {
            for (int second = first + 1; second < solids.count(); second++) {
                double heat = crossing[first][second];
                double area = survey.sharedArea(first, second);
                if (area > 0) {
                    interfaces.add(new InterfaceHeat(
                            solids.name(heat < 0 ? second : first),
                            solids.name(heat < 0 ? first : second),
                            area,
                            Math.abs(heat)));
                }
            }
        }
        return interfaces;
    }
}
