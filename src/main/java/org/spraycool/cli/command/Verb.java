package org.spraycool.cli.command;

import java.util.List;
import java.util.function.ToIntBiFunction;
import org.spraycool.cli.ExitStatus;
import org.spraycool.cli.Session;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.OptionValues;
import org.spraycool.study.Study;

/**
 * A verb of the command line.
 *
 * @param options in the order of the help
 * @param action does the work, and returns an {@link ExitStatus}
 */
public record Verb(Study.Help help, List<Option<?>> options, ToIntBiFunction<OptionValues, Session> action) {}
