package org.spraycool.cli.command;

import java.util.List;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.study.Study;

/** A verb of the command line. */
public interface Verb {
    Study.Help help();

    /** In the order of the help. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Does the work, and returns an {@link ExitStatus}. */
    int call(OptionValues values, Session session);
}
