package org.spraycool.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.spraycool.cli.Session;

/** The process's own output and error streams, in UTF-8 whatever the locale. */
public final class StandardStreams {
    private Optional<String> failure = Optional.empty();

    /** The launcher says whether there is a terminal. */
    public Session open() {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        System.setErr(err);
        PrintWriter out = new PrintWriter(new Watched(), false, UTF_8);
        boolean terminal = Boolean.getBoolean("spraycool.terminal");
        return new Session(out, new PrintWriter(err, true, UTF_8), terminal, Path.of(""));
    }

    /** Why output was lost, unless its reader merely stopped listening, as {@code head} does. */
    public Optional<String> lostOutput() {
        return failure.filter(reason -> !reason.contains("pipe"));
    }

    /** Remembers the failure that a {@link PrintWriter} would swallow. Its encoder writes only through this method. */
    private final class Watched extends FileOutputStream {
        Watched() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                failure = Optional.of(String.valueOf(e.getMessage()));
            }
        }
    }
}
