package org.spraycool.heater.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Vector3;
import org.spraycool.heater.Condition;
import org.spraycool.heater.Heater;
import org.spraycool.heater.HeaterModel;
import org.spraycool.heater.Part;
import org.spraycool.heater.geometry.Solids;
import org.spraycool.heater.grid.Patch;
import org.spraycool.heater.grid.PointInterpolation;
import org.spraycool.heater.power.Heating;
import org.spraycool.heater.power.MappedPart;
import org.spraycool.heater.power.MappedPart.BlockHeat;
import org.spraycool.heater.solver.HeatBudget.FaceHeat;

/** An immutable solution of the heater. Heats are in watts and temperatures in kelvin. */
public final class HeaterState {
    /**
     * Flows that a smaller temperature difference would drive are rounding error, and are not used to scale the
     * imbalance.
     */
    private static final double LEAST_DRIVE = 1e-4;

    private static final int ALL_PARTS = -1;

    /** What a probe reads. */
    public record ProbeReading(String name, double temperature) {}

    /** One of the test surfaces: its area in m², its mean flux in W/m², and its temperatures. */
    public record SurfaceHeat(
            String part, double area, double meanFlux, double meanTemperature, double maxTemperature) {}

    final HeaterModel model;
    private final Heating heating;
    private final double loadScale;
    private final Flows flows;
    final double[] faceTemperatures;
    private final List<ProbeReading> probes = new ArrayList<>();
    private final SurfaceHeat wholeSurface;
    private double toSurface;
    private double lost;
    private final double stored;
    private final double conductance;
    private final int iterations;

    /** These are found when they are first asked for: a fit reads only the probes and the faces of most of its states. */
    private @Nullable List<PartRange> ranges;

    private @Nullable HeatBudget budget;

    HeaterState(
            HeaterModel model,
            Heating heating,
            Flows flows,
            Boundary boundary,
            double loadScale,
            double stored,
            int iterations) {
        this.model = model;
        this.heating = heating;
        this.loadScale = loadScale;
        this.flows = flows;
        this.stored = stored;
        this.iterations = iterations;
        faceTemperatures = new double[flows.fluxes().length];
        for (int patch = 0; patch < faceTemperatures.length; patch++) {
            addPatch(patch, boundary);
        }
        for (int index = 0; index < model.probes().size(); index++) {
            probes.add(new ProbeReading(
                    model.heater().probes().get(index).name(),
                    model.probes().get(index).temperature(flows)));
        }
        wholeSurface = surfaceOf("", ALL_PARTS);
        conductance = boundary.conductance();
    }

    private void addPatch(int index, Boundary boundary) {
        Patch patch = model.network().patches()[index];
        faceTemperatures[index] = boundary.faceTemperature(index, flows.fluxes()[index], flows.field());
        double heat = patch.condition() instanceof Condition.Flux ? 0 : flows.fluxes()[index] * patch.area();
        if (model.surface().contains(patch)) {
            toSurface += heat;
        } else {
            lost += heat;
        }
    }

    public Heater heater() {
        return model.heater();
    }

    public int cells() {
        return model.cells();
    }

    /** The solver's iterations, in all its solves up to this state. */
    public int iterations() {
        return iterations;
    }

    /** The parts' powers and the imposed fluxes together. */
    public double power() {
        return loadScale * heating.power();
    }

    /** The heat that leaves through the test surface. */
    public double toSurface() {
        return toSurface;
    }

    /** The net heat that leaves through all other faces without an imposed flux. */
    public double lost() {
        return lost;
    }

    /** The rate at which a transient stores heat. */
    public double stored() {
        return stored;
    }

    /** The heat that is unaccounted for, as a fraction of the power or of the largest flow through a face. */
    public double imbalance() {
        double scale = Math.max(Math.max(Math.abs(power()), Math.abs(stored)), LEAST_DRIVE * conductance);
        for (FaceHeat face : budget().faces()) {
            scale = Math.max(scale, Math.abs(face.heat()));
        }
        return scale > 0 ? Math.abs(power() - toSurface() - lost() - stored) / scale : 0;
    }

    /** The hottest point's temperature, faces included. */
    public double maxTemperature() {
        return ranges().stream().mapToDouble(PartRange::highest).max().orElseThrow();
    }

    /** In the case's order. */
    public List<ProbeReading> probes() {
        return List.copyOf(probes);
    }

    /** The temperature at any point; throws {@link IllegalArgumentException} outside the heater. */
    public double temperatureAt(Vector3 point) {
        return new PointInterpolation(model.network(), point).temperature(flows);
    }

    /** The part at a point, as a probe there would find it: on an interface, the later part. Empty outside. */
    public Optional<Part> partAt(Vector3 point) {
        Solids solids = model.network().solids();
        int part = PointInterpolation.partAt(solids, point);
        return part == Solids.OUTSIDE ? Optional.empty() : Optional.of(solids.part(part));
    }

