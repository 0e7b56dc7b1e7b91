package org.cofault.dsl.ide.services;

import java.util.List;
import org.cofault.model.io.Severity;

/** A problem and the text to mark for it. Its code and arguments decide its quick fixes. */
public record TextProblem(
        Severity severity, String code, String message, int offset, int length, List<String> arguments) {}
