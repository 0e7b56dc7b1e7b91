package org.cofault.exchange.galileo;

/** Ends the reading of one statement, or of the file if its statements cannot be told apart. */
final class Fault extends Exception {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final int offset;

    Fault(String code, String message, int offset) {
        super(message, null, false, false);
        this.code = code;
        this.offset = offset;
    }

    Fault(String code, String message, Token token) {
        this(code, message, token.offset());
    }

    String code() {
        return code;
    }

    int offset() {
        return offset;
    }
}
