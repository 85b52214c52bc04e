package org.spraycool.format.casefile;

import static org.spraycool.format.hdf5.Hdf5Arrays.attribute;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.util.List;
import java.util.Optional;
import org.spraycool.base.ResultWarning;
import org.spraycool.base.Text;
import org.spraycool.base.WarningKind;
import org.spraycool.format.Program;
import org.spraycool.format.text.InputException;
import org.spraycool.format.text.Place;
import org.spraycool.format.text.SourceText;
import org.spraycool.wall.interval.FilmConstants;

/** A case that was read from a {@code results.h5}, and what follows if another release wrote that. */
public final class StoredCase {
    private static final String CHF = "wall.chf_factor";
    private static final String CONVECTION = "wall.h_factor";
    private static final String BOILING = "wall.boiling_factor";

    /** Every wall model has changed since this release, and it kept no record of their constants. */
    private static final String FIRST_RELEASE = "0.1.0";

    private static final long MOST_BYTES = 64L << 20;

    private final SourceText text;
    private final CaseDocument written;
    private final String release;

    /** Of the default wall model then; empty before release 0.3.0. */
    private final String wallConstants;

    StoredCase(String name, HdfFile file) {
        Place place = Place.of(name);
        if (!attribute(file, "program").equals(Optional.of(Program.NAME))
                || !(file.getChild("case") instanceof Dataset stored)) {
            throw place.error(
                    "this HDF5 file holds no case",
                    "Give a case file, or a results.h5 that " + Program.NAME + " wrote.");
        }
        release = attribute(file, "version").orElse("unknown");
        wallConstants = attribute(file, "wall_constants").orElse("");
        int format = attribute(file, "format_version").map(Integer::parseInt).orElse(0);
        if (format > Program.FORMAT_VERSION) {
            throw place.error(
                    "its format is version " + format + ", and this release reads up to " + Program.FORMAT_VERSION,
                    "Use the release that wrote it: " + release + ".");
        }
        if (stored.getSizeInBytes() > MOST_BYTES || !(stored.getData() instanceof String yaml)) {
            throw place.error("its case is not a text of up to 64 MiB", "Give the case as a file.");
        }
        text = SourceText.of(name, yaml);
        written = CaseDocument.parse(name, yaml);
    }

    SourceText text() {
        return text;
    }

    /** Overrides that give the stored factors their old effect on the present model. */
    List<String> carriedOver() {
        if (!hasOtherConstants() || factor(BOILING) == 1 || !model().equals("film")) {
            return List.of();
        }
        double then = FilmConstants.parse(wallConstants).nucleateShare();
        return List.of(BOILING + "=" + factor(BOILING) * then / FilmConstants.FITTED.nucleateShare());
    }

    /** Throws an {@link InputException} if the case still holds a factor of another model that cannot be carried over. */
    public void requireValidFactors(CaseDocument used) {
        List<String> keys = hasOtherConstants() && !model().equals("abbasi-kim") ? List.of(CHF) : List.of();
        for (String key : release.equals(FIRST_RELEASE) ? List.of(CHF, CONVECTION) : keys) {
            String value = Text.significant(factor(key), 4);
            if (factor(key) != 1 && used.isFromFile(key)) {
                throw new InputException(
                        Place.of(used.name()),
                        "release " + release + " stored " + key + " = " + value
                                + " for its own wall model. That model has changed, so the factor"
                                + " would now give another result, and the file does not say what it was fitted to",
                        "Add --set " + key
                                + "=1, and use 'calibrate' on your measurements. If the factor is only a safety margin, keep it with --set "
                                + key + "=" + value + ".");
            }
        }
    }

    public List<ResultWarning> warnings() {
        if (release.equals(Program.version()) && !hasOtherConstants()) {
            return List.of();
        }
        return List.of(new ResultWarning(
                WarningKind.STORED_CASE,
                written.name() + " was written by release " + release
                        + ". Its case is solved again with the present models, so the"
                        + " results may differ from the stored ones."
                        + (carriedOver().isEmpty() ? "" : " Its " + BOILING + " is carried over to them.")));
    }

    /** Factors on top of a calibration are the user's margins, and the calibration is carried over by itself. */
    private boolean hasOtherConstants() {
        return !wallConstants.equals(FilmConstants.FITTED.describe())
                && written.valueAt("nozzles").isPresent()
                && written.valueAt("wall.calibration").isEmpty();
    }

    private String model() {
        return written.valueAt("wall.model").orElse("film");
    }

    private double factor(String key) {
        return written.quantityAt(key).orElseThrow().si();
    }
}
