package org.spraycool.cli.command;

import java.util.List;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Root;
import org.spraycool.cli.Session;
import org.spraycool.format.Program;
import org.spraycool.format.option.OptionValues;
import org.spraycool.study.Study;
import picocli.AutoComplete;

/** The verb {@code completion}. */
public final class CompletionCommand implements Verb {
    @Override
    public Study.Help help() {
        return new Study.Help(
                "Print a script that completes verbs and options in bash and zsh.",
                "To use it at once: source <(spraycool completion)",
                List.of("completion >> ~/.bash_completion"));
    }

    @Override
    public int call(OptionValues values, Session session) {
        session.out().print(AutoComplete.bash(Program.NAME, Root.withAllVerbs()));
        return ExitStatus.DONE;
    }
}
