package org.spraycool.format.option;

import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** How options are written as a command, on the command line and in the validation's manifest. */
public final class CommandSyntax {
    private CommandSyntax() {}

    /** Adds the options to a command. */
    public static CommandSpec declare(CommandSpec command, List<Option<?>> options) {
        for (Option<?> option : options) {
            // The shell completes a file's name, and the choices that a label lists.
            Class<?> item = option.is(Trait.PATH) ? File.class : String.class;
            List<String> choices =
                    option.label().matches("[a-z|-]+") ? List.of(option.label().split("\\|", -1)) : null;
            boolean repeated = option.is(Trait.REPEATED);
            if (option.is(Trait.POSITIONAL)) {
                command.addPositional(PositionalParamSpec.builder()
                        .index(command.positionalParameters().size() + (repeated ? "..*" : ""))
                        .arity((option.is(Trait.REQUIRED) ? "1.." : "0..") + (repeated ? "*" : "1"))
                        .required(option.is(Trait.REQUIRED))
                        .type(repeated ? List.class : item)
                        .auxiliaryTypes(item)
                        .completionCandidates(choices)
                        .paramLabel(option.label())
                        .description(help(option))
                        .build());
                continue;
            }
            OptionSpec.Builder named = option.name().equals("quiet")
                    ? OptionSpec.builder("-q", "--quiet")
                    : OptionSpec.builder(option.spelled());
            if (option.is(Trait.FLAG)) {
                named.type(boolean.class).negatable(option.is(Trait.NEGATABLE));
            } else {
                named.type(repeated ? List.class : item).auxiliaryTypes(item).arity("1");
                named.paramLabel(option.label()).completionCandidates(choices);
            }
            command.addOption(named.description(help(option)).build());
        }
        return command;
    }

    private static String help(Option<?> option) {
        String usual = option.defaultText()
                .filter(text -> option.is(Trait.NEGATABLE) || !option.is(Trait.FLAG))
                .map(text -> " Default: " + (option.is(Trait.FLAG) ? (text.equals("true") ? "on" : "off") : text) + ".")
                .orElse("");
        boolean repeated = option.is(Trait.REPEATED) && !option.is(Trait.POSITIONAL);
        return (option.help() + usual + (repeated ? " May be repeated." : "")).replace("%", "%%");
    }

    /** Words that do not fit the command are an {@link InputException}. */
    public static ParseResult parse(CommandLine command, List<String> words) {
        try {
            return command.setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
        } catch (ParameterException fault) {
            String advice = "See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
            if (fault instanceof UnmatchedArgumentException unmatched) {
                String quotes = "A value with a space needs quotes, as in --set nozzles.0.inclination=\"40 deg\". ";
                String near =
                        Spelling.question(unmatched.getSuggestions().stream().findFirst());
                advice = (unmatched.isUnknownOption() ? near : quotes) + advice;
            }
            throw InputException.of(String.valueOf(fault.getMessage()), advice);
        }
    }

    /** The values on a command line that a {@link #declare declared} command has parsed. */
    public static OptionValues values(List<Option<?>> options, ParseResult parsed, Path directory) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        Iterator<PositionalParamSpec> positions =
                parsed.commandSpec().positionalParameters().iterator();
        for (Option<?> option : options) {
            ArgSpec spec = option.is(Trait.POSITIONAL) ? positions.next() : parsed.matchedOption(option.spelled());
            if (spec != null) {
                boolean flag = option.is(Trait.FLAG);
                given.put(option.name(), flag ? List.of(spec.<Boolean>getValue() + "") : spec.originalStringValues());
            }
        }
        return new OptionValues(options, given, directory);
    }

    /** The words as one line for a POSIX shell. */
    public static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
