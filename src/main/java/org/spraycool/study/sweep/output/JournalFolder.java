package org.spraycool.study.sweep.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.spraycool.format.Program;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.directory.ResultDirectory;
import org.spraycool.format.text.InputException;
import org.spraycool.study.sweep.input.Variation;

/** The folder among the results that holds one sweep's journal, and the label that says which sweep that is. */
public final class JournalFolder {
    public static final String CASE = "case.yaml";

    private static final String NAME = "sweep-journal";
    private static final String LABEL = "sweep.json";
    private static final List<String> RESULTS = List.of("sweep.csv", "results.h5", "report.html", "summary.json");

    private final Path results;
    private final Path folder;
    private final CaseDocument file;
    private final Label label;

    /** Which sweep a journal holds. The version is the one that began it; a later one may finish it. */
    public record Label(String version, String caseDigest, String rowsDigest, int points) {
        public String id() {
            return DigestUtils.sha256Hex(version + " " + caseDigest + " " + rowsDigest)
                    .substring(0, 16);
        }
    }

    public JournalFolder(Path results, Variation variation) {
        this.results = results;
        folder = results.resolve(NAME);
        file = variation.file();
        label = new Label(
                Program.version(),
                DigestUtils.sha256Hex(file.identity()),
                variation.rowsDigest(),
                variation.rows().size());
    }

    public boolean exists() {
        return Files.exists(folder, NOFOLLOW_LINKS);
    }

    /** Starts this sweep's journal or goes on with it; another sweep's is an {@link InputException}. */
    public Journal open() {
        if (!exists()) {
            create();
        }
        String difference = difference();
        InputException.require(
                difference.isEmpty(),
                results + " holds another sweep: " + difference,
                "Name another directory with --out, or add --replace to set that sweep aside and start this one.");
        return new Journal(folder, read(folder).orElseThrow().id(), label.points());
    }

    /** If the journal is another sweep's or another version's, renames it and copies its results into it; returns where. */
    public Optional<Path> setAsideOther() {
        if (!exists() || (difference().isEmpty() && !open().hasForeignPoints)) {
            return Optional.empty();
        }
        try {
            Path spare = ResultDirectory.setAside(folder);
            for (String name : RESULTS) {
                if (Files.isDirectory(spare) && Files.isRegularFile(results.resolve(name))) {
                    Files.copy(results.resolve(name), spare.resolve(name));
                }
            }
            return Optional.of(spare);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** How the sweep in the folder differs from this one; empty if it does not. */
    private String difference() {
        Label found = read(folder).orElse(null);
        if (found == null) {
            return NAME + "/" + LABEL + " is missing or damaged";
        } else if (!label.caseDigest().equals(found.caseDigest())) {
            return "the case has changed (the earlier one is " + NAME + "/" + CASE + ")";
        }
        return label.rowsDigest().equals(found.rowsDigest()) ? "" : "the keys or values that vary have changed";
    }

    public static Optional<Label> read(Path folder) {
        try {
            return Optional.ofNullable(new Gson().fromJson(Files.readString(folder.resolve(LABEL)), Label.class));
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }

    /** The folder appears whole or not at all, and of several shards that start together one wins. */
    private void create() {
        Path draft = results.resolve("." + NAME + "-" + UUID.randomUUID());
        try {
            Files.createDirectories(draft);
            Files.writeString(draft.resolve(CASE), file.resolvedText(), CREATE, DSYNC);
            Files.writeString(draft.resolve(LABEL), new Gson().toJson(label) + "\n", CREATE, DSYNC);
            Files.move(draft, folder, ATOMIC_MOVE);
        } catch (IOException e) {
            FileUtils.deleteQuietly(draft.toFile());
            if (!exists()) {
                throw failure(folder, e);
            }
        }
    }

    public static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException(
                "cannot use the sweep's journal at " + path + ": " + cause.getMessage()
                        + "\n  Finished points are kept. Put this right, and give the same command again.",
                cause);
    }
}
