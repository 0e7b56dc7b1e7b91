package org.cofault.dsl.resource;

import org.cofault.dsl.syntax.SyntaxFault;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;

/** A problem with the text itself, as an error or warning of its resource. */
final class TextDiagnostic extends XtextSyntaxDiagnostic {
    private final SyntaxFault fault;
    private final Location start;
    private final Location end;

    TextDiagnostic(INode root, SyntaxFault fault, LineIndex lines) {
        super(root);
        this.fault = fault;
        start = lines.locate(fault.offset());
        end = lines.locate(fault.offset() + fault.length());
    }

    SyntaxFault fault() {
        return fault;
    }

    @Override
    public String getMessage() {
        return fault.message();
    }

    @Override
    public String getCode() {
        return fault.code();
    }

    @Override
    public String[] getData() {
        return new String[0];
    }

    @Override
    public int getOffset() {
        return fault.offset();
    }

    @Override
    public int getLength() {
        return fault.length();
    }

    @Override
    public int getLine() {
        return start.line();
    }

    @Override
    public int getColumn() {
        return start.column();
    }

    @Override
    public int getLineEnd() {
        return end.line();
    }

    @Override
    public int getColumnEnd() {
        return end.column();
    }
}
