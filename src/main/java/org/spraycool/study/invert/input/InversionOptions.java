package org.spraycool.study.invert.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.spraycool.base.FrameStore;
import org.spraycool.base.InvalidCaseException;
import org.spraycool.base.MapArithmetic;
import org.spraycool.base.Text;
import org.spraycool.format.option.Option;
import org.spraycool.format.option.Option.Trait;
import org.spraycool.format.option.OptionValues;
import org.spraycool.format.text.Place;
import org.spraycool.heater.Heater;
import org.spraycool.simulation.Case;
import org.spraycool.study.Request;
import org.spraycool.study.compare.input.MapMetadata;
import org.spraycool.study.compare.input.MapOptions;
import org.spraycool.study.compare.input.MapSource;
import org.spraycool.study.compare.input.TemperatureFrames;
import org.spraycool.study.invert.CaseErrors;
import org.spraycool.study.invert.map.FluxMap;
import org.spraycool.study.invert.map.FluxVideo;
import org.spraycool.study.invert.map.FrameSummary;
import org.spraycool.study.invert.map.Layering;
import org.spraycool.study.invert.map.PictureInversion;
import org.spraycool.study.invert.map.PictureRequest;
import org.spraycool.study.invert.map.Video;
import org.spraycool.study.invert.map.VideoInversion;
import org.spraycool.units.Dimension;

/** The picture that {@code invert} and {@code compare} turn into flux, and how much an inversion smooths. */
public final class InversionOptions {
    public static final Option<Path> PICTURE = Option.path(
                    "temperature-map",
                    "MAP",
                    "A steady picture or a video of the test surface's part, to turn into local flux: a file, or a folder of numbered frames.")
            .with(Trait.DATA);
    private static final Option<Boolean> FROM_ABOVE = Option.of(
                    "side", "-z|+z", "The side that it shows: the back (-z) or the sprayed one (+z).", text -> {
                        String advice = "Give -z for the back of the plate, or +z for its sprayed side.";
                        Option.check(text.matches("[-+]z"), "side", text, advice);
                        return text.equals("+z");
                    })
            .byDefault("-z");
    private static final Option<Path> MASK = Option.path(
            "mask", "MAP", "A matrix of the picture's shape, with 0 for each pixel to leave out and 1 for the rest.");
    private static final Option<Boolean> CROP =
            Option.flag("crop", "The picture also shows the part's surroundings: drop them.");
    private static final Option<Double> FRAME_RATE = Option.positive(
            "frame-rate", "RATE", Dimension.FREQUENCY, "Of a video, as in \"500 Hz\". Default: from the file's times.");
    public static final Option<Double> NOISE = Option.positive(
            "noise",
            "KELVINS",
            Dimension.TEMPERATURE_DIFFERENCE,
            "The standard deviation of one reading. Default: from the data.");
    private static final Option<String> RESOLUTION = Option.text(
            "resolution",
            "SIZE",
            "The finest detail to keep: a length for a picture, a time for a log. Default: from the data.");

    /** A verb that takes these takes those of {@link MapOptions} and of the table's layout too. */
    public static final List<Option<?>> OF_PICTURE = List.of(PICTURE, FRAME_RATE, FROM_ABOVE, MASK, CROP);

    public static final List<Option<?>> SMOOTHING = List.of(NOISE, RESOLUTION);

    /** Why an option is refused. */
    public static final String NO_PICTURE = "describes the picture of --temperature-map, and there is none";

    /**
     * A picture as flux, with how its file was understood.
     *
     * @param map of a video: the frame that was asked for, or the mean over time
     * @param video present if no one frame was asked for
     * @param frames what was made of several frames, as a sentence after a space; or empty
     */
    public record Inverted(FluxMap map, Optional<FluxVideo> video, MapSource source, String frames) {}

    private InversionOptions() {}

    public static OptionalDouble resolution(OptionValues options, Dimension dimension) {
        return options.findDouble(Option.positive(RESOLUTION.name(), RESOLUTION.label(), dimension, RESOLUTION.help()));
    }

    /** The case's heater, without any condition on the test surface, whose flux is what is sought. */
    public static Heater heaterOf(Case given) {
        Heater heater = given.heater()
                .orElseThrow(() -> new InvalidCaseException(
                        "heater",
                        "the case has no heater, whose conduction turns temperatures into flux",
                        "Add a 'heater' with its parts and its 'surface'."));
        return heater.withFaces(heater.faces().stream()
                .filter(face -> face.side() != heater.surfaceSide()
                        || !heater.surfaces().contains(face.part()))
                .toList());
    }

    /** Reads the request's picture or video and inverts it. */
    public static Inverted invert(Request request, Case given, CaseErrors errors) {
        OptionValues options = request.options();
        Heater heater = heaterOf(given);
        OptionalDouble resolution = resolution(options, Dimension.LENGTH);
        MapMetadata facts = MapMetadata.ofTemperature(options.get(FROM_ABOVE)).options(options, 0);
        TemperatureFrames read = TemperatureFrames.read(request.input(options.get(PICTURE)), facts);
        try (FrameStore frames = read.frames()) {
            MapSource source = read.source();
            request.understood(source.usage("temperature"));
            boolean whole = options.written("frame").isEmpty();
            OptionalInt frame = facts.frame(frames.frames());
            FrameSummary summary = FrameSummary.of(frames);
            Optional<Video> video = new VideoChecks(
                            read, summary, Place.of(options.get(PICTURE).toString()))
                    .video(options.findDouble(FRAME_RATE), !whole && frame.isEmpty());
            IntPredicate kept =
                    options.find(MASK).map(request::input).map(read::mask).orElse(pixel -> true);
            double[] values = video.isEmpty() && frame.isPresent() ? frames.read(frame.getAsInt()) : summary.mean();
            PlacedPicture placed = PlacedPicture.of(
                    source, MapArithmetic.where(values, kept), Layering.plateOf(heater), options.get(CROP));
            PictureRequest picture = new PictureRequest(
                    heater, placed.map(), kept, options.get(FROM_ABOVE), options.findDouble(NOISE), resolution, errors);
            Optional<FluxVideo> found = video.map(
                    taken -> new VideoInversion(picture, taken, request.workers(), request.progress()).solve(summary));
            FluxMap map = found.map(all -> all.map(frame))
                    .orElseGet(() -> PictureInversion.invert(picture, request.progress()));
            map.warnings().addAll(0, placed.warnings());
            return new Inverted(
                    map,
                    found.filter(all -> whole),
                    source,
                    frames.frames() == 1 ? "" : describe(frames.frames(), frame, video));
        }
    }

    private static String describe(int count, OptionalInt frame, Optional<Video> video) {
        String use = ". The map is of " + (frame.isPresent() ? "frame " + (frame.getAsInt() + 1) : "their mean");
        return " That is the first of " + count + " frames"
                + video.map(taken -> " at " + Text.significant(1 / taken.step(), 4) + " Hz"
                                + (taken.length() > count ? ", bridging " + (taken.length() - count) + " missing" : "")
                                + use + ", with the heat stored.")
                        .orElse(use + ", solved as steady.");
    }
}
