package org.spraycool.study.compare.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.study.compare.HeaterUse;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.compare.Measurement;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.invert.FluxEstimate;
import org.spraycool.study.invert.input.InversionOptions.Inverted;

/** Reads a comparison's maps, and keeps a record of how each was understood. Bad input is an {@link InputException}. */
final class MapFiles {
    /** Runs that span more cells than this were placed in the wrong unit. */
    private static final double MOST_CELLS = 1e6;

    final List<MapSource> sources = new ArrayList<>();
    final List<ResultWarning> warnings = new ArrayList<>();
    private final SensorArray array;
    private final Placement placement;

    /** The measured maps as one. */
    record Measured(Measurand measurand, Measurement map) {}

    /** {@code surface} is the test surface, if the array lies on a block. */
    MapFiles(SensorArray array, Optional<Outline> surface, Mask mask) {
        this.array = array;
        placement = new Placement(array, surface, mask);
    }

    /** Reads, places, masks and stitches one or more files, given what the options say about each by its index. */
    Measured measured(List<Path> files, IntFunction<MapMetadata> described) {
        List<SteadyMap> runs = IntStream.range(0, files.size())
                .mapToObj(file -> read(files.get(file), described.apply(file)))
                .flatMap(List::stream)
                .toList();
        Measurand measurand = runs.get(0).sheet().measurand();
        List<Measurement> placed = new ArrayList<>();
        for (SteadyMap run : runs) {
            MapSheet sheet = run.sheet();
            MapCase.requireAlike(measurand, sheet.measurand(), sheet.place());
            PlaneGrid grid = placement.grid(sheet, home(sheet, placed.size(), runs.size()));
            Measurement measurement = placement.measurement(run, grid, runs.size() == 1);
            add(run, grid, measurement, placed);
            warnings.addAll(Placement.suspects(sheet, measurement));
        }
        return new Measured(measurand, Measurement.stitch(placed));
    }

    /** Averages the heat flux that a picture gave over the heaters. */
    Measured measured(Inverted picture) {
        warnings.addAll(picture.map().warnings());
        sources.add(picture.source());
        FluxEstimate surface = picture.map().surface();
        Measurement means = placement.averaged(
                new LocalMap(picture.map().grid(), surface.flux()),
                Optional.of(surface.temperature()),
                array.grid(),
                placement.mask().on(array),
                Place.of(picture.source().file()));
        return new Measured(
                new Measurand(MapQuantity.HEAT_FLUX, Measurand.HReference.INLET), Measurement.stitch(List.of(means)));
    }

    /** Reads a map of impact pressure, which keeps its own pitch. */
    LocalMap pressure(Path file, MapMetadata facts) {
        List<Measurement> placed = new ArrayList<>();
        for (SteadyMap run : read(file, facts.add(MapMetadata.Key.QUANTITY, "pressure", Place.of("--pressure")))) {
            PlaneGrid grid = placement.grid(run.sheet(), Shift.centreOf(array.grid()));
            placement.requireWholePressure(run, grid);
            if (Arrays.stream(run.values()).noneMatch(value -> value > 0)) {
                throw run.sheet()
                        .error("no pressure in the map is above zero", "Give the pressure above the chamber's.");
            }
            List<HeaterUse> all = Collections.nCopies(grid.size(), HeaterUse.COMPARED);
            add(run, grid, Measurement.of(new LocalMap(grid, run.values()), all, Optional.empty()), placed);
        }
        return (placed.size() == 1 ? placed.get(0) : Measurement.stitch(placed)).map();
    }

    private List<SteadyMap> read(Path file, MapMetadata facts) {
        facts.array = Optional.of(array);
        List<SteadyMap> runs = MapSheet.read(file, facts, SteadyMap::of);
        warnings.addAll(facts.warnings);
        return runs;
    }

    /** As many runs as the case has positions are taken in their order. */
    private Shift home(MapSheet sheet, int run, int runs) {
        int positions = array.positions().size();
        boolean unplaced =
                sheet.cells().grid().isEmpty() && sheet.facts().offset().isEmpty();
        Optional<SensorArray> heaters = placement.shapedAs(sheet);
        if (runs != positions && unplaced && heaters.orElse(array).positions().size() < positions) {
            throw sheet.error(
                    "the case has " + positions + " positions, and nothing says at which this map was taken",
                    "Give one map for each position, in their order, or give this map's --offset.");
        }
        return Shift.centreOf((runs == positions ? array.at(run) : array).grid());
    }

    /** Adds a run to the earlier ones, if it can be stitched to them. */
    private void add(SteadyMap run, PlaneGrid read, Measurement measurement, List<Measurement> earlier) {
        MapSheet sheet = run.sheet();
        for (Measurement other : earlier) {
            Shift apart = Shift.centreOf(measurement.map().grid())
                    .minus(Shift.centreOf(other.map().grid()));
            if (apart.length() < array.pitch() / 2 && sheet.facts().offset().isEmpty()) {
                throw sheet.error(
                        "this map lies on top of an earlier one",
                        "Say where each was taken, with one --offset for each --measured or a line such as '# offset: 2.1"
                                + " mm, -2.1 mm'. Runs with the same stated offset are averaged.");
            }
            double cells = (Math.abs(apart.x()) / array.pitch() + array.columns())
                    * (Math.abs(apart.y()) / array.pitch() + array.rows());
            if (!other.alignsWith(measurement) || cells > MOST_CELLS) {
                throw sheet.error(
                        "this map lies " + UnitText.point(apart.x(), apart.y()) + " from an earlier one, which is "
                                + (cells > MOST_CELLS ? "too far" : "not a whole number of pitches"),
                        "Check the offsets. Runs whose heaters do not coincide must be compared one at a time.");
            }
        }
        earlier.add(measurement);
        sources.add(MapSource.of(sheet, run.values(), read));
    }
}
