package org.spraycool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.format.directory.ResultDirectory;
import org.spraycool.format.option.CommandSyntax;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Spelling;
import org.spraycool.format.text.TextTable;
import org.spraycool.study.Study;

/** The verb {@code init}. */
public final class InitCommand {
    private static final String SCHEMA = "docs/case.schema.json";
    private static final String DEFAULT_FILE = "case.yaml";
    static final List<String> KINDS =
            List.of("spray", "losses", "array", "transient", "chip", "foil", "pool", "conduction");

    /** Starts each of the opening comments of a starter that is a command to try. */
    private static final String COMMAND = "#   spraycool ";

    private static final Option<String> KIND =
            Option.text("kind", String.join("|", KINDS), "It may be left out.").with(Trait.POSITIONAL);
    private static final Option<String> FILE = Option.text(
                    "file", "FILE", "The new file, or - to print the case instead.")
            .byDefault(DEFAULT_FILE)
            .with(Trait.POSITIONAL);
    private static final Option<Path> OUT =
            Option.path("out", "DIR", "The directory for it. Default: the current one.");

    private static final Study.Help HELP = new Study.Help(
            "Write a commented starter case.", """
                Each starter runs as it stands, and marks the lines to change. No file is ever overwritten.

                  spray       a spray on an insulated block (the default)
                  losses      insulation losses, and thermocouple logs
                  array       a micro-heater array held at one temperature
                  transient   warm-up, steps in power, loss of flow
                  chip        a lidded processor with a power map, under four nozzles
                  foil        a heated foil or plate, for infrared pictures
                  pool        pool boiling
                  conduction  plain conduction
                """, List.of("init", "init my-rig.yaml", "init losses my-rig.yaml"));

    public static final Verb VERB = new Verb(HELP, List.of(KIND, FILE, OUT, StudyCommand.QUIET), InitCommand::call);

    private InitCommand() {}

    private static int call(OptionValues values, Session session) {
        String first = values.find(KIND).orElse(DEFAULT_FILE);
        boolean fileAlone = !values.has(FILE) && first.matches("(?s)-|.*[./\\\\].*");
        String kind = fileAlone ? KINDS.get(0) : first.toLowerCase(Locale.ROOT);
        String advice = Spelling.advice(kind, "Kinds", KINDS) + " A file's name ends in .yaml.";
        InputException.require(KINDS.contains(kind), "'" + first + "' is not a kind of starter", advice);
        String name = fileAlone ? first : values.get(FILE);
        if (name.equals("-")) {
            session.out().print(schemaLine(Optional.empty()) + starter(kind, DEFAULT_FILE));
            return ExitStatus.DONE;
        }
        InputException.require(
                !name.isBlank() && !name.endsWith("/"),
                "'" + name + "' is not a file's name",
                "Name a new file, such as my-rig.yaml.");
        Path file = values.find(OUT)
                .orElse(session.directory())
                .resolve(OUT.parser().apply(name));
        create(file, schemaLine(Optional.of(file)) + starter(kind, shellWord(String.valueOf(file.getFileName()))));
        if (!values.get(StudyCommand.QUIET)) {
            PrintWriter out = session.out();
            out.print("Wrote " + TextTable.printable(file.toString()));
            out.print(". It runs as it stands; for your own rig, edit the lines marked CHANGE. Then:\n\n");
            starter(kind, shellWord(file.toString()))
                    .lines()
                    .dropWhile(line -> !line.startsWith(COMMAND))
                    .takeWhile(line -> line.startsWith(COMMAND))
                    .forEach(line -> out.print(line.substring(2) + "\n"));
            if (fileAlone) {
                out.print(
                        "\n'spraycool init KIND FILE' starts another kind of job: " + String.join(", ", KINDS) + ".\n");
            }
        }
        return ExitStatus.DONE;
    }

    /** The case, whose comments name its file by this word of the shell. */
    private static String starter(String kind, String file) {
        String resource = "/org/spraycool/cli/starters/" + kind + ".yaml";
        return Uncheck.get(() -> IOUtils.resourceToString(resource, UTF_8)).replace(" FILE", " " + file);
    }

    private static void create(Path file, String text) {
        try {
            Path parent = file.getParent();
            if (parent != null && !Files.exists(parent)) {
                Files.createDirectories(parent);
            }
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            throw InputException.of(
                    e.getFile() + " exists already, and is left as it is",
                    "Name a new file, as in 'spraycool init spray my-second-rig.yaml'.");
        } catch (IOException e) {
            throw InputException.of(
                    "cannot write " + file + ": " + ResultDirectory.reason(e),
                    "Name a file in a directory that you can write to.");
        }
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            // Half a case could pass for a whole one.
            FileUtils.deleteQuietly(file.toFile());
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    /**
     * Points editors at the installed schema, which always fits the installed reader. Inside the installation the link
     * is relative, so that it survives a move.
     */
    private static String schemaLine(Optional<Path> file) {
        Path home = Path.of(System.getProperty("spraycool.home", ""))
                .toAbsolutePath()
                .normalize();
        Path schema = home.resolve(SCHEMA);
        if (!Files.isRegularFile(schema)) {
            return "";
        }
        String link = file.map(path -> path.toAbsolutePath().normalize())
                .filter(path -> path.startsWith(home))
                .map(path -> "../".repeat(path.getNameCount() - home.getNameCount() - 1) + SCHEMA)
                .orElse(schema.toUri().toASCIIString());
        return "# yaml-language-server: $schema=" + link + "\n";
    }

    /** One line, so that it cannot break out of a comment, and safe to paste into a shell. */
    private static String shellWord(String file) {
        String word = file.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
        return CommandSyntax.quoted(List.of(word.startsWith("-") ? "./" + word : word));
    }
}
