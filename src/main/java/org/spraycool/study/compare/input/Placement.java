package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.UnitText;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArray.Site;
import org.spraycool.study.compare.HeaterUse;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.Measurement;
import org.spraycool.study.compare.Shift;
import org.spraycool.study.compare.input.MapMetadata.Key;

/** Lays a map on the wall, and then on the heaters. */
record Placement(SensorArray array, Optional<Outline> surface, Mask mask) {
    /** The relative difference within which a map's pitch is the heaters'. */
    private static final double SAME_PITCH = 0.01;

    /** A reading under this share of all four of its neighbours' looks like a dead heater's. */
    private static final double SUSPECT = 0.05;

    private static final int MOST_LISTED = 8;

    /** Where the sheet lies. A matrix with no offset is centred on {@code home}. */
    PlaneGrid grid(MapSheet sheet, Shift home) {
        PlaneGrid grid = sheet.grid(home, () -> {
            double pitch = heaters(sheet).pitch();
            return new Shift(pitch, pitch);
        });
        Shift centre = Shift.centreOf(grid);
        Shift back = home.minus(centre);
        if (sheet.facts().offset().isEmpty()
                && back.length() > array.pitch()
                && array.positions().stream()
                        .noneMatch(at -> new Shift(at.x(), at.y()).minus(centre).length() < array.pitch())
                && Math.abs(grid.xEdges()[0]) < 0.6 * grid.width(0)
                && Math.abs(grid.yEdges()[0]) < 0.6 * grid.height(0)) {
            String offset = UnitText.millimetres(back.x()) + " mm, " + UnitText.millimetres(back.y()) + " mm";
            throw sheet.error(
                    "x and y seem to be counted from the map's corner, but the case counts them from the face's centre",
                    "Give " + sheet.facts().optionFor(Key.OFFSET) + "=\"" + offset
                            + "\" to centre the map, or \"0 mm, 0 mm\" if they are right.");
        }
        return grid;
    }

    /** The array at one position, or else at all of them, if it has the sheet's shape. */
    Optional<SensorArray> shapedAs(MapSheet sheet) {
        return Stream.of(array.at(0), array)
                .filter(heaters -> sheet.cells().rows() == heaters.grid().rows()
                        && sheet.cells().columns() == heaters.grid().columns())
                .findFirst();
    }

    private SensorArray heaters(MapSheet sheet) {
        MapCells cells = sheet.cells();
        MapMetadata facts = sheet.facts();
        String stitched = ", or " + array.grid().rows() + " of " + array.grid().columns() + " stitched";
        String problem = "the map has the wrong shape: " + cells.rows() + " rows of " + cells.columns()
                + ", where the array has " + array.rows() + " rows of " + array.columns()
                + (array.positions().size() > 1 ? stitched : "");
        String advice = "Write NaN for each heater without a reading, also along an edge, or correct sensor_array."
                + " Give " + facts.optionFor(Key.ORIENTATION) + " +y+x if a matrix is transposed, or "
                + facts.optionFor(Key.PITCH) + " if it has a pitch of its own.";
        return shapedAs(sheet).orElseThrow(() -> sheet.error(problem, advice));
    }

    private boolean hasHeaterPitch(PlaneGrid grid) {
        return IntStream.range(0, grid.size())
                .allMatch(cell -> Math.abs(grid.width(cell) / array.pitch() - 1) < SAME_PITCH
                        && Math.abs(grid.height(cell) / array.pitch() - 1) < SAME_PITCH);
    }

    /**
     * The map on the heaters, masked.
     *
     * @param alone whether it is the only run; a finer map then lies on the case's array, and otherwise on an array
     *     centred on it
     */
    Measurement measurement(SteadyMap run, PlaneGrid grid, boolean alone) {
        if (hasHeaterPitch(grid)) {
            SensorArray heaters = heaters(run.sheet());
            PlaneGrid target = centredOn(heaters, grid);
            List<HeaterUse> use = mask.on(heaters);
            // On a stitched map a hole is masked where it lies, since it is not known whose it is.
            List<Site> holes =
                    holes(run, target, cell -> use.get(cell) == HeaterUse.COMPARED && isOnSurface(target, cell));
            for (int cell = 0; cell < use.size(); cell++) {
                if (use.get(cell) == HeaterUse.COMPARED) {
                    use.set(cell, mask.use(site(target, cell), holes));
                }
            }
            return Measurement.of(new LocalMap(target, run.values()), use, run.temperature());
        }
        PlaneGrid target = alone ? array.grid() : centredOn(array.at(0), grid);
        List<HeaterUse> use = mask.on(alone ? array : array.at(0));
        Place place = run.sheet().place();
        Measurement means = averaged(new LocalMap(grid, run.values()), run.temperature(), target, use, place);
        double[] compared = MapArithmetic.of(use.size(), cell -> use.get(cell) == HeaterUse.COMPARED ? 1 : 0);
        double[] needed = new LocalMap(target, compared).meansOn(grid);
        holes(run, grid, cell -> needed[cell] > 0.5);
        return means;
    }

