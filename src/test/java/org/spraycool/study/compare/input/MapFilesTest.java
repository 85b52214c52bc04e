package org.spraycool.study.compare.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spraycool.base.ResultWarning;
import org.spraycool.format.text.InputException;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArrays;
import org.spraycool.study.compare.MapQuantity;

/** On an array of two rows of three at 1 mm. In the cases, a tilde ends a line. */
class MapFilesTest {
    private static final SensorArray ARRAY = SensorArrays.of(2, 3);
    static final Mask UNMASKED = new Mask(Set.of(), Mask.Neighbours.ALL, false);
    private static final double[] RISING = {1e4, 2e4, 3e4, 4e4, 5e4, 6e4};

    @TempDir
    Path directory;

    private static MapFiles.Measured read(SensorArray array, Mask mask, Path... files) {
        return new MapFiles(array, Optional.empty(), mask).measured(List.of(files), map -> new MapMetadata("--"));
    }

    /** Unless the text speaks of them, its orientation and the reference of its h are stated. */
    private Path file(String text) throws IOException {
        return bare((text.contains("orientation") ? "" : "# orientation: array~") + "# h-on: inlet~" + text);
    }

    private Path bare(String text) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "map", ".csv"), text.replace('~', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            HEAT_FLUX | # unit: W/cm2~1,2,3~4,5,6
            HEAT_FLUX | Heat flux (W/cm²)~1,2,3~4,5,6
            HEAT_FLUX | Run 7 [kW/m2];;~10,0;20,0;30,0~40,0;50,0;60,0
            HEAT_FLUX | heat_flux_w_cm2~1 2 3~4 5 6
            HEAT_FLUX | Units,W/cm2,~Pitch (um),1000,~1,2,3~4,5,6
            HEAT_FLUX | Supply (bar)~q in W/cm2~1,2,3~4,5,6
            HEAT_FLUX | # unit: W/cm2, orientation: image~4,5,6~1,2,3
            HEAT_FLUX | # unit: W/cm2~# orientation: +y-x~3,6~2,5~1,4
            HEAT_FLUX | # unit: W/cm2~# pitch: 0.5 mm~0,2,2,2,3,3~2,0,1,3,3,3~4,4,5,5,6,6~4,4,5,5,5,7
            CHF       | # local CHF (W/cm2)~1,2,3~4,5,6
            CHF       | # quantity: chf~# unit: W/cm2~1,2,3~4,5,6
            H         | # h [W/(cm2 K)]~1,2,3~4,5,6
            PRESSURE  | # pressure (kPa)~10,20,30~40,50,60
            HEAT_FLUX | x (mm),y (mm),q (W/cm2)~1,0.5,6~0,0.5,5~-1,0.5,4~1,-0.5,3~0.01,-0.5,2~-1,-0.5,1
            H         | # unit: W/cm2K~x_um,y_um,value~-1000,-500,1~0,-500,2~1000,-500,3~-1000,500,4~0,500,5~1000,500,6
            HEAT_FLUX | Unit,W/cm2~Pitch,1 mm~row,column,q~1,1,1~1,2,2~1,3,3~2,1,4~2,2,5~2,3,6
            HEAT_FLUX | Pitch (mm),1~x_0,x_1,x_2~# unit: W/cm2~1,2,3~4,5,6
            CHF       | row,column,chf_w_cm2~1,1,1~1,2,2~1,3,3~2,1,4~2,2,5~2,3,6
            HEAT_FLUX | # orientation: image~row,col,h (W/m2K),flux (W/cm2)~1,0,9,1~1,1,9,2~1,2,9,3~0,0,9,4~0,1,9,5~0,2,9,6
            """)
    void everyFormGivesTheSameMap(MapQuantity quantity, String text) throws IOException {
        MapFiles.Measured map = read(ARRAY, UNMASKED, file(text));
        assertThat(map.measurand().quantity()).isEqualTo(quantity);
        assertThat(map.map().map().values()).containsExactly(RISING, within(1e-6));
        assertThat(map.map().map().grid().xEdges()[0]).isCloseTo(-1.5e-3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            has no unit                        | # unit: W/cm2        | 1,2,3~4,5,6
            has no unit                        | in the header        | x (mm),y (mm),value~0,0,1~1,0,2
            has no unit of a length            | x (mm)               | x,y,q (W/cm2)~0,0,1~1,0,2
            not a unit of heat flux            | by its area          | # unit: W~1,2,3~4,5,6
            measures a power                   | W/cm2                | row,column,q (W)~0,0,1~0,1,2
            for a map of h                     | W/m2K                | # quantity: h~# unit: W/cm2~1,2,3~4,5,6
            the unit is 'W/m2' here            | Remove               | # flux (W/cm2)~# unit: W/m2~1,2,3~4,5,6
            speaks of CHF                      | --quantity           | Flux at 90% of CHF (W/cm2)~1,2,3~4,5,6
            wrong shape: 2 rows of 2           | Write NaN            | # unit: W/cm2~1,2,~4,5,
            wrong shape: 3 rows of 2           | transposed           | # unit: W/cm2~1,2~3,4~5,6
            wrong shape: 2 rows of 4           | --pitch              | # unit: W/cm2~1,2,3,9~4,5,6,9
            (row, column) (1, 1)               | --dead 1,1           | # unit: W/cm2~1,2,3~4,,6
            (row, column) (0, 1)               | --mask-gaps          | row,column,q (W/cm2)~0,0,1~0,2,3~1,0,4~1,1,5~1,2,6
            a hole at (-1.25, -0.75) mm        | --mask-gaps          | # unit: W/cm2~# pitch: 0.5 mm~NaN,2,2,2,3,3~2,0,1,3,3,3~4,4,5,5,6,6~4,4,5,5,5,7
            coarser than the heaters'          | unit of length       | # unit: W/cm2~# pitch: 1 cm~1,2,3~4,5,6
            700 has no unit                    | 700 mm               | # unit: W/cm2~# pitch: 700~1,2,3~4,5,6
            not an orientation                 | +x-y                 | # unit: W/cm2~# orientation: up~1,2,3~4,5,6
            given before                       | one run              | row,column,q (W/cm2)~0,0,1~0,1,2~0,0,3
            not on an evenly spaced grid       | interpolate          | x (mm),y (mm),q (W/cm2)~0,0,1~1,0,2~2.3,0,3~3,0,1~4,0,1
            counted from the map's corner      | -1 mm, -0.5 mm       | x (mm),y (mm),q (W/cm2)~0,0,1~1,0,2~2,0,3~0,1,4~1,1,5~2,1,6
            any of the columns                 | --field              | row,column,flux (W/cm2),chf (W/cm2)~0,0,1,2
            no column named 'y'                | Columns              | x (mm),z (mm),q (W/cm2)~0,0,1
            """)
    void aBadMapIsToldItsCauseAndItsFix(String cause, String fix, String text) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, file)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.problem()).contains(cause);
            assertThat(fault.suggestion()).contains(fix);
            assertThat(fault.place().source()).isEqualTo(file.toString());
            assertThat(fault.place().line()).isPositive();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            row 1, column 3    | '--orientation image' | q (W/cm2)~4,5,9~1,7,3
            row 1, column 3    | '--orientation image' | q (W/cm2)~,0,1,2~0,4,5,9~1,1,7,3
            row 1, column 3    | '--orientation image' | q (W/cm2)~x=-1mm,x=0mm,x=1mm~4,5,9~1,7,3
            row 1, column 3    | '--orientation image' | row,col,q (W/cm2)~0,0,4~0,1,5~0,2,9~1,0,1~1,1,7~1,2,3
            q/(T_wall - T_sat) | --h-on                | h (W/m2K)~# orientation: image~4,5,9~1,7,3
            """)
    void whatAFileLeavesOpenIsAskedFor(String cause, String fix, String text) throws IOException {
        Path file = bare(text);
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, file)).hasMessageContainingAll(cause, fix);
    }

    @Test
    void aSymmetricMatrixNeedsNoOrientation() throws IOException {
        assertThat(read(ARRAY, UNMASKED, bare("q (W/m2)~4,9,4~4,9,4"))
                        .map()
                        .map()
                        .values())
                .containsExactly(4, 9, 4, 4, 9, 4);
    }

    @ParameterizedTest
    @CsvSource({"ALL, DNCNNC", "SIDES, DNCNCC", "NONE, DCCCCC"})
    void aDeadHeaterTakesItsNeighboursWithIt(Mask.Neighbours neighbours, String expected) throws IOException {
        Path file = file("# unit: W/cm2~dead,2,3~4,5,6");
        for (Mask mask : List.of(
                new Mask(Set.of(new SensorArray.Site(0, 0)), neighbours, false),
                new Mask(Set.of(), neighbours, true))) {
            assertThat(read(ARRAY, mask, file).map().use().stream()
                            .map(use -> use.name().substring(0, 1))
                            .collect(Collectors.joining()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void filesAreStitchedOnlyWhereTheirOffsetsSay() throws IOException {
        Path first = file("# unit: W/m2~1,2,3~4,5,6");
        Path beside = file("# unit: W/m2~# offset: 2 mm, 0 mm~5,7,8~6,9,9");
        assertThat(read(ARRAY, UNMASKED, first, beside).map().map().values())
                .containsExactly(1, 2, 4, 7, 8, 4, 5, 6, 9, 9);
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, first, first)).hasMessageContaining("on top of an earlier one");
        Path between = file("# unit: W/m2~# offset: 1.5 mm, 0 mm~5,7,8~6,9,9");
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, first, between)).hasMessageContaining("whole number of pitches");
        Path other = file("# unit: W/m2K~# offset: 2 mm, 0 mm~5,7,8~6,9,9");
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, first, other)).hasMessageContaining("this map holds h");
    }

    @Test
    void aZeroAmongHighReadingsIsSuspected() throws IOException {
        MapFiles reader = new MapFiles(SensorArrays.of(3, 3), Optional.empty(), UNMASKED);
        reader.measured(List.of(file("# unit: W/cm2~5,6,5~7,0,6~5,8,4")), map -> new MapMetadata("--"));
        assertThat(reader.warnings)
                .singleElement()
                .extracting(ResultWarning::message)
                .asString()
                .contains("(1, 1)");
    }

    @Test
    void hdf5IsReadAsAMatrixOrByItsCoordinates() throws IOException {
        Path matrix = directory.resolve("matrix.h5");
        try (WritableHdfFile out = HdfFile.write(matrix)) {
            WritableDataset map = out.putGroup("run").putDataset("frame", new float[][] {{4, 5, 6}, {1, 2, 3}});
            map.putAttribute("units", "W/cm2");
            map.putAttribute("orientation", "image");
        }
        Path placed = directory.resolve("placed.h5");
        try (WritableHdfFile out = HdfFile.write(placed)) {
            out.putDataset("q", new int[][] {{40, 50, 60}, {10, 20, 30}}).putAttribute("units", "kW/m2");
            out.putDataset("x", new double[] {-1, 0, 1}).putAttribute("units", "mm");
            out.putDataset("y", new double[] {0.5, -0.5}).putAttribute("units", "mm");
        }
        Path bare = directory.resolve("bare.h5");
        try (WritableHdfFile out = HdfFile.write(bare)) {
            out.putDataset("frame", new double[2][3]);
        }
        assertThat(read(ARRAY, UNMASKED, matrix).map().map().values()).containsExactly(RISING, within(1e-6));
        assertThat(read(ARRAY, UNMASKED, placed).map().map().values()).containsExactly(RISING, within(1e-6));
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, bare)).hasMessageContaining("attribute 'units'");
        Path cut = Files.write(directory.resolve("cut.h5"), Arrays.copyOf(Files.readAllBytes(matrix), 100));
        assertThatThrownBy(() -> read(ARRAY, UNMASKED, cut))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }
}
