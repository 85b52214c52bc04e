package org.spraycool.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ValidRange;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.TextTable;
import org.spraycool.heater.HeaterCatalogue;
import org.spraycool.spray.SprayModels;
import org.spraycool.study.Study;
import org.spraycool.wall.WallModels;
import org.spraycool.wall.correlation.Correlations;

/** The verb {@code models}. */
public final class ModelsCommand {
    private static final int WIDTH = 84;

    private static final Option<String> FILTER = Option.text(
                    "filter", "FILTER", "List only those whose name or kind holds this text.")
            .with(Trait.POSITIONAL, Trait.REPEATED);

    private static final Study.Help HELP = new Study.Help(
            "List the models and materials, with equations, sources and ranges.",
            "Those under 'wall' and 'single phase' are the values of wall.model, and those under 'material'"
                    + " the values of a part's material. The others are parts of them, or are reported beside them. A form"
                    + " marked unconfirmed was not checked against its original publication.",
            List.of("models", "models abbasi", "models chf pool"));

    public static final Verb VERB = new Verb(HELP, List.of(FILTER), ModelsCommand::call);

    private ModelsCommand() {}

    private static int call(OptionValues values, Session session) {
        List<String> filters = values.all(FILTER);
        List<ModelDescriptor> all = catalogue();
        for (String filter : filters) {
            if (all.stream().noneMatch(model -> matches(model, filter))) {
                throw InputException.of(
                        "no model's name or kind holds '" + filter + "'",
                        "The kinds are " + String.join(", ", byKind(all).keySet()) + "; 'spraycool models' lists all.");
            }
        }
        all.removeIf(model -> !filters.isEmpty() && filters.stream().noneMatch(filter -> matches(model, filter)));
        TextTable table = new TextTable();
        byKind(all).forEach((kind, models) -> {
            table.heading("== " + kind + " ==");
            models.forEach(model -> print(model, table));
        });
        session.out().print(table);
        return ExitStatus.DONE;
    }

    static List<ModelDescriptor> catalogue() {
        List<ModelDescriptor> all = new ArrayList<>(WallModels.descriptors());
        all.addAll(Correlations.descriptors());
        all.addAll(SprayModels.all());
        all.addAll(HeaterCatalogue.descriptors());
        return all;
    }

    static Map<String, List<ModelDescriptor>> byKind(List<ModelDescriptor> models) {
        return models.stream()
                .collect(Collectors.groupingBy(ModelDescriptor::kind, LinkedHashMap::new, Collectors.toList()));
    }

    private static boolean matches(ModelDescriptor model, String filter) {
        String wanted = filter.toLowerCase(Locale.ROOT);
        String kind = model.kind().toLowerCase(Locale.ROOT);
        return model.name().toLowerCase(Locale.ROOT).contains(wanted)
                || (kind + "s").contains(wanted.replace('-', ' '));
    }

    private static void print(ModelDescriptor model, TextTable table) {
        table.heading(model.name() + (model.confirmed() ? "" : " (unconfirmed)"));
        String ranges = model.ranges().stream().map(ValidRange::describe).collect(Collectors.joining("; "));
        table.item("form", model.equation(), WIDTH);
        table.item("source", model.source(), WIDTH);
        table.item("differs", model.departure(), WIDTH);
        table.item("range", ranges, WIDTH);
        table.item("error", model.statedError(), WIDTH);
    }
}
