package org.spraycool.study.sweep;

import static org.spraycool.format.text.InputException.require;
import static org.spraycool.study.sweep.cluster.ClusterOptions.GATHER;
import static org.spraycool.study.sweep.cluster.ClusterOptions.SHARD;
import static org.spraycool.study.sweep.cluster.ClusterOptions.SLURM;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.spraycool.base.Progress;
import org.spraycool.base.Text;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.option.LayoutOptions;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.table.Table;
import org.spraycool.simulation.Simulation;
import org.spraycool.study.Request;
import org.spraycool.study.Study;
import org.spraycool.study.Workspace;
import org.spraycool.study.sweep.cluster.ClusterOptions;
import org.spraycool.study.sweep.cluster.Scheduler;
import org.spraycool.study.sweep.cluster.SlurmSweep;
import org.spraycool.study.sweep.input.KeyColumns;
import org.spraycool.study.sweep.input.Variation;
import org.spraycool.study.sweep.input.VaryOption;
import org.spraycool.study.sweep.output.Journal;
import org.spraycool.study.sweep.output.JournalFolder;
import org.spraycool.study.sweep.output.SweepOutput;
import org.spraycool.study.uncertainty.input.UncertaintyOptions;
import org.spraycool.study.uncertainty.output.UncertaintyOutput;

/** The verb {@code sweep}. */
public final class SweepStudy implements Study {
    private static final Option<String> VARY = Option.text(
                    "vary",
                    "KEY=VALUES",
                    "A list (1, 2, 5 bar) or a range (1..5 bar step 1 bar, 1..5 bar count 9, with 'log' after it"
                            + " for equal ratios).")
            .with(Trait.REPEATED);
    private static final Option<Path> ROWS = Option.path(
                    "rows", "FILE", "A table with a key and its unit over each column, and a point in each row.")
            .with(Trait.DATA);
    private static final Option<Boolean> REPLACE = Option.flag(
            "replace", "If the directory holds another sweep, or points of another version, set that aside.");

    @Override
    public Help help() {
        return new Help(
                "Solve many variations of a case.",
                "Solves every combination of the values given, and writes one row for each to sweep.csv."
                        + " If it is stopped, the same command goes on from the points that are finished.",
                List.of(
                        "sweep cases/round-face.yaml --vary 'nozzles.0.inclination=0..40 deg step 10 deg'",
                        "sweep cases/round-face.yaml --vary 'nozzles.0.flow_rate=3, 5, 7 mL/s'\n"
                                + "--vary 'heater.faces.0.flux=10..80 W/cm2 count 4 log' --out flow-and-flux",
                        "sweep cases/round-face.yaml --rows points.csv --slurm --sbatch=--time=30"));
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(List.of(VARY, ROWS, REPLACE));
        options.addAll(LayoutOptions.ALL);
        options.addAll(UncertaintyOptions.ALL);
        options.addAll(ClusterOptions.ALL);
        return options;
    }

    @Override
    public boolean logsProgress() {
        return true;
    }

    @Override
    public StudyResult solve(Request request) {
        OptionValues options = request.options();
        Optional<Path> results = request.workspace().results();
        ClusterOptions.check(options);
        boolean shared = options.has(SHARD) || options.get(GATHER);
        require(
                !shared || !options.get(REPLACE),
                "--replace could set aside the work of other shards",
                "Name a new directory with --out instead.");
        require(
                results.isPresent() || (!shared && !options.get(SLURM)),
                "--shard, --gather and --slurm share their points through a directory of results, and this call has none",
                "Use the command line for them.");
        // Progress counts points, so the steps within one are not shown.
        Simulation simulation = new Simulation(request.workers(), Progress.NONE);
        Optional<UncertaintyOptions> sampled = UncertaintyOptions.of(options, request.document(), simulation);
        require(
                sampled.isEmpty() || (!options.has(ROWS) && !options.has(VARY)),
                "an uncertainty study chooses its own points, so --vary and --rows have no place in it",
                "Make one study for each design, with --set.");
        Variation variation = new Variation(
                request.document(),
                sampled.isPresent() ? sampled.get().sampling().rows() : combinations(request));
        variation.requireValidPoint(simulation);
        int points = variation.rows().size();
        if (results.isEmpty()) {
            SweepResults findings = new SweepResults(IntStream.range(0, points).toArray());
            new Sweeper(variation::caseAt, findings::add, request.progress())
                    .solve(SolvingOrder.of(variation.rows()), request.workers());
            return result(variation, findings, sampled);
        }
        try (Journal journal = journal(options, request.workspace(), new JournalFolder(results.get(), variation))) {
            String advice = options.get(GATHER)
                    ? "Run the shards that are missing, or leave out --gather to solve the rest here."
                    : solvePending(request.workspace(), options, variation, journal);
            StudyResult result = result(variation, journal.results(), sampled);
            String missing = Text.format("%,d of %,d points are not finished", points - journal.finished(), points);
            return journal.isComplete() || options.has(SHARD)
                    ? result
                    : result.ended(StudyResult.Status.FAILED, missing + "\n  " + advice);
        }
    }

