package org.spraycool.format.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.spraycool.format.Program;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;

/** Opens HDF5 files. */
public final class Hdf5Reader {
    private static final long MOST_CASE_BYTES = 64L << 20;

    private Hdf5Reader() {}

    /** What the function makes of the file; an {@link InputException} if that cannot be read. */
    public static <T> T read(Path path, Function<HdfFile, T> reading) {
        try (HdfFile file = new HdfFile(path)) {
            return reading.apply(file);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw unread(path, e);
        }
    }

    /**
     * What a {@code results.h5} holds of its case.
     *
     * @param caseText YAML that needs no other file
     * @param wallConstants of the default wall model then; empty before release 0.3.0
     */
    public record Stored(String caseText, String release, String wallConstants) {}

    public static Stored storedCase(Path path) {
        return read(path, file -> {
            Place place = Place.of(path.toString());
            if (!Hdf5Arrays.attribute(file, "program").equals(Optional.of(Program.NAME))
                    || !(file.getChild("case") instanceof Dataset text)) {
                throw place.error(
                        "this HDF5 file holds no case",
                        "Give a case file, or a results.h5 that " + Program.NAME + " wrote.");
            }
            String release = Hdf5Arrays.attribute(file, "version").orElse("unknown");
            int format = Hdf5Arrays.attribute(file, "format_version")
                    .map(Integer::parseInt)
                    .orElse(0);
            if (format > Program.FORMAT_VERSION) {
                throw place.error(
                        "its format is version " + format + ", and this release reads up to " + Program.FORMAT_VERSION,
                        "Use the release that wrote it: " + release + ".");
            }
            if (text.getSizeInBytes() <= MOST_CASE_BYTES && text.getData() instanceof String yaml) {
                return new Stored(
                        yaml,
                        release,
                        Hdf5Arrays.attribute(file, "wall_constants").orElse(""));
            }
            throw place.error("its case is not a text of up to 64 MiB", "Give the case as a file.");
        });
    }

    /** The library's first complaint names any layout or filter that it lacks. */
    private static InputException unread(Path path, Throwable fault) {
        return fault.getCause() != null
                ? unread(path, fault.getCause())
                : Place.of(path.toString())
                        .error(
                                "the jhdf library cannot read this HDF5 file (" + fault.getMessage() + ")",
                                "Rewrite it with 'h5repack -f NONE -l CONTI IN.h5 OUT.h5', or save it with h5py's default settings."
                                        + " If other programs cannot open it either, it was cut short: copy it again.");
    }
}
