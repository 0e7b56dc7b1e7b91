package org.cofault.dsl.ide.services;

import org.cofault.model.io.Severity;

/** A problem and the text to mark for it. */
public record TextProblem(Severity severity, String code, String message, int offset, int length) {}
