package org.spraycool.format.directory;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.spraycool.format.directory.ResultDirectory.SUMMARY;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A hidden directory in which a set of results is written before it takes the place of the last set. It holds the files
 * to come in {@code new}, and those that they displace in {@code old}. The summary leaves first and arrives last, so a
 * directory with a summary always holds one whole set. A swap that did not end is undone, by the next run if need be.
 */
final class Staging implements AutoCloseable {

    /** Only one staging directory can have this name, which makes runs take turns even where files have no locks. */
    private static final String SWAPPING = ".spraycool-swapping";

    /** Lists the files to come, from the moment that the swap begins. */
    private static final String INCOMING = "incoming";

    private static final Duration BETWEEN_TURNS = Duration.ofMillis(50);

    /** What has taken longer than these was left by a process that was killed. */
    private static final Duration LONGEST_SWAP = Duration.ofMinutes(1);

    private static final Duration LONGEST_WRITE = Duration.ofDays(1);

    private final Path directory;
    private volatile Path home;

    Staging(Path directory) throws IOException {
        this.directory = directory;
        home = directory.resolve(freshName());
        // Files.createDirectories refuses a symbolic link to a directory on Java 17, but not a folder within one.
        Files.createDirectories(home.resolve("new"));
        Files.createDirectory(home.resolve("old"));
    }

    /** Several threads may write at once. */
    void write(ResultFile file) throws IOException {
        Path path = home.resolve("new").resolve(file.name());
        file.content().accept(path);
        // A full disk or quota may only show when the data is flushed.
        try (FileChannel channel = FileChannel.open(path, WRITE)) {
            channel.force(false);
        }
    }

    /** Waits until no other run is swapping results in this directory, and clears up after those that were killed. */
    void takeTurn() throws IOException {
        Instant deadline = Instant.now().plus(LONGEST_SWAP.multipliedBy(2));
        while (!home.endsWith(SWAPPING)) {
            try (DirectoryStream<Path> others = Files.newDirectoryStream(directory, ".spraycool-*")) {
                for (Path other : others) {
                    clearIfAbandoned(other);
                }
            }
            Files.setLastModifiedTime(home, FileTime.from(Instant.now()));
            try {
                moveTo(SWAPPING);
            } catch (IOException taken) {
                if (Instant.now().isAfter(deadline)) {
                    throw taken;
                }
                LockSupport.parkNanos(BETWEEN_TURNS.toNanos());
            }
        }
    }

    private void clearIfAbandoned(Path other) throws IOException {
        long modified = other.toFile().lastModified();
        Duration longest = other.endsWith(SWAPPING) ? LONGEST_SWAP : LONGEST_WRITE;
        if (modified > 0 && System.currentTimeMillis() - modified > longest.toMillis()) {
            // To other runs that wait, it now looks alive.
            other.toFile().setLastModified(System.currentTimeMillis());
            undoUnfinishedSwap(other);
            FileUtils.deleteQuietly(other.toFile());
        }
    }

    /** Takes files out of the directory and puts the staged ones in, each in their order. */
    synchronized void swap(List<String> outgoing, List<String> incoming) throws IOException {
        Files.write(home.resolve(INCOMING), incoming);
        for (String name : outgoing) {
            Files.move(directory.resolve(name), home.resolve("old/" + name));
        }
        for (String name : incoming) {
            Files.move(home.resolve("new/" + name), directory.resolve(name));
        }
    }

    /** Takes back the files that arrived, and puts back those that left, the summary last. It can be begun again. */
    private void undoUnfinishedSwap(Path staging) throws IOException {
        if (!Files.exists(staging.resolve(INCOMING)) || !Files.exists(staging.resolve("new/" + SUMMARY))) {
            return;
        }
        for (String name : Files.readAllLines(staging.resolve(INCOMING))) {
            if (!Files.exists(staging.resolve("new/" + name)) && Files.exists(directory.resolve(name))) {
                Files.move(directory.resolve(name), staging.resolve("new/" + name));
            }
        }
        try (Stream<Path> old = Files.list(staging.resolve("old"))) {
            for (Path file : old.sorted(Comparator.comparing(each -> each.endsWith(SUMMARY)))
                    .toList()) {
                Path place = directory.resolve(file.getFileName());
                if (Files.exists(place)) {
                    ResultDirectory.setAside(place);
                }
                Files.move(file, place);
            }
        }
        // What is left may now be deleted in any order, and never be taken for a swap again.
        Files.delete(staging.resolve(INCOMING));
    }

    /** Never fails: what is left over, as when a virus scanner has it open, a later run restores or clears. */
    @Override
    public synchronized void close() {
        try {
            undoUnfinishedSwap(home);
        } catch (IOException e) {
            return;
        }
        try {
            // The next run may take the name as soon as the folder is empty, so it is given up first.
            moveTo(freshName());
        } catch (IOException e) {
            // It is deleted where it is.
        }
        FileUtils.deleteQuietly(home.toFile());
    }

    private synchronized void moveTo(String name) throws IOException {
        home = Files.move(home, directory.resolve(name), ATOMIC_MOVE);
    }

    private static String freshName() {
        return ".spraycool-staging-" + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    }
}
