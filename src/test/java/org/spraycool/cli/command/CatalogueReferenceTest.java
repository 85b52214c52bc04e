package org.spraycool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.spraycool.base.Celsius;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.Text;
import org.spraycool.base.ValidRange;
import org.spraycool.fluid.Fluid;
import org.spraycool.fluid.Fluids;
import org.spraycool.fluid.Property;

/** Keeps the reference pages of the models and the fluids in step with their descriptors and data files. */
class CatalogueReferenceTest {
    @Test
    void theModelsPageListsEveryDescriptor() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Models

                This page is generated from what `spraycool models` prints. *Unconfirmed* marks a form that was not checked against its
                publication. Units are SI. f is the liquid, g the vapour, Q'' the volume flux on the wall, d32 the Sauter diameter, P
                the impact pressure and Lc the capillary length. [Correlations](../models/correlations.md) says how they are applied.
                """);
        ModelsCommand.byKind(ModelsCommand.catalogue()).forEach((kind, models) -> {
            page.append("\n## ")
                    .append(Character.toUpperCase(kind.charAt(0)))
                    .append(kind.substring(1))
                    .append("\n\n|Name|Form|Range and stated error|Source|\n|-|-|-|-|\n");
            models.forEach(model -> page.append(row(model)));
        });
        check(Path.of("docs/reference/models.md"), page.toString());
    }

    private static String row(ModelDescriptor model) {
        String ranges = model.ranges().stream().map(ValidRange::describe).collect(Collectors.joining("; "));
        String separator = ranges.isEmpty() || model.statedError().isEmpty() ? "" : "; ";
        return row(
                "`" + model.name() + "`" + (model.confirmed() ? "" : " (unconfirmed)"),
                model.equation() + (model.departure().isEmpty() ? "" : ". **Not as published.** " + model.departure()),
                ranges + separator + model.statedError(),
                model.source());
    }

    @Test
    void theFluidsPageListsEveryFluid() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Built-in fluids

                This page is generated from the fluids' data files. `spraycool fluids NAME` gives each property with its source, and
                [Fluids](../models/fluids.md) gives the methods. Letter case, hyphens and spaces in a name do not matter.

                |Name|What it is|Range, °C|Boils at 1 atm, °C|Source of the density|
                |-|-|-|-|-|
                """);
        for (Fluid fluid : Fluids.all()) {
            ValidRange range = fluid.temperatureRange();
            List<String> aliases =
                    Fluids.namesOf(fluid.name()).orElseThrow().stream().skip(1).toList();

            page.append(row(
                    "`" + fluid.name() + "`" + (aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")"),
                    fluid.description(),
                    Text.format("%.0f to %.0f", range.low(), range.high()),
                    fluid.saturation(Fluid.ATMOSPHERE)
                            .map(state -> Text.format("%.1f", Celsius.fromKelvin(state.temperature())))
                            .orElse(""),
                    Objects.requireNonNull(fluid.sources().get(Property.DENSITY))));
        }
        check(Path.of("docs/reference/fluids.md"), page.toString());
    }

    private static String row(String... cells) {
        return List.of(cells).stream()
                .map(cell -> cell.replaceAll("[|*<]", "\\\\$0"))
                .collect(Collectors.joining("|", "|", "|\n"));
    }

    private static void check(Path page, String current) throws IOException {
        if (Boolean.getBoolean("spraycool.rewrite")) {
            Files.writeString(page, current);
        }
        assertThat(Files.readString(page).replace("\r\n", "\n"))
                .withFailMessage(
                        "%s is out of date: run mvn test -Dtest=CatalogueReferenceTest -Dspraycool.rewrite=true", page)
                .isEqualTo(current);
    }
}
