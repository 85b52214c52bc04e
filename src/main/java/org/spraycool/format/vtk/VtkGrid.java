package org.spraycool.format.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.spraycool.base.Text;
import org.spraycool.format.directory.ResultFile;
import org.spraycool.format.result.OutputUnit;
import org.spraycool.format.text.TextTable;
import org.spraycool.heater.solver.TemperatureField;
import org.spraycool.simulation.result.History;

/**
 * Writes the heater's temperatures as a VTK XML rectilinear grid, in metres. Cells in no part are marked as hidden, so
 * ParaView shows the heater's own shape.
 */
public final class VtkGrid {
    private static final byte HIDDEN_CELL = 32;
    private static final String START = """
            <?xml version="1.0"?>
            <VTKFile type="RectilinearGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
            """;

    private VtkGrid() {}

    /** A transient's snapshots as one grid each, and the collection that ParaView opens as a time series. */
    public static List<ResultFile> series(List<History.Snapshot> snapshots, List<String> partNames) {
        List<ResultFile> files = new ArrayList<>();
        StringBuilder index = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");
        for (History.Snapshot snapshot : snapshots) {
            String name = Text.format("heater-%03d.vtr", files.size());
            index.append("<DataSet timestep=\"" + snapshot.time() + "\" part=\"0\" file=\"" + name + "\"/>\n");
            files.add(new ResultFile(name, path -> write(snapshot.field(), partNames, path)));
        }
        index.append("</Collection>\n</VTKFile>\n");
        files.add(new ResultFile("heater.pvd", path -> Files.writeString(path, index)));
        return files;
    }

    public static void write(TemperatureField field, List<String> partNames, Path path) throws IOException {
        String extent = Text.format(
                "0 %d 0 %d 0 %d", field.xEdges().length - 1, field.yEdges().length - 1, field.zEdges().length - 1);
        int[] part = field.parts();
        byte[] names = partNames.stream()
                .map(name -> TextTable.printable(name) + "\0")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            line(out, START + "<RectilinearGrid WholeExtent=\"" + extent + "\">\n<FieldData>");
            String attributes = "type=\"String\" Name=\"part_names\" NumberOfTuples=\"" + partNames.size() + "\"";
            array(out, attributes, names.length, bytes -> bytes.put(names));
            line(out, "</FieldData>\n<Piece Extent=\"" + extent + "\">\n<CellData Scalars=\"temperature_c\">");
            doubles(out, "temperature_c", OutputUnit.TEMPERATURE.stored(field.temperatures()));
            Consumer<ByteBuffer> parts = bytes -> bytes.asIntBuffer().put(part);
            array(out, "type=\"Int32\" Name=\"part\"", Integer.BYTES * part.length, parts);
            Consumer<ByteBuffer> hidden =
                    bytes -> Arrays.stream(part).forEach(index -> bytes.put(index < 0 ? HIDDEN_CELL : 0));
            array(out, "type=\"UInt8\" Name=\"vtkGhostType\"", part.length, hidden);
            line(out, "</CellData>\n<Coordinates>");
            doubles(out, "x_m", field.xEdges());
            doubles(out, "y_m", field.yEdges());
            doubles(out, "z_m", field.zEdges());
            line(out, "</Coordinates>\n</Piece>\n</RectilinearGrid>\n</VTKFile>");
        }
    }

    private static void doubles(OutputStream out, String name, double[] values) throws IOException {
        Consumer<ByteBuffer> content = bytes -> bytes.asDoubleBuffer().put(values);
        array(out, "type=\"Float64\" Name=\"" + name + "\"", Double.BYTES * values.length, content);
    }

    /** In base64: the size in bytes, and then the content. */
    private static void array(OutputStream out, String attributes, int size, Consumer<ByteBuffer> content)
            throws IOException {
        byte[] bytes = new byte[Long.BYTES + size];
        content.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(size));
        line(out, "<DataArray " + attributes + " format=\"binary\">");
        out.write(Base64.getEncoder().encode(bytes));
        line(out, "\n</DataArray>");
    }

    private static void line(OutputStream out, String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
