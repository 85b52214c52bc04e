package org.spraycool.study.compare.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.matrix.Frame;
import org.spraycool.format.matrix.MatrixFile;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.text.Place;
import org.spraycool.units.Unit;

/** Reads a map from a matrix of text, which its labels place if it has any. */
record MatrixSheet(Frame frame, MapMetadata facts) {
    static MapSheet read(CellGrid grid, MapMetadata facts) {

        MatrixFile file = new MatrixFile(grid);
        List<Frame> frames = file.frames();
        Frame first = frames.get(0);
        MatrixSheet sheet = new MatrixSheet(first, facts);
        Place place = first.place();
        List<String> remarks = new ArrayList<>(file.remarks());
        remarks.add(first.corner());
        Preamble preamble = new Preamble(grid.source(), remarks, facts, true);
        if (sheet.listsPoints()) {
            throw place.error(
                    "these rows seem to be points, each with its x and y, but no header names the columns",
                    "Put a header such as 'x (mm),y (mm),heat flux (W/cm2)' above them.");
        }
        Quantities.Reading reading = facts.quantities.settle(
                facts, preamble.name, place, "put a line such as '# unit: %s' above the numbers");
        preamble.requireClear(reading.quantity());
        MapCells cells = sheet.placedByLabels().orElseGet(() -> MapCells.matrix(first.rows(), first.columns()));
        MapSheet.Entries values = (index, entry) -> frames.get(index).values()[entry];
        return new MapSheet(
                "", reading, facts, cells, FrameTimes.counted(frames.size()), values, Optional.empty(), sheet::placeOf);
    }

    private Place placeOf(int entry) {
        return frame.places().get(Math.max(entry, 0) / frame.columns());
    }

    /** Whether two neighbouring columns of a narrow matrix repeat their values as the x and y of a grid do. */
    private boolean listsPoints() {
        return frame.columns() <= MatrixFile.WIDEST_POINTS
                && frame.rows() >= 2 * frame.columns()
                && IntStream.range(1, frame.columns()).anyMatch(column -> {
                    long across = distinct(column - 1);
                    long along = distinct(column);
                    return across > 1 && along > 1 && across * along <= 1.3 * frame.rows();
                });
    }

    private int distinct(int column) {
        return MapCells.distinct(MapArithmetic.of(frame.rows(), row -> frame.values()[row * frame.columns() + column]))
                .length;
    }

    /** Empty unless the labels are coordinates on the wall. Others may still give the pitch and the orientation. */
    private Optional<MapCells> placedByLabels() {
        List<Frame.Labels> both = frame.labels();
        if (both.isEmpty()) {
            return Optional.empty();
        }
        String words = both.stream().map(Frame.Labels::words).collect(Collectors.joining(" "));
        Optional<Unit> own = LengthUnit.among(frame.corner() + " " + words);
        boolean indices = own.or(facts::lengthUnit).isEmpty() && both.stream().allMatch(Frame.Labels::areIndices);
        facts.notes.add("its labels are " + (indices ? "indices" : "coordinates"));
        Optional<Orientation> labelled = Orientation.ofLabels(frame, !indices);
        boolean transposed = labelled.filter(Orientation::transposed).isPresent();
        // Coordinates that start at a corner say how the matrix runs, but not where it lies.
        boolean placed = both.stream().anyMatch(labels -> StatUtils.min(labels.numbers()) < 0);
        if (!indices && both.size() == 2 && (placed || facts.pitch().isEmpty())) {
            double[] across = LengthUnit.si(own, both.get(0).numbers(), facts, frame.place());
            double[] down = LengthUnit.si(own, both.get(1).numbers(), facts, frame.place());
            return Optional.of(MapCells.onAxes(across, down, transposed, facts, this::placeOf));
        }
        frame.requireEvenLabels();
        if (!indices && facts.pitch().isEmpty()) {
            double[] along = LengthUnit.si(own, both.get(0).numbers(), facts, frame.place());
            double pitch = Math.abs(along[along.length - 1] - along[0]) / (along.length - 1);
            facts.add(MapMetadata.Key.PITCH, pitch + " m", frame.place());
        }
        labelled.ifPresent(axes -> facts.notAsSaved(labelled, frame.place()));
        return Optional.empty();
    }
}
