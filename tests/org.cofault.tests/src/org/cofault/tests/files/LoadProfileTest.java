package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.dsl.csv.LoadProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The file of a profile, in the shapes that people and spreadsheets give it. A slash between blanks stands for a line
 * end.
 */
class LoadProfileTest {
    private static LoadProfile read(String rows) {
        return new LoadProfile("load.csv", rows.replace(" / ", "\n") + "\n");
    }

    /** Such as "80:3 100:1", in lowest terms. */
    private static String shares(LoadProfile profile) {
        BigInteger unit = profile.durations().values().stream()
                .map(duration -> duration.movePointRight(9).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return profile.durations().entrySet().stream()
                .map(level -> level.getKey().toPlainString() + ":"
                        + level.getValue().movePointRight(9).toBigInteger().divide(unit))
                .collect(Collectors.joining(" "));
    }

    private static String problems(LoadProfile profile) {
        return profile.problems().stream()
                .map(problem -> problem.code() + "@" + problem.location().line())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            100 / 80 / 80                                               # 80:2 100:1   #
            load / 100 / 80 / 80.0                                      # 80:2 100:1   #
            load / 1.234 / 2.345                                        # 1.234:1 2.345:1 #
            load / 100 /  / 80                                          # 80:1 100:1   # list-level@4
            Last (MW) / 100,5 / 80,25                                   # 80.25:1 100.5:1 #
            load / 100 / 80,5 / 100                                     # 80.5:1 100:2 #
            load / "1,200.5" / 80                                       # 80:1 1200.5:1 #
            Feeder 7 / 100 / 80                                         # 80:1 100:1   # list-column@1
            Load of the plant / load / MW / 100 / 80                    # 80:1 100:1   # list-title@1 list-unit@3
            Peak;100 / load;duration / 100;1 / 80;3                     # 80:3 100:1   # list-title@1
            level,duration / 100,1 / 80,3                               # 80:3 100:1   #
            hours,load / 30,100 / 10,80                                 # 80:1 100:3   #
            load,hours / 100,1000 / 80,2000 / 60,3000                   # 60:3 80:2 100:1 #
            level;duration / 100,5;0,5 / 80;1,5                         # 80:3 100.5:1 #
            level,duration (min) / 100,1 h / 80,20                      # 80:1 100:3   #
            level,duration / 100,0:30 / 80,1:30                         # 80:3 100:1   #
            100,4 / 80,12                                               # 80:3 100:1   # list-column@1
            name,level,duration / day,100,1 / night,80,3 / Total,,4     # 80:3 100:1   # list-total@4 list-column@1
            hour,load / 1,100 / 2,80 / 3,80                             # 80:2 100:1   #
            load,hour / 100,0 / 80,1 / 80,2                             # 80:2 100:1   #
            day,hour,load / 1,1,100 / 1,2,80 / 2,1,80 / 2,2,80          # 80:3 100:1   #
            time,load / 0,100 / 6,80 / 8,50                             # 50:1 80:1 100:3 # list-stamp@4
            time,load / 45292.0000,9 / 45292.0417,8 / 45292.0833,8      # 8:2 9:1      #
            2025-01-01 00:00,100 / 2025-01-01 01:00,80                  # 80:1 100:1   #
            t,x / 2025-01-01T00:00Z,9 / 2025-01-01T04:00+01:00,8 \
        / 2025-01-01T04:00Z,7 # 7:1 8:1 9:3 # list-column@1 list-stamp@4
            time,load / 2025-01-05,7 / 2025-01-04,8 / 2025-01-01,9      # 7:1 8:1 9:3  # list-stamp@4
            Datum;Zeit;Last / 31.01.25;23:00;9,5 / 01.02.25;00:00;8     # 8:1 9.5:1    #
            date,load / 1/1/2025,9 / 1/2/2025,8 / 1/3/2025,8            # 8:2 9:1      #
            t;load / 30-Jan-25;9 / February 1, 2025;8 / 3 Feb 2025 0:00;8 # 8:2 9:1    #
            time,load / 1/13/25 11:00 PM,9 / 1/14/25 12:00 AM,8 / 1/14/25 1:00 AM,8 # 8:2 9:1 #
            time,load / 22:00,9 / 23:00,8 / 00:00,8                     # 8:2 9:1      #
            from,to,load / 06:00,22:00,100 / 22:00,06:00,80             # 80:1 100:2   #
            time,load / 2025-10-26 01:00,9 / 2025-10-26 02:00,8 / 2025-10-26 02:00,8 \
        / 2025-10-26 03:00,8 # 8:3 9:1 # list-stamp@4
            load / 1 / 2 / 4 / 7                                        # 1:1 2:1 4:1 7:1 # list-total@5
            """)
    void readsLevelsAndDurations(String rows, String shares, String problems) {
        LoadProfile profile = read(rows);
        assertEquals(
                Objects.toString(problems, ""),
                problems(profile),
                profile.problems().toString());
        assertEquals(shares, shares(profile));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            load                                                # empty-file@1
            load / 100 / n/a / 80                               # invalid-number@3
            load / n/a / 100 / 80                               # invalid-number@2
            load / 100 / -5                                     # value-range@3
            load,duration / 100,1 / 80                          # missing-value@3
            load,duration / 100,                                # missing-value@2
            load,duration / 100,5,1 / 80,1                      # list-row@2
            load,duration / 100,1 / 80,1 / "90                  # list-row@4
            Plant North / 100,5 / 80,25                         # list-ambiguous@2
            time;load / 1;1,234                                 # list-ambiguous@2
            hour / 1 / 2 / 3                                    # list-header@1
            0,100 / 6,80 / 18,50                                # list-header@1
            hours,load / 0,100 / 6,80 / 18,50                   # list-header@1
            north,south / 100,90 / 80,70                        # list-header@1
            time,load A,load B / 1,100,90 / 2,80,70             # list-header@1
            load,x / 100,90 / 80,70                             # list-header@1
            time,load / 0,100 / 6,80 / 4,50                     # list-stamp@4
            time,load / 1 mai 2025,9 / 5 mai 2025,8             # list-stamp@2
            date,load / 2025-01-01,100 / 2025-01-01,80          # list-stamp@3
            date,load / 2025-02-28,100 / 2025-02-30,80          # list-stamp@3
            date,load / 1/1/2025,9 / 1/2/2025,8 / 1/5/2025,8    # list-ambiguous@2
            """)
    void refusesWhatIsFaultyOrInDoubt(String rows, String problems) {
        LoadProfile profile = read(rows);
        assertEquals(problems, problems(profile), profile.problems().toString());
        assertEquals(Map.of(), profile.durations());
    }

    @Test
    void aLongRunOfRowNumbersIsNeverTheLevel() {
        String rows = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> hour + (hour <= 8 ? ",50" : ",110"))
                .collect(Collectors.joining(" / "));
        assertEquals("50:1 110:2", shares(read(rows)));
        assertEquals("50:1 110:2", shares(read("hours,load / " + rows)));
    }
}
