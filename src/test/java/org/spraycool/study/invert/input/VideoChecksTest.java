package org.spraycool.study.invert.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openlca.npy.Npy;
import org.openlca.npy.NpyDoubleArray;
import org.spraycool.base.FrameStore;
import org.spraycool.base.MapArithmetic;
import org.spraycool.format.text.Place;
import org.spraycool.study.compare.input.MapMetadata;
import org.spraycool.study.compare.input.TemperatureFrames;
import org.spraycool.study.invert.map.FrameSummary;
import org.spraycool.study.invert.map.Video;

class VideoChecksTest {
    @TempDir
    Path directory;

    /** Of an even plate whose temperature in each frame is given in centikelvin. */
    private Optional<Video> video(IntToDoubleFunction temperature) {
        Path file = directory.resolve("video.npy");
        double[] values = MapArithmetic.of(60 * 4, i -> temperature.applyAsDouble(i / 4));
        Npy.write(file.toFile(), new NpyDoubleArray(new int[] {60, 2, 2}, values, false));
        MapMetadata facts = MapMetadata.ofTemperature(false);
        facts.option(MapMetadata.Key.PITCH, "1 mm");
        facts.option(MapMetadata.Key.UNIT, "cK");
        TemperatureFrames read = TemperatureFrames.read(file, facts);
        try (FrameStore frames = read.frames()) {
            assertThat(frames.read(0)[0]).isBetween(299.0, 301.0);
            return new VideoChecks(read, FrameSummary.of(frames), Place.of("video"))
                    .video(OptionalDouble.of(200), false);
        }
    }

    /** Of a list of points, with these columns before the x and y of each of 12 frames. */
    private Optional<Video> listed(String header, IntFunction<String> stamp, OptionalDouble rate) throws IOException {
        StringBuilder text = new StringBuilder(header + ",x (mm),y (mm),temperature (K)\n");
        for (int point = 0; point < 12 * 4; point++) {
            text.append(
                    stamp.apply(point / 4) + "," + point % 2 + "," + point / 2 % 2 + "," + (300 + point / 4) + "\n");
        }
        Path file = Files.writeString(directory.resolve("points.csv"), text);
        TemperatureFrames read = TemperatureFrames.read(file, MapMetadata.ofTemperature(false));
        try (FrameStore frames = read.frames()) {
            return new VideoChecks(read, FrameSummary.of(frames), Place.of("video")).video(rate, false);
        }
    }

    @Test
    void aListOfPointsIsTimedByItsOwnColumn() throws IOException {
        OptionalDouble rate = OptionalDouble.of(200);
        assertThat(listed("time (ms)", frame -> "" + 5 * frame, OptionalDouble.empty())
                        .orElseThrow()
                        .step())
                .isEqualTo(0.005);
        assertThat(listed("frame,time (s)", frame -> frame + ",0", rate)).isPresent();
        assertThatThrownBy(() -> listed("time (ms)", frame -> "" + 10 * frame, rate))
                .hasMessageContaining("own frame rate is 100");
        assertThatThrownBy(() -> listed("frame", frame -> "" + (frame < 6 ? frame : frame + 9), rate))
                .hasMessageContaining("not evenly spaced");
        assertThatThrownBy(() -> listed("frame,time (ms)", frame -> frame + "," + frame * frame, rate))
                .hasMessageContaining("not evenly spaced");
    }

    private static double pulse(int frame) {
        return 30_000 + 300 * Math.sin(0.3 * frame);
    }

    @Test
    void framesThatRepeatAreRefusedByNumber() {
        assertThatThrownBy(() -> video(frame -> pulse(frame > 20 && frame < 26 ? 20 : frame)))
                .hasMessageContaining("frames 22 to 26 repeat frame 21");
    }

    @Test
    void aLostFrameAndARecalibrationAreRefusedByNumber() {
        assertThatThrownBy(() -> video(frame -> pulse(frame < 21 ? frame : frame + 1)))
                .hasMessageContaining("between frames 21 and 22");
        assertThatThrownBy(() -> video(frame -> 30_000 + 5 * frame - (frame < 40 ? 0 : 85)))
                .hasMessageContaining("jumps by -0.8 K between frames 40 and 41");
    }

    @Test
    void fastOrShortPulsesASuddenFluxAndNoiseAreNoJumps() {
        assertThat(video(frame -> 30_000 + 300 * Math.sin(frame))).isPresent();
        assertThat(video(frame -> 30_000 + 10 * (frame % 25))).isPresent();
        assertThat(video(frame -> 30_000 - 300 * Math.sqrt(Math.max(0, frame - 20))))
                .isPresent();
        double[] noise = new Random(1).doubles(60, 30_000, 30_050).toArray();
        assertThat(video(frame -> noise[frame])).isPresent();
    }
}
