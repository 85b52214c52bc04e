package org.spraycool.format.directory;

import java.nio.file.Path;
import org.apache.commons.io.function.IOConsumer;

/**
 * A file that is yet to be written.
 *
 * @param name a plain file name, with no directory
 * @param content writes the file at the path given, which is not where it will end up
 */
public record ResultFile(String name, IOConsumer<Path> content) {}
