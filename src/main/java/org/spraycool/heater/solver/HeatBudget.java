package org.spraycool.heater.solver;

import java.util.List;
import org.spraycool.base.Vector3;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.material.Material;

/** Where the heat goes. Heats are in watts, areas in m² and temperatures in kelvin. Hidden parts are left out. */
public record HeatBudget(List<PartHeat> parts, List<FaceHeat> faces, List<InterfaceHeat> interfaces) {

    /** What an exposed face does in the heat balance. */
    public enum Role {
        TEST_SURFACE,
        /** An imposed flux, which counts toward the power. */
        HEATED,
        LOSS,
        ADIABATIC
    }

    /**
     * One part. In a steady state, {@code power = toSurface + lost + toOtherParts}.
     *
     * @param power its own power and the fluxes imposed on it
     * @param maxTemperature the hottest point's, faces and interfaces included
     */
    public record PartHeat(
            String name,
            Material material,
            double volume,
            double power,
            double toSurface,
            double lost,
            double toOtherParts,
            double minTemperature,
            double maxTemperature,
            Vector3 hottestPoint) {}

    /** The exposed share of one side of a part; {@code heat} is what leaves through it. */
    public record FaceHeat(String part, Side side, Role role, double area, double heat) {}

    /** Two parts that touch; {@code heat} is the net flow from the first to the second, and not negative. */
    public record InterfaceHeat(String from, String to, double area, double heat) {}
}
