package org.spraycool.format.directory;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.WarningKind;
import org.spraycool.base.Workers;
import org.spraycool.format.Program;
import org.spraycool.format.text.InputException;

/**
 * Where a verb's results go. They arrive as a whole set or not at all, and take the place of the whole last set. A file
 * counts as ours only if the last summary lists it; any other file is kept, under another name if it is in the way.
 */
public record ResultDirectory(Path path, Claim claim) {
    static final String SUMMARY = "summary.json";
    private static final Gson GSON =
            new GsonBuilder().disableHtmlEscaping().setPrettyPrinting().create();

    /** Allows for coarse file times, and for a directory that was copied file by file. */
    private static final Duration SAME_TIME = Duration.ofSeconds(2);

    /** A heap with more in use holds a large field, of which each writer makes its own copy. */
    private static final long LARGE_HEAP_BYTES = 80_000_000;

    private static final int MOST_WRITERS = 4;

    /** Makes sure that results could and may be written here, and leaves no trace. */
    public ResultDirectory checked() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        String advice = "Name a directory that you can write to, with --out.";
        InputException.require(Files.isDirectory(existing), cannotWrite(existing + " is not a directory"), advice);
        Path probe =
                existing.resolve(".spraycool-" + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE));
        try {
            Files.write(probe, new byte[1]);
        } catch (IOException e) {
            InputException.require(Files.exists(probe), cannotWrite(reason(e)), advice);
            throw failure(e);
        } finally {
            FileUtils.deleteQuietly(probe.toFile());
        }
        lastSummary().ifPresent(last -> claim.require(path, last));
        return this;
    }

    private String cannotWrite(String reason) {
        return "cannot write results to " + path + ": " + reason;
    }

    private UncheckedIOException failure(IOException cause) {
        String advice = "Earlier results are untouched. Make room, or name another directory with --out.";
        return new UncheckedIOException(cannotWrite(reason(cause)) + "\n  " + advice, cause);
    }

    /** The system's reason, without the name of a temporary file. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    /**
     * Writes the files and the summary, side by side unless that would raise the peak of memory.
     *
     * @param inputs the files that the verb read, which are kept even if they are results of the last run
     * @return a warning for each file that had to be renamed to make room
     */
    public List<ResultWarning> publish(JsonObject summary, List<ResultFile> files, Set<Path> inputs, int threads) {
        Runtime runtime = Runtime.getRuntime();
        boolean large =
                runtime.totalMemory() - runtime.freeMemory() > Math.min(LARGE_HEAP_BYTES, runtime.maxMemory() / 4);
        if (large) {
            // Lets the writers' copies take the place of the solver's arrays.
            System.gc();
        }
        List<String> names = Stream.concat(files.stream().map(ResultFile::name), Stream.of(SUMMARY))
                .toList();
        if (!claim.data().isEmpty()) {
            summary.add("data", claim.dataFrom(path));
        }
        // This list is how a later run knows which files it may replace.
        summary.add("files", GSON.toJsonTree(names));
        try (Staging staging = new Staging(path);
                Workers writers = Workers.of(large ? 1 : Math.min(MOST_WRITERS, threads))) {
            Thread onInterrupt = new Thread(staging::close);
            runtime.addShutdownHook(onInterrupt);
            try {
                // The report and the fields come last and take longest, so they are started first.
                int last = files.size() - 1;
                writers.forEach(
                        files.size(), (index, worker) -> Uncheck.accept(staging::write, files.get(last - index)));
                staging.write(new ResultFile(SUMMARY, file -> Files.writeString(file, GSON.toJson(summary) + "\n")));
                staging.takeTurn();
                return replace(staging, names, inputs);
            } finally {
                runtime.removeShutdownHook(onInterrupt);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        }
    }

    private List<ResultWarning> replace(Staging staging, List<String> incoming, Set<Path> inputs) throws IOException {
        Optional<JsonObject> last = lastSummary();
        // Another verb may have taken the directory while this one worked.
        last.ifPresent(summary -> claim.require(path, summary));
        List<String> outgoing = new ArrayList<>();
        List<String> inTheWay = new ArrayList<>(incoming);
        for (String name : last.map(this::filesOf).orElse(List.of())) {
            if (!isInput(name, inputs)) {
                inTheWay.remove(name);
                (wasEdited(name) ? inTheWay : outgoing).add(name);
            }
        }
        List<ResultWarning> renamed = new ArrayList<>();
        for (String name : inTheWay) {
            Path file = path.resolve(name);
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                String kept = " was in the way and may be yours, so it is kept as "
                        + setAside(file).getFileName();
                renamed.add(new ResultWarning(WarningKind.FILE_KEPT, file + kept + "."));
            }
        }
        staging.swap(outgoing, incoming);
        return renamed;
    }

    /** The summary of the last run; empty if there is none that this program wrote. */
    private Optional<JsonObject> lastSummary() {
        Path file = path.resolve(SUMMARY);
        try {
            return Files.isRegularFile(file, NOFOLLOW_LINKS)
                            && JsonParser.parseString(Files.readString(file)) instanceof JsonObject last
                            && new JsonPrimitive(Program.NAME).equals(last.get("program"))
                            && last.get("files") instanceof JsonArray
                    ? Optional.of(last)
                    : Optional.empty();
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }

    /** The files of a run that are still there, the summary first. */
    private List<String> filesOf(JsonObject summary) {
        Stream<String> listed = summary.getAsJsonArray("files").asList().stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString);
        return Stream.concat(Stream.of(SUMMARY), listed)
                .filter(name -> name.matches("\\w[\\w.-]*") && Files.isRegularFile(path.resolve(name), NOFOLLOW_LINKS))
                .distinct()
                .toList();
    }

    private boolean isInput(String name, Set<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, path.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private boolean wasEdited(String name) throws IOException {
        long written = Files.getLastModifiedTime(path.resolve(SUMMARY)).toMillis();
        return Files.getLastModifiedTime(path.resolve(name)).toMillis() > written + SAME_TIME.toMillis();
    }

    /** Renames a file or folder to NAME.bak, or to the first of NAME.bak2 and so on that is free. */
    public static Path setAside(Path file) throws IOException {
        Path spare = Path.of(file + ".bak");
        for (int copy = 2; Files.exists(spare, NOFOLLOW_LINKS); copy++) {
            spare = Path.of(file + ".bak" + copy);
        }
        return Files.move(file, spare);
    }
}