    private static Rows combinations(Request request) {
        OptionValues options = request.options();
        List<Rows> factors = new ArrayList<>();
        options.find(ROWS)
                .map(path -> Table.read(request.input(path), LayoutOptions.of(options)))
                .ifPresent(table -> factors.add(KeyColumns.points(table, request.document(), request::understood)));
        options.all(VARY).forEach(text -> factors.add(VaryOption.read(text, request.document())));
        require(
                !factors.isEmpty(),
                "nothing varies",
                "Add --rows, --uncertain, or --vary as in --vary 'nozzles.0.inclination=0, 20, 40 deg'.");
        factors.addAll(heldBySet(
                request.document(),
                factors.stream().flatMap(rows -> rows.keys().stream()).toList()));
        double points = factors.stream().mapToDouble(Rows::size).reduce(1, (a, b) -> a * b);
        require(
                points <= Variation.MOST_POINTS,
                Text.format("the sweep has %,.0f points, and %,d is the most", points, Variation.MOST_POINTS),
                "Give fewer values: every combination of them is solved.");
        return factors.stream().reduce(Rows::times).orElseThrow();
    }

    /** A column for each number that {@code --set} gave, and that would otherwise follow a varied flow or pressure. */
    private static List<Rows> heldBySet(CaseDocument file, List<String> varied) {
        BiPredicate<String, String> follows = (key, other) -> other.startsWith("nozzles")
                && file.dimensionOf(other).isPresent()
                && !file.with(other, Math.PI).valueAt(key).equals(file.valueAt(key));
        return file.overriddenKeys().stream()
                .distinct()
                .filter(key -> key.startsWith("nozzles") && file.quantityAt(key).isPresent())
                .filter(key -> varied.stream().allMatch(other -> Variation.areApart(file, key, other)))
                .filter(key -> varied.stream().anyMatch(other -> follows.test(key, other)))
                .map(key -> VaryOption.read(key + "=" + file.valueAt(key).orElseThrow(), file))
                .toList();
    }

    private static Journal journal(OptionValues options, Workspace workspace, JournalFolder folder) {
        if (options.get(REPLACE)) {
            folder.setAsideOther()
                    .ifPresent(spare -> workspace.notices().accept("The earlier sweep is kept in " + spare + "."));
        }
        require(
                !options.get(GATHER) || folder.exists(),
                "the directory of results holds no sweep to gather",
                "Give the --out of the shards.");
        return folder.open();
    }

    private static StudyResult result(
            Variation variation, SweepResults findings, Optional<UncertaintyOptions> sampled) {
        SweepOutput output = SweepOutput.of(variation, findings);
        if (findings.size() < variation.rows().size()) {
            return output.result();
        } else if (findings.count(Point.Status.OK) + findings.count(Point.Status.BURNOUT) == 0) {
            String complaint = "no point could be solved\n  At the first: " + findings.message(0);
            return output.result().ended(StudyResult.Status.FAILED, complaint);
        }
        return sampled.map(options -> new UncertaintyOutput(output, options.sampling()).result(options))
                .orElseGet(output::result);
    }

    /** Returns what to do if points are still missing. */
    private static String solvePending(
            Workspace workspace, OptionValues options, Variation variation, Journal journal) {
        int[] order = options.find(SHARD).orElse(Shard.WHOLE).of(SolvingOrder.of(variation.rows()));
        int reopened = journal.reopen(order);
        int points = variation.rows().size();
        if (journal.finished() + reopened > 0) {
            String done = Text.format("%,d of %,d points are already finished.", journal.finished(), points);
            String again = Text.format(" Another %,d had no answer, and are tried again.", reopened);
            workspace.notices().accept(reopened == 0 ? done : done + again);
        }
        if (options.get(SLURM)) {
            return new SlurmSweep(Scheduler.installed(workspace.directory()), options, journal, workspace.notices())
                    .run(variation, order, workspace.progress());
        }
        new Sweeper(variation::caseAt, journal::append, workspace.progress())
                .solve(journal.pending(order), workspace.workers());
        journal.refresh();
        return "Give the same command again.";
    }
}
