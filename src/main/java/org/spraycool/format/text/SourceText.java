package org.spraycool.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.universalchardet.ReaderFactory;

/** The text of one input, decoded, with every line ending as a line feed. All text files are read through here. */
public record SourceText(String name, String text) {
    private static final int MEBIBYTE = 1 << 20;
    private static final int MOST_NEIGHBOURS = 2000;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char DOS_END_OF_FILE = 0x1a;

    /** Text that is already decoded; the name stands for it in messages. */
    public static SourceText of(String name, String text) {
        String body = text.replaceFirst("^\ufeff+", "");
        if (body.indexOf('\r') >= 0) {
            // CR CR LF is what a Windows program writes when it translates line endings twice.
            body = body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        return new SourceText(name, body);
    }

    public static SourceText read(Path file, int mostMebibytes) {
        return read(file, mostMebibytes, Optional.empty());
    }

    /**
     * Reads a file in the given encoding, or else in the one that juniversalchardet detects.
     *
     * @throws InputException if the file cannot be read, is not text, or is larger than the limit
     */
    public static SourceText read(Path file, int mostMebibytes, Optional<Charset> encoding) {
        String name = file.toString();
        Place place = Place.of(name);
        if (Files.isDirectory(file)) {
            throw place.error("this is a directory, not a file", "Name a file in it.");
        }
        int limit = mostMebibytes * MEBIBYTE;
        try (InputStream in = Files.newInputStream(file)) {
            boolean tooLarge = Files.size(file) > limit;
            byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(limit + 1);
            if (tooLarge || bytes.length > limit) {
                throw place.error(
                        "the file is larger than " + mostMebibytes + " MiB",
                        "Check that it is the right file, or split it.");
            }
            return of(name, requireText(decode(bytes, encoding), place));
        } catch (NoSuchFileException e) {
            throw place.error("there is no such file", adviceOnMissing(file));
        } catch (AccessDeniedException e) {
            throw place.error("permission to read the file is denied", "Check its permissions.");
        } catch (IOException | UnsupportedCharsetException e) {
            throw place.error("the file cannot be read: " + e.getMessage(), "Check the path.");
        }
    }

    /** The library takes its charset only as a last resort, so one that the user states does not go through it. */
    private static String decode(byte[] bytes, Optional<Charset> encoding) throws IOException {
        if (encoding.isPresent()) {
            return new String(bytes, encoding.get());
        }
        StringWriter text = new StringWriter(bytes.length);
        ReaderFactory.createBufferedReader(bytes, WESTERN).transferTo(text);
        return text.toString();
    }

    private static String requireText(String text, Place place) {
        int end = text.length();
        // A logger that loses power leaves its last block padded with zeros.
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
            end--;
        }
        if (text.lastIndexOf(0, end - 1) >= 0) {
            throw place.error(
                    "this is a binary file, or UTF-16 text without a byte-order mark",
                    "Save it as UTF-8 text, or for a table give --encoding UTF-16LE. A table may also be an .xlsx"
                            + " workbook without a password, but not an .xls one.");
        }
        return text.substring(0, end);
    }

    /** The index at which a line starts, counting lines from 1; the text's length if it has too few. */
    public int startOf(long line) {
        int start = 0;
        for (long passed = 1; passed < line && start < text.length(); passed++) {
            start = Math.min(endOfLine(start) + 1, text.length());
        }
        return start;
    }

    private int endOfLine(int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    /** Empty if there is no such line. */
    public String line(int line) {
        int start = startOf(line);
        return line < 1 ? "" : text.substring(start, endOfLine(start));
    }

    /** The place of a line, counted from 1. */
    public Place at(int line) {
        return new Place(this, line, 0);
    }

    /** The place of the character at an index into {@link #text()}. */
    public Place atIndex(int index) {
        int line = 1;
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0 && end < index; end = text.indexOf('\n', start)) {
            line++;
            start = end + 1;
        }
        return new Place(this, line, index - start + 1);
    }

    private static String adviceOnMissing(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        List<String> neighbours = Stream.ofNullable(
                        absolute.resolveSibling(".").toFile().list())
                .flatMap(Arrays::stream)
                .limit(MOST_NEIGHBOURS)
                .sorted()
                .toList();
        return Spelling.nearest(String.valueOf(file.getFileName()), neighbours)
                .map(near -> "Did you mean '" + file.resolveSibling(near) + "'?")
                .orElse("Check the path; it leads to " + absolute + ".");
    }
}