    /** The means of a finer map and of its temperatures over each heater. */
    Measurement averaged(
            LocalMap map, Optional<double[]> temperature, PlaneGrid heaters, List<HeaterUse> use, Place place) {
        PlaneGrid grid = map.grid();
        double finest =
                StatUtils.min(MapArithmetic.of(grid.size(), cell -> Math.max(grid.width(cell), grid.height(cell))));
        if (finest > (1 + SAME_PITCH) * array.pitch()) {
            throw place.error(
                    "the map's pitch, " + UnitText.millimetres(finest) + " mm, is coarser than the heaters', "
                            + UnitText.millimetres(array.pitch()) + " mm",
                    "Check its unit of length, or give sensor_array the map's pitch.");
        }
        return Measurement.of(
                new LocalMap(heaters, map.meansOn(heaters)),
                use,
                temperature.map(wall -> new LocalMap(grid, wall).meansOn(heaters)));
    }

    private static PlaneGrid centredOn(SensorArray heaters, PlaneGrid map) {
        return Shift.centreOf(map).minus(Shift.centreOf(heaters.grid())).move(heaters.grid());
    }

    private static Site site(PlaneGrid grid, int cell) {
        return new Site(cell / grid.columns(), cell % grid.columns());
    }

    private boolean isOnSurface(PlaneGrid grid, int cell) {
        return surface.isEmpty() || surface.get().covers(grid.inner(cell, 0.98));
    }

    /** A pressure map may lack the heaters that the array lacks, if it has the array's shape. */
    void requireWholePressure(SteadyMap run, PlaneGrid grid) {
        Optional<List<HeaterUse>> use =
                shapedAs(run.sheet()).filter(heaters -> hasHeaterPitch(grid)).map(mask::on);
        holes(run, grid, cell -> use.isEmpty() || use.get().get(cell) == HeaterUse.COMPARED);
    }

    /** The cells that need a reading and have none. They are refused unless gaps are masked. */
    private List<Site> holes(SteadyMap run, PlaneGrid grid, IntPredicate needed) {
        int[] entries = run.sheet().cells().entry();
        int[] holes = MapArithmetic.indices(
                grid.size(),
                cell -> Double.isNaN(run.values()[cell]) && needed.test(cell) && entries[cell] != MapCells.OUTSIDE);
        List<Site> sites =
                Arrays.stream(holes).mapToObj(cell -> site(grid, cell)).toList();
        if (holes.length == 0 || mask.gaps()) {
            return sites;
        }
        String where = hasHeaterPitch(grid)
                ? "that no dead heater explains, at " + listed(sites)
                : "at " + UnitText.point(grid.centreX(holes[0]), grid.centreY(holes[0])) + ", of " + holes.length
                        + " in all";
        // Only at one position are the map's rows and columns the array's.
        String dead = hasHeaterPitch(grid) && array.positions().size() == 1
                ? " or with --dead " + sites.get(0).row() + "," + sites.get(0).column()
                : "";
        Place place = run.sheet().places().apply(entries[holes[0]]);
        throw place.error(
                "the map has a hole " + where,
                "Declare a dead heater in sensor_array.dead" + dead + ", or give --mask-gaps to leave out every"
                        + " heater that is not covered. If it is declared, check the orientation. If the array has no"
                        + " corner heaters, set sensor_array.corners to false.");
    }

    private static String listed(List<Site> sites) {
        return sites.stream()
                .limit(MOST_LISTED)
                .map(site -> "(" + site.row() + ", " + site.column() + ")")
                .collect(Collectors.joining(", ", "(row, column) ", sites.size() > MOST_LISTED ? " and more" : ""));
    }

    /** Loggers often write 0 for a dead heater. */
    static List<ResultWarning> suspects(MapSheet sheet, Measurement run) {
        double[] values = run.map().values();
        int columns = run.map().grid().columns();
        double peak = MapArithmetic.statistics(values).getMax();
        List<Site> suspects = IntStream.range(columns, values.length - columns)
                .filter(cell -> cell % columns > 0 && cell % columns < columns - 1)
                .filter(cell -> IntStream.of(cell - 1, cell + 1, cell - columns, cell + columns)
                        .allMatch(next -> values[next] > SUSPECT * peak && values[cell] < SUSPECT * values[next]))
                .mapToObj(cell -> site(run.map().grid(), cell))
                .toList();
        String finding = sheet.place().source() + " reads almost nothing at " + listed(suspects)
                + ", among neighbours that read much more.";
        String advice = "If the heater is dead, declare it with --dead.";
        return suspects.isEmpty() ? List.of() : List.of(new ResultWarning(WarningKind.SUSPECT_HEATER, finding, advice));
    }
}
