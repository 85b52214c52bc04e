package org.spraycool.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file's first bytes say that it is. Its name is no guide, since loggers also name their text files .xls. */
public enum FileKind {
    /** MATLAB puts its own header of 512 bytes before the signature. */
    HDF5("(.{512})?\u0089HDF\r\n\u001a\n"),
    /** Versions 5 to 7, which MATLAB saves by default. */
    MATLAB("MATLAB 5.0 MAT-file"),
    /** The classic format, which is not HDF5 as netCDF-4 is. */
    NETCDF3("CDF[\1\2\5]"),
    NUMPY("\u0093NUMPY"),
    TIFF("II[*+]\0|MM\0[*+]"),
    WORKBOOK("PK\3\4"),
    TEXT("");

    private final Pattern signature;

    FileKind(String signature) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    /** A pipe is not looked into, since that would use up its start. */
    public static FileKind of(Path file) {
        if (!Files.isRegularFile(file)) {
            return TEXT;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
            return Stream.of(values())
                    .filter(kind -> kind.signature.matcher(start).lookingAt())
                    .findFirst()
                    .orElseThrow();
        } catch (IOException reportedByTheTextReader) {
            return TEXT;
        }
    }
}
