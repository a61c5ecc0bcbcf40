package fgpp.bench.text;

import fgpp.problem.BadInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads rows of cells from a text file, gzipped or not. Its first row shows what separates them. */
public final class DelimitedFile {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final String SEPARATORS = "\t;, ";

    private DelimitedFile() {}

    /**
     * Hands over each line that starts with '#' as a comment and each other line with content as a row, less its empty
     * last cells. A {@link BadInputException} from either consumer gains the file's name and the line's number.
     */
    static void read(Path file, Consumer<String> comments, Consumer<List<String>> rows) {
        read(file, comments, (cells, separator) -> rows.accept(cells));
    }

    /** The same, with the separator beside each row. */
    static void read(Path file, Consumer<String> comments, BiConsumer<List<String>, Character> rows) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + " is not a file");
        }
        int number = 0;
        try (BufferedReader reader = open(file)) {
            int separator = -1;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (line.startsWith("#")) {
                    comments.accept(line);
                } else if (!line.isBlank()) {
                    separator = separator < 0 ? separatorOf(line) : separator;
                    List<String> cells = cells(line, (char) separator);
                    if (!cells.isEmpty()) {
                        rows.accept(cells, (char) separator);
                    }
                }
            }
        } catch (BadInputException mistake) {
            throw new BadInputException(file + ", line " + number + ": " + mistake.getMessage());
        } catch (IOException failure) {
            throw new BadInputException(file + " cannot be read: " + failure.getMessage());
        }
    }

    /** One spelling for the several ways in which Unicode can write an accented letter. */
    static String name(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    public static double decimal(String what, String cell) {
        double value = DECIMAL.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new BadInputException(what + " is '" + cell + "'; write a plain number such as 1234.5");
        }
        return value;
    }

    public static int count(String what, String cell) {
        double value = DECIMAL.matcher(cell).matches() ? Double.parseDouble(cell) : -1;
        if (value < 0 || value != (int) value) {
            throw new BadInputException(what + " is '" + cell + "'; write a whole number from 0");
        }
        return (int) value;
    }

    /** The choice that prints as the cell, in any letter case. */
    public static <T> T choice(String what, String cell, List<T> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(cell))
                .findFirst()
                .orElseThrow(() -> new BadInputException(what + " is '" + cell + "'; use one of " + choices));
    }

    private static BufferedReader open(Path file) throws IOException {
        InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        if (firstTwoBytes(bytes) == GZIPInputStream.GZIP_MAGIC) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
        }
        int mark = firstTwoBytes(bytes);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        // A decoder, unlike a charset, refuses bad bytes, which could otherwise merge two names.
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static int firstTwoBytes(InputStream bytes) throws IOException {
        bytes.mark(2);
        int first = bytes.read();
        int second = bytes.read();
        bytes.reset();
        return first | second << 8;
    }

    private static int separatorOf(String line) {
        return SEPARATORS.chars().filter(c -> line.indexOf(c) >= 0).findFirst().orElse('\t');
    }

    private static List<String> cells(String line, char separator) throws IOException {
        String[] cells;
        if (line.indexOf('"') >= 0) {
            cells = quotedCells(line, separator);
        } else {
            cells = separator == ' ' ? SPACES.split(line.strip()) : line.split(String.valueOf(separator));
        }
        int size = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].replace('\u00A0', ' ').strip();
            size = cells[i].isEmpty() ? size : i + 1;
        }
        return Arrays.asList(cells).subList(0, size);
    }

    private static String[] quotedCells(String line, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .build();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.getRecords().get(0).values();
        } catch (UncheckedIOException unclosed) {
            throw new BadInputException("a quote is left open in '" + line + "'; keep each row on one line");
        }
    }
}
