package org.spraycool.study.compare.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spraycool.base.PlaneGrid;
import org.spraycool.base.Text;
import org.spraycool.format.matrix.Orientation;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.UnitText;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.Shift;
import org.spraycool.units.Unit;

/**
 * How one map was understood, as results state it.
 *
 * @param field the column or dataset
 * @param orientation absent if the file gives coordinates
 * @param range of its values, in the file's unit
 * @param peak the cell with the highest value
 * @param notes what else was made of the file: labels, frames, the unit of coordinates
 */
public record MapSource(
        String file,
        Optional<String> field,
        MapQuantity quantity,
        String unit,
        PlaneGrid grid,
        Optional<Orientation> orientation,
        DoubleSummaryStatistics range,
        int peak,
        List<String> notes) {

    static MapSource of(MapSheet sheet, double[] values, PlaneGrid grid) {
        Unit unit = sheet.reading().unit();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).map(unit::fromSi).summaryStatistics();
        if (range.getCount() == 0) {
            throw sheet.error("the map has no readings", "Check that it is the right file.");
        }
        Optional<Orientation> orientation = sheet.cells().grid().isPresent()
                ? Optional.empty()
                : sheet.facts().orientation().or(() -> Optional.of(Orientation.ARRAY));
        return new MapSource(
                sheet.facts().file,
                Optional.of(sheet.field()).filter(field -> !field.isEmpty()),
                sheet.reading().quantity(),
                unit.symbol(),
                grid,
                orientation,
                range,
                Orientation.highest(values),
                List.copyOf(sheet.facts().notes));
    }

    public Shift centre() {
        return Shift.centreOf(grid);
    }

    /** The mean along x. */
    public double pitch() {
        return grid.bounds().width() / grid.columns();
    }

    /** For the list of what was read. */
    public TableUsage usage(String name) {
        return TableUsage.ofMatrix(
                file, name, unit, grid.rows(), grid.columns(), grid.centreX(peak), grid.centreY(peak));
    }

    /** In a sentence. */
    public String describe() {
        long gaps = grid.size() - range.getCount();
        return Text.format(
                "%s in %s%s, %d × %d at %s, centred on %s%s; values from %s to %s, the highest at %s, %s%s",
                quantity.label,
                unit,
                field.map(name -> " from '" + name + "'").orElse(""),
                grid.rows(),
                grid.columns(),
                UnitText.of(pitch() * 1e6, "µm"),
                UnitText.point(centre().x(), centre().y()),
                orientation
                        .map(axes ->
                                axes.label().replaceAll("(..)(..)", "; a row runs along $1, and rows follow along $2"))
                        .orElse(""),
                Text.significant(range.getMin(), 4),
                Text.significant(range.getMax(), 4),
                UnitText.point(grid.centreX(peak), grid.centreY(peak)),
                gaps == 0 ? "no gaps" : Text.format("%,d of them missing", gaps),
                notes.stream().map(note -> "; " + note).collect(Collectors.joining()));
    }
}
