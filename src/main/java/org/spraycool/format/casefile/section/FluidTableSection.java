package org.spraycool.format.casefile.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.spraycool.fluid.FluidTable;
import org.spraycool.format.casefile.key.Cells;
import org.spraycool.format.casefile.key.FromFile;
import org.spraycool.format.casefile.key.Key;
import org.spraycool.format.casefile.key.KeySection;
import org.spraycool.format.casefile.key.Kind;
import org.spraycool.format.casefile.key.QuantityKind;
import org.spraycool.format.casefile.key.RowsKind;
import org.spraycool.format.casefile.key.SectionValues;
import org.spraycool.format.casefile.key.Value;
import org.spraycool.format.casefile.yaml.Node;
import org.spraycool.format.table.CellGrid;
import org.spraycool.format.table.Column;
import org.spraycool.format.table.Table;
import org.spraycool.format.table.TableOptions;
import org.spraycool.format.table.TableUsage;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.units.Dimension;

/** {@code fluid.table}: a file, which the case holds as rows of temperature and value under each column's name. */
public final class FluidTableSection implements Kind<FluidTable>, FromFile {
    static final Kind<FluidTable> KIND = new FluidTableSection();

    private static final Pattern BUILT_IN_HEADER = Pattern.compile("(?m)^temperature,");

    /** A column, with the values in SI that a liquid for spraying can have. */
    private record Heading(String name, Dimension dimension, double least, double most) {
        Key<List<double[]>> key() {
            QuantityKind value = least < 0 ? QuantityKind.any(dimension) : QuantityKind.positive(dimension);
            RowsKind.Heading temperature = RowsKind.Heading.of(QuantityKind.TEMPERATURE, "temperature");
            return Key.optional(
                    name, new RowsKind(List.of(temperature, RowsKind.Heading.of(value, name)), 1).rising(), "");
        }
    }

    private static final List<Heading> HEADINGS = List.of(
            new Heading("density", Dimension.DENSITY, 50, 2e4),
            new Heading("specific_heat", Dimension.SPECIFIC_HEAT, 100, 1e5),
            new Heading("viscosity", Dimension.VISCOSITY, 1e-6, 1),
            new Heading(FluidTable.KINEMATIC_VISCOSITY, Dimension.KINEMATIC_VISCOSITY, 1e-9, 1e-2),
            new Heading("conductivity", Dimension.CONDUCTIVITY, 0.01, 10),
            new Heading("surface_tension", Dimension.SURFACE_TENSION, 1e-5, 1),
            new Heading("expansivity", Dimension.PER_TEMPERATURE, -0.01, 0.1),
            new Heading(FluidTable.PRESSURE, Dimension.PRESSURE, 1, 1e8),
            new Heading("latent_heat", Dimension.LATENT_HEAT, 1e4, 1e7),
            new Heading("vapour_density", Dimension.DENSITY, 1e-6, 2e3),
            new Heading("vapour_specific_heat", Dimension.SPECIFIC_HEAT, 100, 1e5),
            new Heading("vapour_viscosity", Dimension.VISCOSITY, 1e-7, 1e-3),
            new Heading("vapour_conductivity", Dimension.CONDUCTIVITY, 1e-3, 1));

    private FluidTableSection() {}

    @Override
    public FluidTable read(Value value) {
        List<Key<?>> keys = HEADINGS.stream().<Key<?>>map(Heading::key).toList();
        SectionValues fields = new KeySection<>(Function.identity(), keys, Optional.empty()).read(value);
        Map<String, List<double[]>> columns = new LinkedHashMap<>();
        HEADINGS.forEach(heading -> fields.find(heading.key()).ifPresent(rows -> columns.put(heading.name(), rows)));
        return new FluidTable(columns);
    }

    @Override
    public boolean fits(Node node) {
        return !(node instanceof Node.Sequence);
    }

    @Override
    public String summary() {
        return "the name of a table of properties against temperature";
    }

    /** In the form of the built-in fluids, facts stand above the table and a table of the gas below it. */
    private static Table table(Path file) {
        SourceText source = CellGrid.text(file, TableOptions.NONE);
        String[] parts = BUILT_IN_HEADER.split(source.text(), -1);
        String text = parts.length == 1 ? parts[0] : parts[0].replaceAll("[^\\n]", "") + "temperature," + parts[1];
        return Table.of(SourceText.of(source.name(), text), TableOptions.NONE);
    }

    /** Without any unit the table is in SI and °C, as the built-in fluids are. */
    @Override
    public Node content(Path file, Place named, Consumer<TableUsage> understood) {
        Table table = table(file);
        boolean bare =
                table.columns().stream().allMatch(column -> column.dimension().isEmpty());
        Column degrees = table.column(Dimension.TEMPERATURE, "temperature", "temp", "T");
        String scale =
                bare ? "degC" : degrees.requireUnit(Dimension.TEMPERATURE).symbol();
        Cells temperatures = new Cells(degrees, scale);
        boolean looksLikeKelvin = table.rows() > 0 && temperatures.values()[0] > 200;
        List<TableUsage.Use> uses = new ArrayList<>(List.of(TableUsage.Use.of("temperature", degrees, scale)));
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Heading heading : HEADINGS) {
            find(table, heading).ifPresent(column -> {
                String unit = bare
                        ? heading.dimension.siUnit()
                        : column.requireUnit(heading.dimension).symbol();
                Cells cells = new Cells(column, unit);
                uses.add(TableUsage.Use.of(heading.name, column, unit));
                List<Node> rows = new ArrayList<>();
                for (int row = 0; row < table.rows(); row++) {
                    double value = cells.values()[row];
                    if (bare && (value < heading.least || value > heading.most || looksLikeKelvin)) {
                        throw column.error(
                                row,
                                "the table has no units, and this row does not look like SI and °C",
                                "Write each column's unit in its header, as in 'viscosity (mPa s)'.");
                    }
                    if (!Double.isNaN(value)) {
                        rows.add(Cells.row(table, row, List.of(temperatures, cells)));
                    }
                }
                if (!rows.isEmpty()) {
                    entries.put(heading.name, new Node.Entry(heading.name, named, new Node.Sequence(named, rows)));
                }
            });
        }
        understood.accept(table.usage(uses));
        return new Node.Mapping(named, entries);
    }

    /** Data sheets head a kinematic viscosity as plain "viscosity" too, and its unit then tells. */
    private static Optional<Column> find(Table table, Heading heading) {
        Optional<Column> viscosity = table.find("viscosity", "dynamic_viscosity");
        boolean kinematic = viscosity
                .flatMap(column -> column.unit(Dimension.KINEMATIC_VISCOSITY))
                .isPresent();
        return switch (heading.name()) {
            case "viscosity" -> viscosity.filter(column -> !kinematic);
            case FluidTable.KINEMATIC_VISCOSITY -> kinematic ? viscosity : table.find(heading.name());
            case "conductivity" -> table.find("conductivity", "thermal_conductivity");
            case "specific_heat" -> table.find("specific_heat", "specific_heat_capacity", "heat_capacity", "cp");
            case FluidTable.PRESSURE -> table.find("pressure", "vapour_pressure", "vapor_pressure");
            default -> table.find(heading.name(), heading.name().replace("vapour", "vapor"));
        };
    }
}
