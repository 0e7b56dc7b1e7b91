package org.cofault.cli;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Finds the encoding that people mean by a name. */
final class EncodingName implements ITypeConverter<Charset> {
    /** Files that go by these names are in practice written in the Windows code pages that extend them. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "ISO-8859-1", "windows-1252",
            "Shift_JIS", "windows-31j",
            "GB2312", "GBK",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950");

    @Override
    public Charset convert(String name) {
        // To Java, cp932 and cp949 are IBM's code pages, which differ from those of Windows.
        String windows = name.toLowerCase(Locale.ROOT).replaceFirst("^(?:cp|windows|win)?[-_]?(\\d+)$", "windows-$1");
        try {
            Charset charset = Charset.forName(Charset.isSupported(windows) ? windows : name);
            return Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name()));
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException("'" + name + "' is not a known encoding. Name one such as UTF-8,"
                    + " windows-1251, KOI8-R, Shift_JIS, GBK, Big5 or EUC-KR.");
        }
    }
}
