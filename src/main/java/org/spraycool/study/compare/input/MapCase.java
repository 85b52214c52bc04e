package org.spraycool.study.compare.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.Outline;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.study.Request;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.MapRequest;
import org.spraycool.study.compare.Measurand;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.input.InversionOptions;
import org.spraycool.study.invert.input.InversionOptions.Inverted;

/** A case, given cells if it had none, and the maps that were read for it. */
public record MapCase(
        CaseDocument document, MapRequest request, List<MapSource> sources, List<ResultWarning> warnings) {
    private static final int CELLS_ACROSS_PLATE = 16;

    /** Reads these files, or inverts the request's picture. With neither, the models are set against one of them. */
    public static MapCase read(Request request, CaseDocument written, List<Path> files, Optional<Path> pressureFile) {
        OptionValues options = request.options();
        Optional<Inverted> picture = options.find(InversionOptions.PICTURE)
                .map(file -> InversionOptions.invert(request, written.toCase(), CaseErrors.DEFAULT));
        boolean bare = (picture.isPresent() || !files.isEmpty())
                && written.toCase().sensorArray().isEmpty()
                && written.toCase().heater().filter(Heater::hasSurface).isPresent();
        CaseDocument document =
                bare ? withCells(written, picture.map(found -> found.map().grid())) : written;
        Case given = document.toCase();
        InvalidCaseException.require(
                given.sensorArray().isPresent(),
                "sensor_array",
                "the case has no sensor_array, whose heaters are the cells on which maps are compared",
                "Add one, as in 'sensor_array: {rows: 10, columns: 10, pitch: 700 um}'.");
        SensorArray array = given.sensorArray().orElseThrow();
        Optional<Outline> surface = request.simulation()
                .check(given)
                .outline()
                .filter(any -> given.heater().isPresent());
        MapFiles reader = new MapFiles(array, surface, mask(options, array, bare));

        int offsets = options.written("offset").size();
        InputException.require(
                offsets == 0 || offsets == Math.max(1, files.size()),
                "there are " + offsets + " offsets for " + Math.max(1, files.size()) + " maps",
                "Give one --offset for each map, in the same order.");
        IntFunction<MapMetadata> facts = map -> new MapMetadata("--").options(options, map);
        Optional<MapFiles.Measured> measured = files.isEmpty()
                ? picture.map(reader::measured)
                : Optional.of(reader.measured(files.stream().map(request::input).toList(), facts));
        Optional<LocalMap> pressure = pressureFile.map(
                file -> reader.pressure(request.input(file), new MapMetadata("--pressure-").options(options, 0)));
        Measurand measurand = measured.map(MapFiles.Measured::measurand)
                .orElseGet(() -> facts.apply(0).measurand(MapQuantity.HEAT_FLUX));
        InputException.require(
                measurand.quantity() != MapQuantity.PRESSURE || (measured.isPresent() && pressure.isEmpty()),
                "the impact pressure can only be compared as one measured map against the tracked spray",
                "Give the pressure map with --measured alone, or a map of heat flux, h or CHF with it.");
        MapRequest maps = new MapRequest(
                given,
                measurand,
                measured.map(MapFiles.Measured::map),
                options.find(CompareOptions.AGAINST).filter(model -> measured.isEmpty()),
                pressure,
                options.findDouble(CompareOptions.WALL_TEMPERATURE),
                options.get(CompareOptions.CENTRE),
                options.findInt(CompareOptions.SUBDIVISIONS));
        return new MapCase(document, maps, reader.sources, reader.warnings);
    }

    /** Refuses a map that cannot be stitched to the first, or pooled with it. */
    public static void requireAlike(Measurand first, Measurand own, Place place) {
        if (!own.equals(first)) {
            throw place.error(
                    "this map holds " + own.label() + ", but the first holds " + first.label(),
                    "Give maps of one quantity. A pressure map goes with --pressure.");
        }
    }

    /** {@code gaps} leaves out the heaters that a map does not cover, as if {@code --mask-gaps} were given. */
    private static Mask mask(OptionValues options, SensorArray array, boolean gaps) {
        List<SensorArray.Site> dead = options.all(CompareOptions.DEAD);
        for (SensorArray.Site site : dead) {
            InputException.require(
                    array.has(site.row(), site.column()),
                    "--dead " + site.row() + "," + site.column() + " is not a heater of the array",
                    "Give a row from 0 to " + (array.rows() - 1) + " and a column from 0 to " + (array.columns() - 1)
                            + ".");
        }
        return new Mask(
                Set.copyOf(dead),
                options.get(CompareOptions.NEIGHBOURS),
                gaps || options.get(CompareOptions.MASK_GAPS));
    }

    /** A plate has no heaters to compare on, so it is given square cells: over the picture, if that is smaller. */
    private static CaseDocument withCells(CaseDocument file, Optional<PlaneGrid> picture) {
        Outline face = file.toCase().heater().orElseThrow().outline();
        Outline seen = picture.map(PlaneGrid::bounds).orElse(face);
        double left = Math.max(seen.xMin(), face.xMin());
        double bottom = Math.max(seen.yMin(), face.yMin());
        double width = Math.min(seen.xMax(), face.xMax()) - left;
        double height = Math.min(seen.yMax(), face.yMax()) - bottom;
        double pitch = Math.max(
                Math.max(width, height) / CELLS_ACROSS_PLATE,
                2 * picture.map(grid -> grid.width(0)).orElse(0.0));
        return file.with(
                "sensor_array",
                Text.format(
                        "{rows: %d, columns: %d, pitch: %s m, offset: [%s m, %s m]}",
                        Math.max(1, (int) (height / pitch + 1e-6)),
                        Math.max(1, (int) (width / pitch + 1e-6)),
                        pitch,
                        left + width / 2,
                        bottom + height / 2));
    }
}
