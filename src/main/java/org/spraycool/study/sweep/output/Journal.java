package org.spraycool.study.sweep.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonSerializer;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.spraycool.base.ModelDescriptor;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.ResultWarning.LeftRange;
import org.spraycool.base.WarningKind;
import org.spraycool.format.Program;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.study.sweep.Point;
import org.spraycool.study.sweep.SweepResults;

/**
 * The finished points on disk. Each process appends to a file of its own, since appends to one file are not safe over
 * a network. A line is a checksum and JSON, so one that is torn or damaged counts as never written. Memory holds only
 * which points are finished. One thread at a time may use it.
 */
public final class Journal implements AutoCloseable {
    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(ResultWarning.class, (JsonSerializer<ResultWarning>)
                    (warning, type, json) -> json.serialize(new StoredWarning(warning)))
            .registerTypeAdapter(ResultWarning.class, (JsonDeserializer<ResultWarning>)
                    (element, type, json) -> json.<StoredWarning>deserialize(element, StoredWarning.class)
                            .restored())
            .serializeSpecialFloatingPointValues()
            .create();
    private static final String PREFIX = "points-";
    private static final int CHECKSUM = 8;

    public final Path folder;
    public final String id;
    private final int points;
    private final BitSet finished = new BitSet();

    /** Those of the finished points that need not be tried again. */
    private final BitSet settled = new BitSet();

    private final Map<Path, Long> bytesRead = new HashMap<>();
    private final Set<ModelDescriptor> modelsWritten = new HashSet<>();
    private @Nullable FileOutputStream own;
    /** Whether another version of the program solved any point. */
    boolean hasForeignPoints;

    /** A warning as a line holds it. Before release 0.3.0 the advice was part of the message. */
    private record StoredWarning(
            String code,
            String message,
            @Nullable String advice,
            @Nullable LeftRange range) {
        StoredWarning(ResultWarning warning) {
            this(
                    warning.code(),
                    warning.finding(),
                    warning.advice(),
                    warning.range().orElse(null));
        }

        /** A code that this release no longer gives keeps its message, as a warning of another version. */
        ResultWarning restored() {
            WarningKind kind = WarningKind.ofCode(code).orElse(WarningKind.OTHER_VERSION);
            return new ResultWarning(kind, message, advice == null ? "" : advice, Optional.ofNullable(range));
        }
    }

    /**
     * A point, with the models that no earlier line of its file has.
     *
     * @param version of the program that solved it; release 0.1.0 wrote none
     */
    private record Line(
            Point point,
            List<ModelDescriptor> models,
            @Nullable String version) {
        boolean isForeign() {
            return !Program.version().equals(version);
        }

        /** More memory might solve a point that failed, and this version one that another refused. */
        boolean isSettled() {
            return point.isSolved() || (point.status() == Point.Status.INVALID && !isForeign());
        }

        /** The point, with a warning that another version solved it. */
        Point marked() {
            String finding = "Solved by spraycool " + (version == null ? "0.1.0" : version)
                    + ", whose models may differ from this version's, so a step between such points and others may not be real.";
            String advice = "Add --replace to solve all points afresh.";
            List<ResultWarning> all = new ArrayList<>(point.warnings());
            all.add(new ResultWarning(WarningKind.OTHER_VERSION, finding, advice));
            return new Point(point.index(), point.status(), point.outputs(), point.probes(), all, point.message());
        }
    }

    public Journal(Path folder, String id, int points) {
        this.folder = folder;
        this.id = id;
        this.points = points;
        refresh();
    }

    /** The point is on the disk when this returns; {@link #refresh} then finds it. */
    public void append(Point point, List<ModelDescriptor> used) {
        String json = GSON.toJson(
                new Line(point, used.stream().filter(modelsWritten::add).toList(), Program.version()));
        try {
            if (own == null) {
                own = new FileOutputStream(folder.resolve(PREFIX + id + "-" + UUID.randomUUID() + ".log")
                        .toFile());
            }
            own.write((checksum(json) + " " + json + "\n").getBytes(UTF_8));
            own.getFD().sync();
        } catch (IOException e) {
            throw JournalFolder.failure(folder, e);
        }
    }

    /** Notes what any process has written since the last call. */
    public void refresh() {
        read(bytesRead, line -> {
            int index = line.point().index();
            finished.set(index);
            settled.set(index, settled.get(index) || line.isSettled());
            hasForeignPoints |= line.isForeign();
        });
    }

    /** The finished points, read from the disk. Of several lines for one point, a settled one holds. */
    public SweepResults results() {
        SweepResults results = new SweepResults(finished.stream().toArray());
        read(new HashMap<>(), line -> {
            if (line.isSettled() || !settled.get(line.point().index())) {
                results.add(line.isForeign() ? line.marked() : line.point(), line.models());
            }
        });
        if (results.statuses().contains(null)) {
            throw JournalFolder.failure(folder, new IOException("it changed while it was being read"));
        }
        return results;
    }

    /** Hands over each whole line beyond its file's offset, and moves the offsets on. */
    private void read(Map<Path, Long> offsets, Consumer<Line> reader) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*.log")) {
            for (Path file : files) {
                if (!file.getFileName().toString().startsWith(PREFIX + id)) {
                    throw new InputException(
                            Place.of(file.toString()),
                            "these points belong to another sweep",
                            "Move the file away. Every shard needs the same case, values and version.");
                }
                try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                    in.skipNBytes(offsets.getOrDefault(file, 0L));
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    for (int next = in.read(); next >= 0; next = in.read()) {
                        bytes.write(next);
                        if (next == '\n') {
                            parse(bytes.toString(UTF_8)).ifPresent(reader);
                            offsets.merge(file, (long) bytes.size(), Long::sum);
                            bytes.reset();
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw JournalFolder.failure(folder, e);
        }
    }

    private Optional<Line> parse(String text) {
        String json = text.length() > CHECKSUM ? text.substring(CHECKSUM + 1).strip() : "";
        try {
            return text.startsWith(checksum(json))
                    ? Optional.ofNullable(GSON.fromJson(json, Line.class))
                    : Optional.empty();
        } catch (RuntimeException unknownField) {
            throw new InputException(
                    Place.of(folder.toString()),
                    "this journal holds points that a later version of spraycool wrote",
                    "Go on with that version, or name another directory with --out.");
        }
    }

    private String checksum(String json) {
        CRC32 crc = new CRC32();
        crc.update((id + json).getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    /** Makes those of the rows pending again that are not settled; returns how many. */
    public int reopen(int[] indices) {
        int before = finished();
        Arrays.stream(indices).forEach(index -> finished.set(index, settled.get(index)));
        return before - finished();
    }

    public int finished() {
        return finished.cardinality();
    }

    public boolean isComplete() {
        return finished() == points;
    }

    /** Those of the rows that are not finished, in the same order. */
    public int[] pending(int[] indices) {
        return Arrays.stream(indices).filter(index -> !finished.get(index)).toArray();
    }

    /** Each point was flushed as it was written, so nothing can be lost here. */
    @Override
    public void close() {
        IOUtils.closeQuietly(own);
    }
}
