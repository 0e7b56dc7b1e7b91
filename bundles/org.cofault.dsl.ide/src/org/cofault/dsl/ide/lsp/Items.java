package org.cofault.dsl.ide.lsp;

import java.util.List;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.TextProblem;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Proposals, outline items and fixes in the protocol's terms. */
final class Items {
    private Items() {}

    static CompletionItem completion(Completion completion, Document document, boolean snippets) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setDetail(completion.detail());
        item.setSortText(completion.kind().ordinal() + completion.label());
        item.setKind(
                switch (completion.kind()) {
                    case NAME -> CompletionItemKind.Variable;
                    case FILE -> CompletionItemKind.File;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                });
        if (document.services().text().startsWith("`", completion.replaced().offset())) {
            item.setFilterText("`" + completion.label() + "`");
        }
        if (completion.kind() == Completion.Kind.FILE) {
            item.setFilterText(completion.text());
        }
        boolean snippet = snippets && !completion.placeholders().isEmpty();
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                document.range(completion.replaced()), snippet ? snippet(completion) : completion.text())));
        return item;
    }

    private static String snippet(Completion completion) {
        String text = completion.text();
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        int stop = 1;
        for (Region placeholder : completion.placeholders()) {
            snippet.append(escaped(text.substring(done, placeholder.offset())))
                    .append("${")
                    .append(stop++)
                    .append(':')
                    .append(escaped(text.substring(placeholder.offset(), placeholder.end())))
                    .append('}');
            done = placeholder.end();
        }
        return snippet.append(escaped(text.substring(done))).toString();
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    static DocumentSymbol symbol(OutlineItem item, Document document) {
        SymbolKind kind =
                switch (item.kind()) {
                    case "subsystem" -> SymbolKind.Module;
                    case "import" -> SymbolKind.File;
                    case "parameter", "argument" -> SymbolKind.Constant;
                    case "type" -> SymbolKind.Class;
                    case "component", "part" -> SymbolKind.Object;
                    case "state" -> SymbolKind.EnumMember;
                    case "block", "gate" -> SymbolKind.Function;
                    case "top", "analysis" -> SymbolKind.Property;
                    default -> SymbolKind.Event;
                };
        return new DocumentSymbol(
                item.name(),
                kind,
                document.range(item.region()),
                document.range(item.nameRegion()),
                (item.kind() + " " + item.detail()).strip(),
                item.children().stream().map(child -> symbol(child, document)).toList());
    }

    static CodeAction action(Fix fix, TextProblem problem, Document document) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(document.diagnostic(problem)));
        action.setEdit(document.change(fix.edits()));
        return action;
    }
}
