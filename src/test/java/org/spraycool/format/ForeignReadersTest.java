package org.spraycool.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spraycool.base.PlaneGrid;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.result.Field;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.result.StudyResult;
import org.spraycool.format.vtk.VtkGrid;
import org.spraycool.heater.solver.TemperatureField;

/** Opens our files with the libraries that users have. A test is skipped where its Python module is not installed. */
class ForeignReadersTest {
    @TempDir
    Path directory;

    private static double[] counting(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    private List<String> read(ResultFile file, String module, String script) throws IOException, InterruptedException {
        file.content().accept(directory.resolve(file.name()));
        return Python.run(directory, module, script);
    }

    @Test
    void h5pyReadsShapesUnitsAndText() throws IOException, InterruptedException {
        StudyResult result = new StudyResult("Test", "").withCase("t: 25 °C").fields(root -> {
            root.attribute("name", "Düse 冷却").texts("none", List.of());
            root.group("g")
                    .texts("names", List.of("a/b", "µ"))
                    .maps(PlaneGrid.uniform(0, 3, 3, 0, 2, 2), List.of(new Field("q", OutputUnit.FLUX, counting(6))))
                    .array(new Field("t", OutputUnit.KELVINS, counting(24)), 3, 4)
                    .indices("part", IntStream.range(0, 24).toArray(), 3, 4);
        });
        ResultFile file = result.files().get(0);
        assertThat(read(file, "h5py", """
                f = h5py.File('results.h5')
                print(f.attrs['format_version'], f.attrs['name'].decode(), f['case'].asstr()[()], list(f))
                print(*f['g/names'].asstr()[:])
                print(f['g/q'].shape, f['g/q'][1, 0], f['g/q'].attrs['units'].decode(), f['g/x_edges'][-1])
                print(f['g/t'].shape, f['g/t'][1, 2, 0], f['g/part'][1, 2, 0])
                """))
                .containsExactly(
                        "1 Düse 冷却 t: 25 °C ['case', 'g']", "a/b µ", "(2, 3) 3.0 W/m2 3.0", "(2, 3, 4) 20.0 20");
    }

    @Test
    void vtkReadsTheGridItsFieldAndItsHoles() throws IOException, InterruptedException {
        int cells = 30 * 20 * 25;
        int[] part = IntStream.range(0, cells).map(cell -> cell % 3 - 1).toArray();
        double[] kelvin = Arrays.stream(counting(cells)).map(c -> c + 273.15).toArray();
        TemperatureField field = new TemperatureField(counting(31), counting(21), counting(26), kelvin, part);
        ResultFile grid = new ResultFile("h.vtr", path -> VtkGrid.write(field, List.of("<a>", "kühl"), path));
        assertThat(read(grid, "vtkmodules.vtkIOXML as xml", """
                reader = xml.vtkXMLRectilinearGridReader()
                reader.SetFileName('h.vtr')
                reader.Update()
                grid = reader.GetOutput()
                cell = grid.ComputeCellId([2, 3, 24])
                data = grid.GetCellData()
                print(grid.GetBounds(), data.GetScalars().GetName(), round(data.GetScalars().GetValue(cell), 6))
                print(data.GetArray('part').GetValue(cell), [data.GetArray('vtkGhostType').GetValue(i) for i in (0, 1)])
                names = grid.GetFieldData().GetAbstractArray('part_names')
                print(names.GetValue(0), names.GetValue(1))
                """))
                .containsExactly("(0.0, 30.0, 0.0, 20.0, 0.0, 25.0) temperature_c 14492.0", "1 [32, 0]", "<a> kühl");
    }
}
