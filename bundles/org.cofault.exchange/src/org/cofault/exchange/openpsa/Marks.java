package org.cofault.exchange.openpsa;

/** The attributes that hold what Open-PSA has no element for, or none that strict readers accept. */
final class Marks {
    /** On an initiating event: the first instruction of its event tree collects its frequency. */
    static final String FREQUENCY = "frequency-is-collected-first";

    /** On an event tree, before the name of a sequence. */
    static final String END_STATE = "end-state-of-";

    /** The same, for a number or the name of a parameter. */
    static final String CONSEQUENCE = "consequence-of-";

    private Marks() {}

    static boolean isMark(Element owner, String name) {
        return owner.is("define-initiating-event") && name.equals(FREQUENCY)
                || owner.is("define-event-tree") && (name.startsWith(END_STATE) || name.startsWith(CONSEQUENCE));
    }
}
