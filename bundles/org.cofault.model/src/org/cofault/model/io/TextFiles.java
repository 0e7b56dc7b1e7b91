package org.cofault.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads files in the encodings that editors produce, and writes files whole or not at all. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String UNDECODABLE = "\uFFFD";
    private static final String DOS_END_OF_FILE = "\u001A";

    private TextFiles() {}

    /** The content of a file of at most {@link Limits#FILE_SIZE} bytes. */
    public static byte[] readBytes(Path file) throws UnreadableFileException {
        if (Files.isDirectory(file)) {
            throw unreadable("This is a folder. Name a model file.");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.FILE_SIZE + 1);
        } catch (NoSuchFileException e) {
            throw unreadable("The file does not exist.");
        } catch (IOException e) {
            throw unreadable("The file cannot be read: " + reason(e) + ".");
        }
        if (bytes.length > Limits.FILE_SIZE) {
            throw new UnreadableFileException(
                    Severity.LIMIT,
                    Codes.FILE_TOO_LARGE,
                    "The file is larger than " + (Limits.FILE_SIZE >> 20)
                            + " MB. Share behaviours through types, or analyse subsystems one by one.");
        }
        return bytes;
    }

    /**
     * Decodes by the byte-order mark if there is one, else as UTF-16 if zero bytes suggest it, else as UTF-8, else as
     * Windows-1252. Line ends stay as they are.
     *
     * @throws UnreadableFileException if the bytes are not text
     */
    public static DecodedText decode(byte[] bytes) throws UnreadableFileException {
        return decode(bytes, null);
    }

    /**
     * Like {@link #decode(byte[])}, but in the given encoding unless there is a byte-order mark.
     *
     * @param given null to detect the encoding
     */
    public static DecodedText decode(byte[] bytes, Charset given) throws UnreadableFileException {
        Optional<Charset> known =
                markedCharset(bytes).or(() -> Optional.ofNullable(given)).or(() -> unmarkedUtf16(bytes));
        Charset charset = known.orElse(StandardCharsets.UTF_8);
        Optional<String> text = decodeStrictly(bytes, charset);
        boolean assumed = text.isEmpty() && known.isEmpty();
        if (assumed) {
            charset = WINDOWS_1252;
            text = decodeStrictly(bytes, charset);
        }
        if (text.isEmpty() || text.get().indexOf(0) >= 0) {
            throw new UnreadableFileException(
                    Severity.ERROR,
                    Codes.NOT_TEXT,
                    charset.equals(given)
                            ? "Line " + firstFaultyLine(bytes, given) + " is not text in " + given.name()
                                    + ". Name another encoding with --encoding, or save the file in UTF-8."
                            : "The file is binary, damaged or in an unknown encoding. Save it as plain text in UTF-8, "
                                    + DecodedText.ENCODING_ADVICE);
        }
        return new DecodedText(withoutMarks(text.get()), charset, assumed);
    }

    private static long firstFaultyLine(byte[] bytes, Charset charset) {
        return 1
                + new String(bytes, charset)
                        .lines()
                        .takeWhile(line -> line.indexOf(0) < 0 && !line.contains(UNDECODABLE))
                        .count();
    }

    /** Like {@link #decode(byte[], Charset)}: a given encoding overrules the XML declaration too. */
    public static DecodedText decodeXml(byte[] bytes, Charset given) throws UnreadableFileException {
        return given == null ? decodeXml(bytes) : decode(bytes, given);
    }

    /** Like {@link #decode(byte[])}, but an encoding that the XML declaration names takes the place of a guess. */
    public static DecodedText decodeXml(byte[] bytes) throws UnreadableFileException {
        String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        Matcher declared = XML_ENCODING.matcher(head);
        if (declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && decodeStrictly(bytes, StandardCharsets.UTF_8).isEmpty()) {
            // Documents labelled Latin-1 are in practice written in its Windows superset.
            Charset named = Charset.forName(declared.group(1));
            Charset charset = named.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : named;
            Optional<String> text = decodeStrictly(bytes, charset).filter(content -> content.contains("<?xml"));
            if (text.isPresent()) {
                return new DecodedText(text.get(), charset, false);
            }
        }
        return decode(bytes);
    }

    /**
     * Replaces the file in one step, so that a failure leaves the old content. An existing file keeps its permissions,
     * and a symbolic link stays a link.
     *
     * @throws IOException with a message for the user that names the file
     */
    public static void writeAtomically(Path file, byte[] content) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device has no old content to protect, and must stay what it is.
                Files.write(file, content);
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": " + reason(e) + ".", e);
        }
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path draft = target.resolveSibling(".cofault-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : e.getMessage();
    }

    private static UnreadableFileException unreadable(String message) {
        return new UnreadableFileException(Severity.ERROR, Codes.UNREADABLE_FILE, message);
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        return Optional.empty();
    }

    /** Keywords, digits and spaces are ASCII, so in UTF-16 every second byte tends to be 0. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** The text without a byte-order mark at its start or a DOS end-of-file mark at its end. */
    public static String withoutMarks(String text) {
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
    }
}
