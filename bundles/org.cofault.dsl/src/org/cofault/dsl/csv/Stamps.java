package org.cofault.dsl.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times of day as seconds. */
final class Stamps {
    static final long HOUR = 3600;
    static final long DAY = 24 * HOUR;

    private static final Pattern STAMP = Pattern.compile(
            "(?i)(?:(?<a>\\d{4}|\\d\\d?)(?<mark>[-./])(?<b>\\d\\d?)\\k<mark>(?<c>\\d{4}|\\d\\d?))?[T,\\h]{0,3}"
                    + "(?:(?<h>\\d{1,4}):(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d)(?:[.,]0+)?)?\\h?(?<half>[AP]M)?"
                    + "\\h?(?<zone>Z|UTC|[+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?)?)?");

    private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
    private static final Pattern NAMED_MONTH = Pattern.compile("(?i)(?:(\\d\\d?)[-. ]{1,2})?(" + MONTHS
            + ")[a-z]{0,6}[-. ]{1,2}(?:(\\d\\d?),? (?=\\d{4}))?(\\d{4}|\\d\\d)(?!\\d)");

    private Stamps() {}

    static boolean isStamp(Cell cell) {
        Matcher parts = STAMP.matcher(numeric(cell.text()));
        return parts.matches() && (parts.group("a") != null || parts.group("h") != null);
    }

    static boolean hasDate(Cell cell) {
        Matcher parts = STAMP.matcher(numeric(cell.text()));
        return parts.matches() && parts.group("a") != null;
    }

    /** Whether it is what a clock on the wall shows, which may be put forward or back. */
    static boolean isLocal(Cell cell) {
        Matcher parts = STAMP.matcher(numeric(cell.text()));
        return parts.matches() && parts.group("zone") == null;
    }

    /** Since 1970, or since midnight if there is no date. Empty if there is no such day. */
    static OptionalLong seconds(Cell cell, boolean monthFirst) {
        Matcher parts = STAMP.matcher(numeric(cell.text()));
        if (!parts.matches() || parts.group("a") == null && parts.group("h") == null) {
            return OptionalLong.empty();
        }
        int hour = number(parts, "h");
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        String zone = Objects.toString(parts.group("zone"), "");
        long time = hour * HOUR
                + number(parts, "m") * 60L
                + number(parts, "s")
                - (zone.startsWith("+") || zone.startsWith("-")
                        ? ZoneOffset.of(zone).getTotalSeconds()
                        : 0);
        try {
            return OptionalLong.of(
                    parts.group("a") == null
                            ? time
                            : time + DAY * date(parts, monthFirst).toEpochDay());
        } catch (DateTimeException noSuchDay) {
            return OptionalLong.empty();
        }
    }

    /** Turns "13-Jan-25" and "January 13, 2025" into day.month.year. */
    private static String numeric(String text) {
        Matcher date = NAMED_MONTH.matcher(text);
        if (!date.lookingAt() || (date.group(1) == null) == (date.group(3) == null)) {
            return text;
        }
        int month = MONTHS.indexOf(date.group(2).toLowerCase(Locale.ROOT)) / 4 + 1;
        return Objects.toString(date.group(1), date.group(3)) + "." + month + "." + date.group(4)
                + text.substring(date.end());
    }

    private static LocalDate date(Matcher parts, boolean monthFirst) {
        if (parts.group("a").length() == 4) {
            return LocalDate.of(number(parts, "a"), number(parts, "b"), number(parts, "c"));
        }
        int year = number(parts, "c") + (parts.group("c").length() == 4 ? 0 : 2000);
        return monthFirst && !parts.group("mark").equals(".")
                ? LocalDate.of(year, number(parts, "a"), number(parts, "b"))
                : LocalDate.of(year, number(parts, "b"), number(parts, "a"));
    }

    private static int number(Matcher parts, String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
