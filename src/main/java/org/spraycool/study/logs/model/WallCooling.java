package org.spraycool.study.logs.model;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.spraycool.base.MapArithmetic;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.HeaterPlan;
import org.spraycool.heater.Wetting;
import org.spraycool.heater.grid.Patch;
import org.spraycool.simulation.result.Result;
import org.spraycool.simulation.result.WettedFace;

/**
 * A linear stand-in for whatever cools a rig: one h on the test surface, toward a sink of any temperature.
 *
 * @param h W/(m² K); absent if the face at z = 0 is like any other
 * @param runOff absent without a spray
 */
public record WallCooling(OptionalDouble h, Optional<RunOff> runOff) {
    public static final WallCooling DRY = new WallCooling(OptionalDouble.empty(), Optional.empty());

    /** Of natural convection, and of black radiation, near room temperature, W/(m² K). */
    private static final double STILL_AIR = 6;

    /** The liquid beside the test surface: the parts that it wets, its mean h on them, and its temperature in K. */
    public record RunOff(Set<String> parts, double h, double temperature) {
        /** As a solved case has it. Each face counts by its heat: far from the rim, it is only as warm as the used liquid. */
        public static RunOff of(Result sprayed, double liquid) {
            Set<String> parts = new HashSet<>();
            double heat = 0;
            double excess = 0;
            for (WettedFace face : sprayed.surface().orElseThrow().wetted()) {
                if (!face.onTestSurface()) {
                    sprayed.heater().orElseThrow().partAt(face.centre()).ifPresent(part -> parts.add(part.name()));
                    double flux = Math.max(0, face.toLiquid());
                    heat += face.area() * flux * flux;
                    excess += face.area() * flux * (face.temperature() - liquid);
                }
            }
            return new RunOff(parts, usableH(heat, excess), liquid);
        }

        /** Whether one can stand for the other. The heat goes as the logarithm of h. */
        public boolean isLike(RunOff other) {
            return parts.equals(other.parts)
                    && Math.abs(Math.log(h / other.h)) < 1
                    && Math.abs(temperature - other.temperature) < 1;
        }
    }

    /** The h to solve with for a surface that carries a flux at an excess over its liquid, W/(m² K). */
    public static double usableH(double flux, double excess) {
        double h = flux / excess;
        return h > 0 ? Math.max(100, Math.min(1e6, h)) : 1e4;
    }

    HeaterPlan plan(Heater heater) {
        return HeaterPlan.of(heater, wetting());
    }

    Wetting wetting() {
        return h.isEmpty() ? Wetting.NONE : runOff.isPresent() ? Wetting.SPRAY : Wetting.OUTLINE;
    }

    double[] coefficients(HeaterModel model) {
        return MapArithmetic.of(
                model.wall().areas().length, face -> on(model, face, 0).h());
    }

    double[] offsets(HeaterModel model, double sink) {
        return MapArithmetic.of(model.wall().areas().length, face -> {
            Condition.Surroundings own = on(model, face, sink);
            return -own.h() * own.ambient();
        });
    }

    private Condition.Surroundings on(HeaterModel model, int face, double sink) {
        Patch beside = model.wall().beside(face).orElse(null);
        if (beside == null || runOff.isEmpty()) {
            return Condition.Surroundings.fixed(h.orElse(0), sink);
        } else if (runOff.get().parts().contains(model.network().solids().name(beside.part()))) {
            return Condition.Surroundings.fixed(runOff.get().h(), runOff.get().temperature());
        }
        Condition.Surroundings room = model.heater().outside().orElse(Condition.Surroundings.fixed(0, sink));
        return Condition.Surroundings.fixed(
                room.h() + STILL_AIR * ((room.naturalConvection() ? 1 : 0) + room.emissivity()), room.ambient());
    }
}
