package org.spraycool.heater;

import static org.spraycool.base.InvalidCaseException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.heater.geometry.CurvedWall;
import org.spraycool.heater.geometry.Shape;
import org.spraycool.heater.geometry.Side;
import org.spraycool.heater.geometry.TestSurface;

/**
 * The heater as a case gives it.
 *
 * @param surfaces the parts whose faces make up the test surface, with any inserts in them; plain conduction needs none
 * @param surfaceSide of those parts: their top at z = 0, or a cylinder's wall
 * @param outside the condition on exposed faces that {@code faces} leaves out; adiabatic if absent
 */
public record Heater(
        List<String> surfaces,
        Side surfaceSide,
        List<Part> parts,
        List<FaceCondition> faces,
        List<Contact> contacts,
        Optional<Condition.Surroundings> outside,
        List<Probe> probes,
        GridSettings grid) {
    private static final String SURFACE_KEY = "heater.surface";

    public boolean hasSurface() {
        return !surfaces.isEmpty();
    }

    /** The test surface's part, for a job that handles only one; throws {@link InvalidCaseException} if there are several. */
    public Optional<String> surface() {
        require(
                surfaces.size() <= 1,
                SURFACE_KEY,
                "this command handles one test surface, and the case lists " + surfaces.size(),
                "Describe one of them in a case of its own.");
        return surfaces.stream().findFirst();
    }

    /** The test surface's part at a point of the plane z = 0, or else the nearest one. */
    public String surfaceNear(double x, double y) {
        // Where parts overlap the later one wins.
        return parts.stream()
                .filter(part -> surfaces.contains(part.name()))
                .reduce((earlier, later) ->
                        later.shape().distanceAtTop(x, y) <= earlier.shape().distanceAtTop(x, y) ? later : earlier)
                .orElseThrow()
                .name();
    }

    /** The place in {@link #parts} of the part with the given name, or -1. */
    public int indexOf(String part) {
        return parts.stream().map(Part::name).toList().indexOf(part);
    }

    /** The shape of the flat test surface; throws {@link InvalidCaseException} if there is no such surface. */
    public Outline outline() {
        require(
                surfaceSide == Side.PLUS_Z,
                SURFACE_KEY,
                "the test surface is a cylinder's wall, and this needs a flat one at z = 0",
                "A round surface serves for 'invert' with a log, and for the constant and table wall models without nozzles.");
        return TestSurface.outline(surfaceParts(), parts);
    }

    /** The test surface, if it is a cylinder's wall. */
    public Optional<CurvedWall> roundSurface() {
        if (surfaceSide != Side.ROUND) {
            return Optional.empty();
        }
        int part = surfaceIndices()[0];
        if (surfaces.size() == 1 && parts.get(part).shape() instanceof Shape.Cylinder cylinder) {
            return Optional.of(new CurvedWall(part, Side.ROUND, cylinder));
        }
        throw new InvalidCaseException(
                SURFACE_KEY,
                "only a single cylinder has a round side that can be the test surface",
                "Name one part that is a 'cylinder', or give the part's name alone for its face at z = 0.");
    }

    /** The test surface as its maps show it: the outline, or a cylinder's wall unrolled. */
    public Outline mappedOutline() {
        return roundSurface().map(CurvedWall::unrolled).orElseGet(this::outline);
    }

    /** The parts' own powers, in watts. */
    public double partsPower() {
        return parts.stream().mapToDouble(Part::power).sum();
    }

    public Heater withGrid(GridSettings changed) {
        return new Heater(surfaces, surfaceSide, parts, faces, contacts, outside, probes, changed);
    }

    public Heater withParts(List<Part> changed) {
        return new Heater(surfaces, surfaceSide, changed, faces, contacts, outside, probes, grid);
    }

    public Heater withFaces(List<FaceCondition> changed) {
        return new Heater(surfaces, surfaceSide, parts, changed, contacts, outside, probes, grid);
    }

    public Heater withProbes(List<Probe> changed) {
        return new Heater(surfaces, surfaceSide, parts, faces, contacts, outside, changed, grid);
    }

    /** The same heater with all its powers and imposed fluxes multiplied by a factor. */
    public Heater scaled(double factor) {
        List<Part> powered = parts.stream()
                .map(part -> part.withPower(factor * part.power()))
                .toList();
        return withParts(powered)
                .withFaces(faces.stream()
                        .map(face -> face.condition() instanceof Condition.Flux load
                                ? new FaceCondition(face.part(), face.side(), new Condition.Flux(factor * load.flux()))
                                : face)
                        .toList());
    }

    /** The same heater with cells smaller by the factor in each direction; below 1 it coarsens. */
    public Heater refined(double factor) {
        return withGrid(grid.refined(factor));
    }

    /** The indices of the parts whose faces make up the test surface, in the case's order. */
    public int[] surfaceIndices() {
        require(hasSurface(), SURFACE_KEY, "the heater has no test surface", "Add 'surface' with " + choice());
        return surfaces.stream()
                .mapToInt(name -> requireIndex(name, SURFACE_KEY))
                .toArray();
    }

    /** Those parts themselves. */
    public List<Part> surfaceParts() {
        return Arrays.stream(surfaceIndices()).mapToObj(parts::get).toList();
    }

    /** The index of the part that the given key names. */
    public int requireIndex(String name, String key) {
        int index = indexOf(name);
        if (index < 0) {
            throw new InvalidCaseException(key, "there is no part named '" + name + "'", "Name " + choice());
        }
        return index;
    }

    private String choice() {
        return parts.stream().map(Part::name).collect(Collectors.joining(", ", "one of: ", "."));
    }
}
