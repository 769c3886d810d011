package dtn.policy.trace.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dtn.policy.trace.read.bytes.Packing;
import dtn.policy.trace.read.options.BadTraceException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file, whatever its encoding and line ends. Unlike a {@code BufferedReader} it bounds a line's length.
 * A file that is not UTF-16 or UTF-32 is decoded line by line, as UTF-8 where that is valid and else as Windows-1252,
 * since the first accent may come a million lines in.
 */
public final class Lines {
    public static final int MAX_CHARS = 65_536;
    public static final int SAMPLE_LINES = 2_000;
    public static final int SAMPLE_CHARS = 250_000;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final Reader reader;
    private final boolean undecoded;
    private final char[] buffer = new char[2 * MAX_CHARS];
    private final Deque<Line> ahead = new ArrayDeque<>();
    private int position;
    private int filled;
    private int number;
    private boolean afterCarriageReturn;
    private int windowsLines;

    public Lines(InputStream in) throws IOException {
        Charset charset = charsetOf(Packing.peek(in));
        undecoded = charset.equals(ISO_8859_1);
        reader = new InputStreamReader(in, charset);
    }

    /** ISO-8859-1 stands for any encoding of single bytes, UTF-8 too. */
    private static Charset charsetOf(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00ff\u00fe") || head.matches("(?s)([^\0]\0){4}.*")) {
            return UTF_16LE;
        }
        return head.startsWith("\u00fe\u00ff") || head.matches("(?s)(\0[^\0]){4}.*") ? UTF_16BE : ISO_8859_1;
    }

    /** For formats that are UTF-8 unless their first bytes show otherwise. */
    public static Charset unicodeCharsetOf(String head) {
        Charset charset = charsetOf(head);
        return charset.equals(ISO_8859_1) ? UTF_8 : charset;
    }

    /** The first bytes of a file in such a format as text, leaving the stream where it was. */
    public static String unicodeHead(InputStream in) throws IOException {
        String head = Packing.peek(in);
        return new String(head.getBytes(ISO_8859_1), unicodeCharsetOf(head));
    }

    /** The first lines, from which the layout is told. {@link #next} returns them again. */
    public List<Line> sample() throws IOException {
        int chars = 0;
        while (ahead.size() < SAMPLE_LINES && chars < SAMPLE_CHARS) {
            Line line = readNotBlank();
            if (line == null) {
                break;
            }
            ahead.add(line);
            chars += line.text().length();
        }
        return List.copyOf(ahead);
    }

    @Nullable
    public Line next() throws IOException {
        return ahead.isEmpty() ? readNotBlank() : ahead.remove();
    }

    /** How many lines were read as Windows-1252. */
    public int windowsLines() {
        return windowsLines;
    }

    private @Nullable Line readNotBlank() throws IOException {
        for (String text = read(); text != null; text = read()) {
            if (!text.isBlank()) {
                // Leading tabs stay: they stand for empty cells.
                int indent = 0;
                while (text.charAt(indent) == ' ') {
                    indent++;
                }
                // An accented id is one node, whether its accents are typed apart or composed.
                return new Line(number, Normalizer.normalize(text.substring(indent), Normalizer.Form.NFC));
            }
        }
        return null;
    }

    private @Nullable String read() throws IOException {
        if (afterCarriageReturn && has(0) && buffer[position] == '\n') {
            position++;
        }
        if (!has(0)) {
            return null;
        }
        number++;
        int length = 0;
        int allBits = 0;
        for (; has(length); length++) {
            char next = buffer[position + length];
            if (next == '\n' || next == '\r') {
                break;
            }
            if (next == 0) {
                throw new BadTraceException(number, "this is binary data. Send the contacts as text or CSV.");
            }
            if (length == MAX_CHARS) {
                throw new BadTraceException(
                        number, "the line has over " + MAX_CHARS + " characters. A trace has one contact a line.");
            }
            allBits |= next;
        }
        String text = length == 0 ? "" : new String(buffer, position, length);
        position += length;
        afterCarriageReturn = has(0) && buffer[position++] == '\r';
        // Byte-order marks also turn up in the middle of files that were joined.
        return allBits < 0x80 ? text : decode(text).replace("\ufeff", "");
    }

    /** Whether there is a character this far past the position, reading more if need be. */
    private boolean has(int offset) throws IOException {
        if (position + offset < filled) {
            return true;
        }
        System.arraycopy(buffer, position, buffer, 0, filled - position);
        filled -= position;
        position = 0;
        filled += Math.max(0, reader.read(buffer, filled, buffer.length - filled));
        return offset < filled;
    }

    private String decode(String text) {
        if (!undecoded) {
            return text;
        }
        byte[] bytes = text.getBytes(ISO_8859_1);
        String unicode = new String(bytes, UTF_8);
        if (unicode.indexOf('\ufffd') < 0) {
            return unicode;
        }
        windowsLines++;
        return new String(bytes, WINDOWS_1252);
    }
}
