package org.spraycool.format.stack;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.spraycool.base.FrameStore;
import org.spraycool.format.Program;
import org.spraycool.format.text.InputException;

/** Frames in a temporary file, which goes when it is closed or no longer referred to, or when the program ends. */
public record ScratchFile(FileChannel channel, int frames, int size) implements FrameStore {
    private static final Set<StandardOpenOption> SCRATCH =
            Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);

    public static FrameStore of(int frames, int size) {
        try {
            return new ScratchFile(
                    FileChannel.open(Files.createTempFile(Program.NAME, ".frames"), SCRATCH), frames, size);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public FrameStore another(int count, int length) {
        return of(count, length);
    }

    @Override
    public double[] read(int frame, int from, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.nativeOrder());
        try {
            int read = 0;
            while (bytes.hasRemaining() && read >= 0) {
                read = channel.read(bytes, position(frame, from) + bytes.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = bytes.getFloat(i * Float.BYTES);
        }
        return values;
    }

    @Override
    public void write(int frame, int from, double[] values) {
        try {
            write(channel, position(frame, from), values);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes numbers in single precision and in this machine's byte order. */
    public static void write(FileChannel channel, long position, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.nativeOrder());
        for (int i = 0; i < values.length; i++) {
            bytes.putFloat(i * Float.BYTES, (float) values[i]);
        }
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }

    private long position(int frame, int from) {
        return ((long) frame * size + from) * Float.BYTES;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static InputException failure(IOException cause) {
        return InputException.of(
                "the video's working files cannot be kept in " + System.getProperty("java.io.tmpdir") + ": "
                        + cause.getMessage(),
                "Make room there, or name another folder with SPRAYCOOL_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
    }
}
