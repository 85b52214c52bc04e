package org.spraycool.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.SourceText;
import org.spraycool.format.text.Spelling;
import org.spraycool.units.Unit;

/**
 * The rows that stand over a table's columns.
 *
 * @param labels further rows, with the channels' tags or statistics
 * @param width the number of columns that they name
 */
record Header(TableRow names, Optional<TableRow> units, List<TableRow> labels, int width, int lastLine) {
    private static final Pattern NAME_COLUMN = Pattern.compile("(?i)(.*[ _])?(name|tag|comment|label)|信号名|コメント");

    boolean hasUnits() {
        return units.isPresent()
                || names.cells().stream().anyMatch(name -> Heading.of(name, "").hasKnownUnit());
    }

    /** One for each cell of the names, named or not. The rows above may hold a list of the channels. */
    List<Heading> headings(SourceText source, List<TableRow> above) {
        List<Heading> headings = new ArrayList<>();
        int unitsLabel =
                units.filter(HeaderFinder::hasUnitsLabel).map(TableRow::first).orElse(-1);
        for (int column = 0; column < Math.max(width, names.cells().size()); column++) {
            String unit =
                    column == unitsLabel || units.isEmpty() ? "" : units.get().cell(column);
            Heading heading = Heading.of(names.cell(column), unit);
            requireOneUnit(source, heading, UnitSpelling.standard(Heading.unbracketed(unit)));
            List<String> aliases = new ArrayList<>();
            for (TableRow row : labels) {
                aliases.add(row.cell(column));
            }
            aliases.addAll(listed(heading, above));
            spanning(column).ifPresent(aliases::add);
            aliases.removeIf(String::isEmpty);
            headings.add(heading.withAliases(aliases));
        }
        return headings;
    }

    /** The unit of a merged cell over several names, as "Temperature (°C)" is over "tc1,tc2,tc3". */
    private Optional<String> spanning(int column) {
        for (TableRow row : labels) {
            int start = column;
            while (start > 0 && row.cell(start).isEmpty()) {
                start--;
            }
            Heading group = Heading.of(row.cell(start), "");
            if (row.line() < names.line()
                    && start > 0
                    && start < column
                    && group.hasKnownUnit()
                    && group.name().chars().noneMatch(Character::isDigit)
                    && !names.cell(start).isEmpty()) {
                return Optional.of(asLabel(group.unit()));
            }
        }
        return Optional.empty();
    }

    private static String asLabel(String unit) {
        return UnitSpelling.isUnit(unit) ? "in (" + unit + ")" : "";
    }

    private void requireOneUnit(SourceText source, Heading heading, String unit) {
        if (heading.hasKnownUnit()
                && !unit.isEmpty()
                && Unit.dimensionOf(unit).equals(Unit.dimensionOf(heading.unit()))
                && !UnitSpelling.same(unit, heading.unit())) {
            throw new InputException(
                    source.at(units.orElse(names).line()),
                    "this row gives column '" + heading.text() + "' the unit " + unit + ", which contradicts its name",
                    "Remove the unit that is wrong.");
        }
    }

    /** The names and the unit of a channel in a list such as "CH,Signal name,..." over "CH1,tc1,...". */
    private List<String> listed(Heading heading, List<TableRow> above) {
        String channel = Spelling.fold(heading.name());
        List<String> titles = List.of();
        for (TableRow row : above) {
            if (!titles.isEmpty()
                    && row.line() < names.line()
                    && !channel.isEmpty()
                    && Spelling.fold(row.cell(0)).equals(channel)) {
                List<String> labels = new ArrayList<>();
                for (int column = 1; column < titles.size(); column++) {
                    String title = titles.get(column);
                    String unit = title.matches("(?i)units?|単位") ? asLabel(row.cell(column)) : "";
                    labels.add(NAME_COLUMN.matcher(title).matches() ? row.cell(column) : unit);
                }
                return labels;
            }
            titles = row.isWords() && row.cells().stream().skip(1).anyMatch(NAME_COLUMN.asMatchPredicate())
                    ? row.cells()
                    : titles;
        }
        return List.of();
    }
}
