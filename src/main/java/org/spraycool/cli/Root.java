package org.spraycool.cli;

import java.util.List;
import java.util.stream.Stream;
import org.spraycool.cli.command.FluidsCommand;
import org.spraycool.cli.command.InitCommand;
import org.spraycool.cli.command.ModelsCommand;
import org.spraycool.cli.command.StudyCommand;
import org.spraycool.cli.command.Verb;
import org.spraycool.format.Program;
import org.spraycool.format.option.CommandSyntax;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Spelling;
import org.spraycool.study.Studies;
import org.spraycool.study.Study;
import org.spraycool.validation.ValidateStudy;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command itself, with its verbs and their help. */
public final class Root {
    /** Those that follow the studies in the help. */
    private static final List<String> OTHER_VERBS = List.of("validate", "init", "models", "fluids", "completion");

    private static final int WIDTH = 100;
    private static final Study.Help COMPLETION = new Study.Help(
            "Print a script that completes verbs and options in bash and zsh.",
            "To use it at once: source <(spraycool completion)",
            List.of("completion >> ~/.bash_completion"));

    private Root() {}

    /** The command with every verb, for help and completion. */
    public static CommandLine withAllVerbs() {
        return forArguments(List.of());
    }

    /** The command with only the verb that the arguments ask for, since each verb costs start-up time. */
    static CommandLine forArguments(List<String> arguments) {
        List<String> verbs =
                Stream.concat(Studies.VERBS.stream(), OTHER_VERBS.stream()).toList();
        if (!arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
            String verb = arguments.get(0);
            if (!verbs.contains(verb)) {
                throw InputException.of("'" + verb + "' is not a verb", Spelling.advice(verb, "The verbs are", verbs));
            }
            verbs = List.of(verb);
        }
        CommandSpec root = withHelp(CommandSpec.create()).name(Program.NAME);
        OptionSpec.Builder version = OptionSpec.builder("-V", "--version").description("Show the version.");
        root.version(Program.NAME + " " + Program.version())
                .addOption(version.versionHelp(true).build());
        root.usageMessage()
                .customSynopsis(
                        "spraycool VERB CASE.yaml [--out DIR] [--threads N] [--set key.path=value]... [--quiet]")
                .description(
                        "%nPredicts spray cooling of a heater block, from the nozzle to the critical heat flux (CHF).%n")
                .commandListHeading("%nVerbs:%n")
                .footer(
                        "%nExit status: 0 done, 2 bad input, 3 load above CHF, 1 anything else.",
                        "'spraycool VERB --help' gives a verb's options and examples.")
                .width(WIDTH);
        verbs.forEach(name -> root.addSubcommand(name, command(verb(name, arguments))));
        return new CommandLine(root);
    }

    private static Verb verb(String name, List<String> arguments) {
        return switch (name) {
            case "validate" -> new StudyCommand(new ValidateStudy(), arguments).verb();
            case "init" -> InitCommand.VERB;
            case "models" -> ModelsCommand.VERB;
            case "fluids" -> FluidsCommand.VERB;
            case "completion" -> new Verb(COMPLETION, List.of(), Root::printCompletion);
            default -> new StudyCommand(Studies.named(name).orElseThrow(), arguments).verb();
        };
    }

    private static int printCompletion(OptionValues values, Session session) {
        session.out().print(AutoComplete.bash(Program.NAME, withAllVerbs()));
        return ExitStatus.DONE;
    }

    private static CommandSpec command(Verb verb) {
        CommandSpec command = CommandSpec.wrapWithoutInspection(verb);
        Study.Help help = verb.help();
        command.usageMessage()
                .header(help.headline())
                .description(help.description().replace("%", "%%").lines().toArray(String[]::new))
                .footer(help.examples().stream()
                        .map(example -> "  " + Program.NAME + " "
                                + example.replace("%", "%%").replace("\n", " \\%n      "))
                        .toArray(String[]::new))
                .sortOptions(false)
                .sortSynopsis(false)
                .abbreviateSynopsis(true)
                .synopsisHeading("%nUsage: ")
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .footerHeading("%nExamples:%n")
                .width(WIDTH);
        return withHelp(CommandSyntax.declare(command, verb.options()));
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }
}
