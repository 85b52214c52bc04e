package org.spraycool.spray;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.Progress;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.fluid.Coolant;
import org.spraycool.spray.analytic.AnalyticFlux;
import org.spraycool.spray.flight.DropHeating;
import org.spraycool.spray.flight.Medium;
import org.spraycool.spray.nozzle.Emitter;
import org.spraycool.spray.nozzle.Nozzle;
import org.spraycool.spray.nozzle.NozzleResolver;

/** Checks the nozzles of a case, and places them. */
public final class SprayResolver {
    private static final int PILOT_PARCELS = 4096;

    /** A spray aimed past the surface still counts if gravity brings this much of it down there. */
    private static final double LEAST_CAPTURED = 0.01;

    private SprayResolver() {}

    /**
     * Checks the input and works out each nozzle's position, drop size and speed.
     *
     * @param surface the test surface; if empty, the whole plane z = 0 captures the spray
     * @throws InvalidCaseException if a value has no meaning, or a nozzle misses the surface
     */
    public static Spray resolve(List<Nozzle> nozzles, Droplets droplets, Coolant coolant, Optional<Outline> surface) {
        return resolve(nozzles, droplets, coolant, surface, Optional.empty());
    }

    /** The same among obstacles. A nozzle must then hit only the rig, since its film may still reach the test surface. */
    public static Spray resolve(
            List<Nozzle> nozzles,
            Droplets droplets,
            Coolant coolant,
            Optional<Outline> surface,
            Optional<Obstacles> obstacles) {
        require(!nozzles.isEmpty(), "nozzles", "there is no nozzle to spray with", "Add one.");
        requireGasToAct(droplets);
        Medium medium = Medium.of(droplets, coolant);
        List<Emitter> emitters = new ArrayList<>();
        List<ResultWarning> warnings = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Nozzle nozzle : nozzles) {
            String key = "nozzles." + emitters.size();
            List<ResultWarning> own = new ArrayList<>();
            emitters.add(new NozzleResolver(nozzle, key, medium, own).resolve(surface));
            // Give one warning for all the copies of a pattern.
            own.stream()
                    .filter(warning -> seen.add(warning.message().replace(key, "")))
                    .forEach(warnings::add);
        }
        Optional<DropHeating> heating = droplets.evaporation().map(gas -> new DropHeating(gas, coolant, medium));
        if (heating.isPresent()) {
            double reynolds = 0;
            for (Emitter emitter : emitters) {
                reynolds = Math.max(reynolds, medium.inverseViscosity() * emitter.sauterDiameter() * emitter.speed());
            }
            DropHeating.REYNOLDS_RANGE.check("Ranz-Marshall", reynolds).ifPresent(warnings::add);
        }
        if (droplets.entrainment() && !nozzles.stream().allMatch(SprayResolver::makesRoundJet)) {
            warnings.add(new ResultWarning(
                    WarningKind.OUT_OF_RANGE,
                    "The entrainment model is used outside its range (cones of up to 90 deg): it takes the"
                            + " gas to be a slender round jet.",
                    "Compare the result with entrainment off."));
        }
        surface.flatMap(outline -> missingAxes(emitters, outline)).ifPresent(warnings::add);
        Spray spray = new Spray(emitters, droplets, coolant, medium, heating, surface, obstacles, warnings);
        for (int n = 0; n < emitters.size(); n++) {
            require(
                    reachesSurface(spray, emitters.get(n)),
                    "nozzles." + n + ".position",
                    "the spray of this nozzle misses the surface",
                    "Give it a standoff and an aim point on the surface. At azimuth 0 an inclined spray travels toward +x,"
                            + " so its nozzle belongs at negative x.");
        }
        return spray;
    }

    /** Entrainment and evaporation need a gas that the drops feel. */
    private static void requireGasToAct(Droplets droplets) {
        boolean drag = droplets.drag() != Droplets.Drag.NONE;
        require(
                drag || !droplets.entrainment(),
                "droplets.entrainment",
                "drops without drag cannot drag the gas along",
                "Use drag: sphere, or turn entrainment off.");
        if (droplets.evaporation().isPresent()) {
            String key = "droplets.evaporation";
            require(drag, key, "drops without drag do not feel the gas", "Use drag: sphere, or turn evaporation off.");
            require(
                    !(droplets.gas() instanceof Gas.Vapour),
                    key,
                    "evaporation in flight is diffusion into another gas, and this gas is the pure vapour",
                    "Use gas: air, or turn evaporation off.");
        }
    }

    private static boolean makesRoundJet(Nozzle nozzle) {
        return nozzle.type() != Nozzle.Type.FLAT_FAN && nozzle.coneAngle() <= Math.PI / 2 + 1e-9;
    }

    /** A nozzle may be aimed at a hole or between several surfaces, so only the disc or rectangle round them counts. */
    private static Optional<ResultWarning> missingAxes(List<Emitter> emitters, Outline surface) {
        Outline target = surface.isDisc()
                ? Outline.disc(surface.centreX(), surface.centreY(), surface.radius())
                : Outline.around(surface.pieces());
        List<Emitter> missing = emitters.stream()
                .filter(emitter -> emitter.aimPoint()
                        .filter(aim -> target.contains(aim.x(), aim.y()))
                        .isEmpty())
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String where = missing.get(0)
                .aimPoint()
                .map(aim -> "meets z = 0 at (" + Text.significant(1e3 * aim.x(), 3) + ", "
                        + Text.significant(1e3 * aim.y(), 3) + ") mm, off the test surface")
                .orElse("does not point at the test surface");
        return Optional.of(new ResultWarning(
                WarningKind.AXIS_MISSES,
                "The axis of nozzles." + emitters.indexOf(missing.get(0)) + " " + where
                        + (missing.size() > 1 ? "; " + missing.size() + " nozzles miss in all" : "")
                        + ". A nozzle with a 'position' turns where it stands.",
                "To keep it aimed as it tilts, give 'standoff' instead."));
    }

    private static boolean reachesSurface(Spray spray, Emitter emitter) {
        Optional<Outline> surface = spray.obstacles().map(Obstacles::bounds).or(spray::surface);
        if (surface.isEmpty()
                || emitter.nozzle().position().isEmpty()
                || AnalyticFlux.reaches(emitter, surface.get())) {
            return true;
        }
        Spray pilot = new Spray(
                List.of(emitter),
                spray.droplets().withParcels(PILOT_PARCELS),
                spray.coolant(),
                spray.medium(),
                spray.heating(),
                surface,
                Optional.empty(),
                List.of());
        try (Workers workers = Workers.of(1)) {
            return Tracker.track(pilot, List.of(), workers, Progress.NONE).capturedFraction() >= LEAST_CAPTURED;
        }
    }
}
