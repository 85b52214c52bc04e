package org.spraycool.cli;

import java.util.List;
import java.util.Optional;
import org.spraycool.cli.command.Verb;
import org.spraycool.cli.terminal.StandardStreams;
import org.spraycool.format.option.CommandSyntax;
import org.spraycool.format.option.OptionValues;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        configure();
        StandardStreams streams = new StandardStreams();
        Session session = streams.open();
        int status = run(List.of(arguments), session);
        Optional<String> lost = streams.lostOutput();
        lost.ifPresent(reason -> session.error("cannot write to standard output: " + reason));
        System.exit(lost.isPresent() && status == ExitStatus.DONE ? ExitStatus.FAILURE : status);
    }

    static void configure() {
        // Otherwise picocli loads java.sql and java.time to offer converters that no verb needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs one command, and returns its exit status. Nothing is thrown. */
    static int run(List<String> arguments, Session session) {
        try {
            return execute(helpAsOption(arguments), session);
        } catch (RuntimeException | Error thrown) {
            return Failures.report(thrown, session);
        } finally {
            session.out().flush();
            session.err().flush();
        }
    }

    /** People type {@code help run} as often as {@code run --help}. */
    private static List<String> helpAsOption(List<String> arguments) {
        if (arguments.isEmpty() || !arguments.get(0).equals("help")) {
            return arguments;
        }
        return arguments.size() == 1 ? List.of("--help") : List.of(arguments.get(1), "--help");
    }

    private static int execute(List<String> arguments, Session session) {
        CommandLine command = Root.forArguments(arguments)
                .setOut(session.out())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        ParseResult parsed = CommandSyntax.parse(command, arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitStatus.DONE;
        } else if (!parsed.hasSubcommand()) {
            command.usage(session.err());
            return ExitStatus.BAD_INPUT;
        }
        Verb verb = (Verb) parsed.subcommand().commandSpec().userObject();
        OptionValues values = CommandSyntax.values(verb.options(), parsed.subcommand(), session.directory());
        return verb.action().applyAsInt(values, session);
    }
}
