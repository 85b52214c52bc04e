package org.spraycool.study.compare.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.Python;
import org.spraycool.format.casefile.CaseDocument;
import org.spraycool.format.text.InputException;
import org.spraycool.heater.power.PowerMap;
import org.spraycool.simulation.array.SensorArray;
import org.spraycool.simulation.array.SensorArrays;
import org.spraycool.study.compare.LocalMap;
import org.spraycool.study.compare.input.MapMetadata.Key;

/** Maps as other programs really save them. In row j from the lowest y and column i, the value is {@link #value}. */
class SavedMapsTest {
    private static final String FIELD = """
            def field(rows, columns):
                j, i = numpy.indices((rows, columns))
                return 20 + (7 * i * i + 13 * j * j + 5 * i * j + 3 * i) % 23 + 0.25 * i
            def axis(count):
                return numpy.arange(count) - (count - 1) / 2
            """;

    @TempDir
    static Path directory;

    private static List<String> layouts = List.of();

    private static double value(int j, int i) {
        return 20 + (7 * i * i + 13 * j * j + 5 * i * j + 3 * i) % 23 + 0.25 * i;
    }

    private static double[] field(int rows, int columns) {
        return IntStream.range(0, rows * columns)
                .mapToDouble(cell -> value(cell / columns, cell % columns))
                .toArray();
    }

    @BeforeAll
    static void save() throws IOException, InterruptedException {
        layouts = Python.run(directory, "h5py, numpy, openpyxl, pandas, random, scipy.io", FIELD + """
                random.seed(27)
                for trial in range(120):
                    rows = random.randint(3, 9)
                    columns = random.choice([rows, random.randint(3, 9)])
                    q, x, y = field(rows, columns), axis(columns), axis(rows)
                    sx, sy, swap = random.choice('++-'), random.choice('+-'), random.random() < 0.3
                    q, x = (q[:, ::-1], x[::-1]) if sx == '-' else (q, x)
                    q, y = (q[::-1], y[::-1]) if sy == '-' else (q, y)
                    q, across, down, runs = (q.T, y, x, f'{sy}y{sx}x') if swap else (q, x, y, f'{sx}x{sy}y')
                    frame = pandas.DataFrame(q)
                    placed = random.random() < 0.4
                    if placed:
                        frame = pandas.DataFrame(q, pandas.Index(down, name='x/y (mm)' if swap else 'y/x (mm)'), across)
                    labels = dict(index=placed or random.random() < 0.5, header=placed or random.random() < 0.5)
                    kind = trial % 6
                    name = f'{trial}.' + ['csv', 'csv', 'txt', 'xlsx', 'mat', 'h5'][kind]
                    if kind < 2:
                        sep, decimal = random.choice([',.', ';,', '\\t.'])
                        frame.to_csv(name, sep=sep, decimal=decimal, **labels)
                    elif kind == 2:
                        numpy.savetxt(name, q, random.choice(['%.18e', '%g', '%8.2f']), random.choice(' ,'))
                    elif kind == 3:
                        frame.to_excel(name, startrow=random.randint(0, 3), startcol=random.randint(0, 3), **labels)
                    elif kind == 4:
                        content = dict(q=q, x=x, y=y, length_unit='mm') if placed else dict(q=q, note='run 7', rate=50)
                        scipy.io.savemat(name, random.choice([content, dict(run=content)]), do_compression=swap)
                    else:
                        with h5py.File(name, 'w') as f:
                            f['q'] = q
                            for letter, at in dict(x=x, y=y).items() if placed else ():
                                f[letter] = at
                                f[letter].attrs['units'] = 'mm'
                                if sy == '+':
                                    f[letter].make_scale(letter)
                                    f['q'].dims[int((letter == 'x') != swap)].attach_scale(f[letter])
                    print(name, rows, columns, runs)

                with h5py.File('packed.nc', 'w') as f:
                    f['T'] = numpy.array([[100, 200, -1], [-2, 30000, 600]], 'i2')
                    f['T'].attrs.update(units='degree_Celsius', scale_factor=0.1, add_offset=20, _FillValue=-1,
                                        missing_value=-2, valid_range=[-100, 1000])
                    for index, (name, letter, at) in enumerate([('across', 'X', [-0.5, 0.5]), ('along', 'Y', [-1, 0, 1])]):
                        f[name] = at
                        f[name].attrs.update(units='mm', axis=letter)
                        f[name].make_scale(name)
                        f['T'].dims[index].attach_scale(f[name])
                with h5py.File('pixels.h5', 'w') as f:
                    f.attrs['orientation'] = 'array'
                    f['run/T'], f['run/x'], f['run/y'], f['run/units'] = field(2, 3), [0, 1, 2], [0, 1], 'K'
                with h5py.File('filtered.h5', 'w') as f:
                    f.create_dataset('T', data=field(4, 5), scaleoffset=2).attrs['units'] = 'degC'
                scipy.io.netcdf_file('classic.nc', 'w').close()
                scipy.io.savemat('stack.mat', dict(T=numpy.dstack([field(2, 3), field(2, 3) + 9]).astype('f4'), units='K'))
                open('cut.mat', 'wb').write(open('stack.mat', 'rb').read()[:200])
                """);
    }

