package org.cofault.dsl.ide.services;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The parser often gives up at the first fault. With the faulty declarations blanked, it reads all the others. */
final class SoundText {
    private SoundText() {}

    /** All that stays keeps its offset. */
    static String of(String text, List<Section> sections, List<TextProblem> faults) {
        char[] mended = (text + "  ").toCharArray();
        for (Section section : sections) {
            Region region = section.region();
            if (faults.stream().anyMatch(fault -> region.offset() <= fault.offset() && fault.offset() < region.end())) {
                blank(section, mended);
            }
        }
        for (Section section : sections) {
            List<Section> body = section.body();
            int end = section.extent().end();
            boolean closed =
                    !body.isEmpty() && body.get(body.size() - 1).keyword().equals("}");
            if (section.keyword().equals("subsystem") && !closed) {
                mended[mended[end] == '{' ? end + 1 : end] = '}';
            }
        }
        return new String(mended);
    }

    /** The frame of the file and of each subsystem stays. */
    private static void blank(Section section, char[] text) {
        boolean opens = section.keyword().equals("subsystem");
        Optional<Token> kept = section.keyword().equals("}")
                ? Optional.of(section.words().get(0))
                : section.nameWord().filter(name -> opens || section.isHeading());
        int start = kept.map(Token::end).orElse(section.offset());
        Arrays.fill(text, start, (opens && kept.isEmpty() ? section.extent() : section.region()).end(), ' ');
        if (opens && kept.isPresent()) {
            text[start] = '{';
        }
    }
}