    /** The temperatures of each part that is not hidden. */
    public synchronized List<PartRange> ranges() {
        if (ranges == null) {
            Extremes extremes = new Extremes(flows, faceTemperatures);
            for (int index = 0; index < probes.size(); index++) {
                double[] at = heater().probes().get(index).at().array();
                extremes.include(
                        model.probes().get(index).part(), probes.get(index).temperature(), at);
            }
            ranges = extremes.ranges();
        }
        return ranges;
    }

    public synchronized HeatBudget budget() {
        if (budget == null) {
            budget = new HeatAccounting(model, flows).budget(heating, loadScale, ranges());
        }
        return budget;
    }

    /** The model's warnings, and those about the temperatures reached. */
    public List<ResultWarning> warnings() {
        return RangeWarnings.of(this, ranges(), stored != 0);
    }

    /** Whether the heater names a test surface. Without one its area is 0, and its temperatures are NaN. */
    public boolean hasSurface() {
        return heater().hasSurface();
    }

    public PlaneGrid surfaceGrid() {
        return model.surfaceGrid();
    }

    /** The true area of test surface in each surface cell. */
    public double[] surfaceAreas() {
        return model.surfaceAreas();
    }

    /** Each surface cell's face temperature; NaN off the surface. */
    public double[] surfaceTemperatures() {
        return Arrays.copyOf(onWall(faceTemperatures), surfaceGrid().size());
    }

    /** The flux that leaves each surface cell, in W/m²; NaN off the surface. */
    public double[] surfaceFluxes() {
        return Arrays.copyOf(onWall(flows.fluxes()), surfaceGrid().size());
    }

    /** The temperature of each face of the {@link WettedWall}; NaN for one without area. */
    public double[] wallTemperatures() {
        return onWall(faceTemperatures);
    }

    /** The flux that leaves each, in W/m². */
    public double[] wallFluxes() {
        return onWall(flows.fluxes());
    }

    public double surfaceArea() {
        return wholeSurface.area();
    }

    public double meanSurfaceTemperature() {
        return wholeSurface.meanTemperature();
    }

    /** In W/m². */
    public double meanSurfaceFlux() {
        return wholeSurface.meanFlux();
    }

    public double maxSurfaceTemperature() {
        return hasSurface() ? wholeSurface.maxTemperature() : Double.NaN;
    }

    /** Each test surface, in the case's order. */
    public List<SurfaceHeat> surfaces() {
        return heater().surfaces().stream()
                .map(name -> surfaceOf(name, heater().indexOf(name)))
                .toList();
    }

    private SurfaceHeat surfaceOf(String name, int part) {
        double area = 0;
        double heat = 0;
        double sum = 0;
        double hottest = Double.NEGATIVE_INFINITY;
        for (int index : model.wall().surfacePatches()) {
            Patch patch = model.network().patches()[index];
            boolean insert = !model.plan().solids().isSurface(patch.part(), patch.side());
            if (part == ALL_PARTS
                    || patch.part() == part
                    || (insert && name.equals(heater().surfaceNear(patch.at()[0], patch.at()[1])))) {
                area += patch.area();
                heat += patch.area() * flows.fluxes()[index];
                sum += patch.area() * faceTemperatures[index];
                hottest = Math.max(hottest, faceTemperatures[index]);
            }
        }
        return new SurfaceHeat(name, area, heat / area, sum / area, hottest);
    }

    /** The named blocks of the floorplans. */
    public List<BlockHeat> blocks() {
        return heating.blocks(loadScale, flows.field(), false);
    }

    /** The blocks of the floorplans and the cells of the power maps. */
    public List<BlockHeat> blocksAndCells() {
        return heating.blocks(loadScale, flows.field(), true);
    }

    /** Each part that has a power map or a floorplan, seen from above. */
    public List<MappedPart.Plan> plans() {
        return heating.plans(loadScale, flows.field());
    }

    /** A fresh copy of the whole field. */
    public TemperatureField field() {
        double[] temperatures = flows.field().clone();
        int[] parts = new int[temperatures.length];
        for (int cell = 0; cell < parts.length; cell++) {
            parts[cell] = model.network().nodes().owner(cell);
            if (parts[cell] == Solids.OUTSIDE) {
                temperatures[cell] = Double.NaN;
            }
        }
        double[][] edges = model.network().grid().edges();
        return new TemperatureField(edges[0].clone(), edges[1].clone(), edges[2].clone(), temperatures, parts);
    }

    private double[] onWall(double[] byPatch) {
        double[] areas = model.wall().areas();
        double[] map = new double[areas.length];
        model.wall().average(patch -> byPatch[patch], map);
        Arrays.setAll(map, cell -> areas[cell] > 0 ? map[cell] : Double.NaN);
        return map;
    }
}