    @Test
    void everyLayoutGivesTheSameMapOrAMessageThatNamesTheCause() {
        int read = 0;
        for (String layout : layouts) {
            String[] words = layout.split(" ", -1);
            Path file = directory.resolve(words[0]);
            int rows = Integer.parseInt(words[1]);
            int columns = Integer.parseInt(words[2]);
            double[] expected = field(rows, columns);
            for (String stated : new String[] {null, words[3]}) {
                read += check(layout, stated, expected, () -> asFlux(file, rows, columns, stated));
                if (!words[0].matches(".*(mat|h5)")) {
                    check(
                            layout,
                            stated,
                            expected,
                            () -> asPower(file, stated, Arrays.stream(expected).sum()));
                }
            }
        }
        assertThat(read).isGreaterThan(layouts.size());
    }

    /** 1 if the map was read. Short runs of bare labels are ambiguous whatever the orientation. */
    private static int check(String layout, @Nullable String stated, double[] expected, Supplier<double[]> reader) {
        try {
            assertThat(reader.get()).as(layout).containsExactly(expected, within(1e-9));
            return 1;
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .as(layout)
                    .containsPattern(stated == null ? "orientation|# labels:" : "# labels:");
            return 0;
        }
    }

    private static double[] asFlux(Path file, int rows, int columns, @Nullable String orientation) {
        MapMetadata facts = new MapMetadata("--").option(Key.UNIT, "W/m2");
        Optional.ofNullable(orientation).ifPresent(axes -> facts.option(Key.ORIENTATION, axes));
        SensorArray array = SensorArrays.of(rows, columns);
        return new MapFiles(array, Optional.empty(), MapFilesTest.UNMASKED)
                .measured(List.of(file), map -> facts)
                .map()
                .map()
                .values();
    }

    private static double[] asPower(Path file, @Nullable String orientation, double total) {
        CaseDocument die = CaseDocument.parse(
                "die",
                "heater: {parts: [{name: die, material: silicon, box: {x: [0 mm, 8 mm], y: [0 mm, 4 mm], z: [-1 mm, 0 mm]},"
                        + " power: 1 W, power_map: '" + file + "'"
                        + (orientation == null ? "" : ", power_map_orientation: " + orientation) + "}]}");
        PowerMap map = die.toCase().heater().orElseThrow().parts().get(0).map().orElseThrow();
        return IntStream.range(0, map.blocks())
                .mapToDouble(block -> total * map.share(block))
                .toArray();
    }

    private static LocalMap picture(Path file, MapMetadata facts) {
        PlaneGrid grid = TemperatureFrames.read(file, facts.option(Key.PITCH, "1 mm"))
                .source()
                .grid();
        return new LocalMap(
                grid, MapSheet.read(file, facts, sheet -> sheet.frame(0)).get(0));
    }

    @Test
    void theCfConventionsGiveTheAxesTheUnitAndTheGaps() {
        double gap = Double.NaN;
        LocalMap map = picture(directory.resolve("packed.nc"), MapMetadata.ofTemperature(false));
        assertThat(map.grid().columns()).isEqualTo(2);
        assertThat(map.values()).containsExactly(new double[] {303.15, gap, 313.15, gap, gap, 353.15}, within(1e-9));
    }

    @Test
    void theFilesOwnSettingsHoldAndCountedPixelsAreNoCoordinates() {
        LocalMap map = picture(directory.resolve("pixels.h5"), MapMetadata.ofTemperature(false));
        assertThat(map.values()).containsExactly(field(2, 3));
        assertThat(map.grid().xEdges()[0]).isCloseTo(-1.5e-3, within(1e-12));
    }

    @Test
    void aMatlabStackIsFramesAsACameraBehindSavesThem() {
        MapMetadata facts = MapMetadata.ofTemperature(false).option(Key.PITCH, "1 mm");
        double[] second = TemperatureFrames.read(directory.resolve("stack.mat"), facts)
                .frames()
                .read(1);
        assertThat(second).startsWith(9 + value(1, 2), 9 + value(1, 1)).endsWith(9 + value(0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "filtered.h5, scaleoffset, h5repack",
        "classic.nc, classic format, nccopy",
        "cut.mat, cut short, Copy it"
    })
    void aFileThatCannotBeReadIsToldWhyAndIsNotCalledDamaged(String name, String cause, String fix) {
        assertThatThrownBy(() -> picture(directory.resolve(name), MapMetadata.ofTemperature(false)))
                .hasMessageContainingAll(cause, fix)
                .hasMessageNotContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[Settings]\nImageWidth=3\nTempUnit=°C\n\n[Data]",
                "shot\n\nAll temperatures in °C.\n",
                "Temperature unit: deg C"
            })
    void aCamerasHeaderGivesTheUnit(String header) throws IOException {
        Path file = Files.writeString(directory.resolve("camera.txt"), header + "\n20,5;31,5;22,5;\n27,5;21,5;24,5;\n");
        assertThat(picture(file, MapMetadata.ofTemperature(true)).values()[0]).isCloseTo(300.65, within(1e-9));
    }
}
