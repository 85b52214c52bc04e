package org.spraycool.study.compare.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spraycool.format.table.cell.UnitSpelling;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.study.compare.MapQuantity;
import org.spraycool.study.compare.input.MapMetadata.Key;
import org.spraycool.units.Dimension;
import org.spraycool.units.Unit;

/** Reads what the lines above a map's numbers say: {@code # pitch: 350 um}, or a title such as "Heat flux (W/cm²)". */
final class Preamble {
    private static final String KEYS =
            "(quantity|(?:temp(?:erature)?[ _.-]*)?units?|length[ _-]units?|pitch|pixel[ _-]?(?:size|pitch)|offset|orientation|h[ _-]on)";
    private static final Pattern NEXT_STATEMENT = Pattern.compile("(?i)[,;|\\t]\\s*(?=" + KEYS + "\\s*[:=])");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)" + KEYS + " *(?:[(\\[]([^)\\]]+)[)\\]] *)?(?:[:=][,;|\\t]?|[,;|\\t]| (?=[+-]?\\d))\\s*(.+)");
    private static final Pattern UNIT_START = Pattern.compile("[(\\[]|[,;:/_\\t] *| in | +");

    private static final Pattern WALL_TEMPERATURE =
            Pattern.compile("(?i)(?:((?:wall|surface)[ _]temp(?:erature)?|t_wall)|temp|temperature)\\s*[:=,;](.*)");

    private final MapMetadata facts;
    /** What the title calls the values; empty if nothing does. */
    String name = "";

    private Optional<Place> mentionOfChf = Optional.empty();

    /** Adds to the facts. {@code titles} is whether a title may give the unit, as it may where there is no header. */
    Preamble(SourceText source, List<String> lines, MapMetadata facts, boolean titles) {
        this.facts = facts;
        for (String line : lines) {
            Place place = source.atIndex(Math.max(0, source.text().indexOf(line)));
            for (String part : NEXT_STATEMENT.split(plain(line), -1)) {
                read(part.strip(), place, titles);
            }
        }
    }

    /** A spreadsheet quotes a line that holds its delimiter, and pads it to the width of the sheet. */
    private static String plain(String line) {
        return line.replace("\"", "")
                .replaceAll("\\p{Zs}", " ")
                .replaceAll("^[\\s#%/!]+|[\\s,;|]+$|(?<=[\\p{L})\\]²2])\\.[\\s,;|]*$", "");
    }

    /** A heat flux under a line that speaks of CHF could be either. */
    void requireClear(MapQuantity quantity) {
        boolean named = facts.quantity().or(() -> facts.quantities.named(name)).isPresent();
        mentionOfChf.filter(line -> quantity == MapQuantity.HEAT_FLUX && !named).ifPresent(line -> {
            throw line.error(
                    "this line speaks of CHF, so the map could hold a heat flux or the local CHF",
                    "Add a line '# quantity: heat-flux' or '# quantity: chf', or give --quantity.");
        });
    }

    private void read(String text, Place place, boolean titles) {
        Matcher statement = STATEMENT.matcher(text);
        if (!statement.matches()) {
            Matcher temperature = WALL_TEMPERATURE.matcher(text);
            if (temperature.matches()) {
                wallTemperature(temperature, place);
            }
            if (Quantities.speaksOfChf(text)) {
                mentionOfChf = Optional.of(place);
            }
            if (titles) {
                title(text, place);
            }
            return;
        }
        String word = statement.group(1).toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
        if (word.startsWith("TEMP") && facts.quantities != Quantities.TEMPERATURE) {
            return;
        }
        Key key = word.startsWith("PIXEL")
                ? Key.PITCH
                : Key.valueOf(word.replaceFirst("^TEMP.*", "UNIT").replace("UNITS", "UNIT"));
        String value = statement.group(3).strip() + (statement.group(2) == null ? "" : " " + statement.group(2));
        // Either may be stated with the other, as in "Units = Heat flux (W/cm2)".
        boolean both = key == Key.UNIT
                ? Unit.dimensionOf(value).isEmpty()
                : key == Key.QUANTITY && facts.quantities.named(value).isEmpty();
        if (!both || !title(value, place)) {
            boolean length =
                    key == Key.UNIT && Unit.find(value, Dimension.LENGTH).isPresent();
            facts.add(length ? Key.LENGTH_UNIT : key, value, place);
        }
    }

    /** A bare "temperature" may be the liquid's. */
    private void wallTemperature(Matcher line, Place place) {
        Optional<Double> kelvin = UnitSpelling.suffixed(line.group(2).strip(), "")
                .filter(value -> line.group(1) != null && !value.numeral().doubtful())
                .flatMap(value -> Unit.find(UnitSpelling.standard(value.unit()), Dimension.TEMPERATURE)
                        .map(unit -> unit.toSi(value.numeral().value())));
        if (kelvin.isEmpty() || !facts.wallTemperature.or(() -> kelvin).equals(kelvin)) {
            facts.passOver("the line '" + line.group() + "'", place);
        }
        facts.wallTemperature = facts.wallTemperature.or(() -> kelvin);
    }

    /** Tries each place at which a name could end and a unit begin. */
    private boolean title(String text, Place place) {
        if (takes("", text, place)) {
            return true;
        }
        Matcher start = UNIT_START.matcher(text);
        while (start.find()) {
            String rest = text.substring(start.end()).strip();
            boolean bracketed = "([".contains(start.group()) && (rest.endsWith(")") || rest.endsWith("]"));
            String unit = bracketed
                    ? rest.substring(0, rest.length() - 1)
                    : start.group().equals("_") ? rest.replaceFirst("_", "/").replace('_', ' ') : rest;
            if (takes(text.substring(0, start.start()).strip(), unit.strip(), place)) {
                return true;
            }
        }
        return false;
    }

    /** "Run at 40 W/cm2" and "Supply (bar)" describe the test, and say nothing of the map. */
    private boolean takes(String words, String unit, Place place) {
        Optional<MapQuantity> quantity =
                unit.matches("[\\p{L}°℃℉].*") ? facts.quantities.of(words, unit) : Optional.empty();
        String bare = words.replaceAll(
                "(?i)\\b(measured|synthetic|local|wall|surface|map|of|all|the|values|data|are|is|given)\\b|(?<=temperature)s|(?<=flux)es",
                "");
        boolean named = facts.quantities.named(bare).isPresent() || bare.isBlank();
        boolean labelled = place.lineText().matches(".*[(\\[]\\s*" + Pattern.quote(unit) + "\\s*[)\\]].*");
        // A pressure or a temperature in brackets is more often the supply's than the map's.
        boolean thermal = quantity.filter(found -> found != MapQuantity.PRESSURE && found != MapQuantity.TEMPERATURE)
                .isPresent();
        if (quantity.isEmpty() || !(named || (labelled && thermal))) {
            return false;
        }
        // A title that only mentions CHF, as in "Flux at 90% of CHF", does not name the values.
        name = named ? bare.strip() : "";
        facts.add(Key.UNIT, unit, place);
        return true;
    }
}
