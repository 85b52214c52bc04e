package org.spraycool.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spraycool.base.Celsius;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.solver.HeaterState;
import org.spraycool.simulation.coupling.Neighbours;
import org.spraycool.simulation.coupling.WallFaces;
import org.spraycool.simulation.result.SurfaceResult;
import org.spraycool.simulation.result.WettedFace;
import org.spraycool.wall.law.LinearLaw;
import org.spraycool.wall.law.WallLaw;

/** A heater with its grid built, its spray tracked and its wall model bound: all that its solvers need. */
public final class CoupledProblem {
    public final PreparedCase prepared;
    public final ResolvedCase resolved;
    public final Neighbours neighbours;
    public final HeaterModel model;

    /** Empty if no wall model acts. */
    public final Optional<CooledWall> wall;

    /** The wall's law, or one that does not cool if no wall model acts. */
    public final WallLaw law;

    public final Optional<WallLaw> chfLaw;
    public final WallFaces faces;

    /** Prepares the same case on cells twice as large. */
    public final Supplier<CoupledProblem> coarser;

    CoupledProblem(PreparedCase prepared, Supplier<CoupledProblem> coarser) {
        this.prepared = prepared;
        this.coarser = coarser;
        resolved = prepared.resolved;
        neighbours = prepared.neighbours;
        model = prepared.model.orElseThrow();
        prepared.requireLanding();
        wall = resolved.wall.map(named -> new CooledWall(prepared));
        if (resolved.startsSteady()) {
            wall.ifPresent(CooledWall::requireSteady);
        }
        double[] area = model.wall().areas();
        double[] none = new double[area.length];
        law = wall.isPresent() ? wall.get().law : LinearLaw.uniform(0, Celsius.ROOM_TEMPERATURE, area);
        chfLaw = wall.flatMap(cooled -> cooled.chfLaw);
        // With no wall model the test surface is a face like any other, and the wall has no area.
        faces = wall.isPresent() ? facesOf(model, wall.get()) : new WallFaces(none, none, none, none);
    }

    private static WallFaces facesOf(HeaterModel model, CooledWall wall) {
        HeatedParts heated = new HeatedParts(model.plan());
        double[] area = model.wall().areas();
        double[] critical = area.clone();
        double[] depth = new double[area.length];
        for (int face = model.surfaceGrid().size(); face < area.length; face++) {
            Patch patch = model.wall().beside(face).orElseThrow();
            critical[face] = heated.canBurnOut(patch.part()) && wall.isWet(face) ? area[face] : 0;
            depth[face] = patch.depth();
        }
        return new WallFaces(area, model.surfaceAreas(), critical, depth);
    }

    /** Whether every part can lose heat. */
    public boolean canBeSteady() {
        try {
            model.plan().requireSteady();
            wall.ifPresent(CooledWall::requireSteady);
            return true;
        } catch (InvalidCaseException stranded) {
            return false;
        }
    }

    /** Whether the CHF is that of the case's own wall model, and not of the default one in its place. */
    public boolean lawHasChf() {
        return chfLaw.equals(Optional.of(law));
    }

    /** The test surface of a solved heater, under the law at that moment's flow. */
    public Optional<SurfaceResult> surfaceOf(HeaterState heater, WallLaw acting) {
        if (!heater.hasSurface()) {
            return Optional.empty();
        }
        int cells = heater.surfaceGrid().size();
        return Optional.of(new SurfaceResult(
                heater.surfaceGrid(),
                heater.surfaceAreas(),
                heater.surfaceTemperatures(),
                heater.surfaceFluxes(),
                wall.map(cooled -> acting.state(heater.wallTemperatures()).first(cells)),
                wettedFaces(heater, acting)));
    }

    private List<WettedFace> wettedFaces(HeaterState heater, WallLaw acting) {
        double[] temperature = heater.wallTemperatures();
        double[] flux = heater.wallFluxes();
        return IntStream.range(0, flux.length)
                .filter(face -> faces.area()[face] > 0 && wall.orElseThrow().isWet(face))
                .mapToObj(face -> new WettedFace(
                        face,
                        model.wall().centre(face),
                        model.wall().beside(face).isEmpty(),
                        faces.area()[face],
                        temperature[face],
                        flux[face],
                        flux[face] - acting.toRoom(face, temperature[face])))
                .toList();
    }
}
