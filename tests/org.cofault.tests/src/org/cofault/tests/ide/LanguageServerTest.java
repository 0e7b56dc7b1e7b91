package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.lsp.Connection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scripted client that speaks raw JSON, and fails on any byte that is not protocol. */
@Timeout(120)
class LanguageServerTest {
    private static final String FILE = "textDocument: {uri: 'file:///m.mss', version: 2}";
    private static final String MODEL = "system S\r\ncomponent Pümp \"😀\" fixed(\r\nfailure=0.1)\r\ntop Pmüp\r\n";

    @TempDir
    private Path root;

    private OutputStream toServer;
    private InputStream fromServer;
    private CompletableFuture<Boolean> served;
    private int lastId;

    @BeforeEach
    void start() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        toServer = Channels.newOutputStream(requests.sink());
        fromServer = Channels.newInputStream(replies.source());
        served = CompletableFuture.supplyAsync(
                () -> new Connection("1", Analyser::check)
                        .serve(Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink())),
                task -> new Thread(task).start());
        Files.writeString(root.resolve("closed.mss"), "system Closed component boiler fixed(failure = 0.1) top boiler");
        Files.write(root.resolve("binary.mss"), new byte[] {0, 0, 0, -1, 0, 7});
        Files.writeString(
                Files.createDirectory(root.resolve(".hidden")).resolve("h.mss"), "system H parameter boil = 1");
    }

    /** Starts in the folder, or with a single file and no folder. */
    private JsonObject initialize(boolean inFolder) throws IOException {
        JsonObject reply = ask(
                "initialize",
                (inFolder ? "rootUri: '" + root.toUri() + "', " : "")
                        + "capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}");
        tell("initialized", "");
        open("file:///m.mss", MODEL);
        return reply.getAsJsonObject("result");
    }

    private void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "textDocument: {uri: '" + uri + "', languageId: mss, version: 1, text: " + new Gson().toJson(text)
                        + "}");
    }

    @AfterEach
    void hangUp() throws IOException {
        toServer.close();
    }

    @Test
    void reportsMendsAndClearsAProblem() throws IOException {
        initialize(false);
        String range = "range: {start: {line: 3, character: 4}, end: {line: 3, character: 8}}";
        JsonObject problem = diagnostics().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(found -> found.get("code").getAsString().equals("unknown-name"))
                .findFirst()
                .orElseThrow();
        assertEquals(json(range).get("range"), problem.get("range"));
        expect("\"newText\":\"Pümp\"", ask("textDocument/codeAction", FILE + ", context: {diagnostics: []}, " + range));
        tell("textDocument/didChange", FILE + ", contentChanges: [{text: 'Pümp', " + range + "}]");
        assertEquals(new JsonArray(), diagnostics());
    }

    @Test
    void offersTheFixOfATrap() throws IOException {
        initialize(false);
        diagnostics();
        String trap = "system S component a fixed(failure = 0.1) level 5 component b fixed(failure = 0.1) level 7"
                + " block x = sum(a, b)\ntop x";
        tell("textDocument/didChange", FILE + ", contentChanges: [{text: " + new Gson().toJson(trap) + "}]");
        JsonObject problem = diagnostics().get(0).getAsJsonObject();
        expect("no-demand", problem);
        expect(
                "Demand the full level: 12",
                ask("textDocument/codeAction", FILE + ", context: {diagnostics: []}, range: " + problem.get("range")));
    }

    @Test
    void givesLiveResultsAsInlayHintsUnlessTurnedOff() throws IOException {
        initialize(false);
        String whole = FILE + ", range: {start: {line: 0, character: 0}, end: {line: 9, character: 0}}";
        String name = "range: {start: {line: 3, character: 4}, end: {line: 3, character: 8}}";
        tell("textDocument/didChange", FILE + ", contentChanges: [{text: 'Pümp', " + name + "}]");
        expect("{\"line\":3,\"character\":8},\"label\":\"reliability 0.9\"", ask("textDocument/inlayHint", whole));
        tell("textDocument/didChange", FILE + ", contentChanges: [{text: 'Pmüp', " + name + "}]");
        expect("out of date: reliability 0.9", ask("textDocument/inlayHint", whole));
        tell("workspace/didChangeConfiguration", "settings: {cofault: {liveResults: false}}");
        expect("\"result\":[]", ask("textDocument/inlayHint", whole));
    }

    @Test
    void asksForARefreshWhenALibraryChangesTheHints() throws IOException {
        Path library = Files.writeString(root.resolve("data.mss"), "library Data parameter q = 0.1");
        String uri = root.resolve("plant.mss").toUri().toString();
        ask("initialize", "capabilities: {workspace: {inlayHint: {refreshSupport: true}}}");
        tell("initialized", "");
        open(uri, "system S import \"data.mss\" component c fixed(failure = q) top c");
        awaitHint(uri, "reliability 0.9");
        open(library.toUri().toString(), "library Data parameter q = 0.25");
        awaitRefresh();
        awaitHint(uri, "reliability 0.75");
    }

    /** Asks as an editor does: once, and again after each refresh. */
    private void awaitHint(String uri, String label) throws IOException {
        String whole = "textDocument: {uri: '" + uri
                + "'}, range: {start: {line: 0, character: 0}, end: {line: 1, character: 0}}";
        send("id: " + ++lastId + ", ", "textDocument/inlayHint", whole);
        for (JsonObject next = receive(); !next.toString().contains("\"label\":\"" + label); next = receive()) {
            if (next.toString().contains("inlayHint/refresh")) {
                send("id: " + ++lastId + ", ", "textDocument/inlayHint", whole);
            }
        }
    }

    private void awaitRefresh() throws IOException {
        JsonObject next = receive();
        while (!next.toString().contains("inlayHint/refresh")) {
            next = receive();
        }
    }

    @Test
    void aSyntaxErrorHidesNoUnknownNameAndStopsNoCompletion() throws IOException {
        initialize(false);
        diagnostics();
        tell(
                "textDocument/didChange",
                FILE + ", contentChanges: [{text: " + new Gson().toJson(MODEL + "block b = series(a, ") + "}]");
        assertEquals(
                List.of("unknown-name", "syntax"),
                diagnostics().asList().stream()
                        .map(found -> found.getAsJsonObject().get("code").getAsString())
                        .toList());
        expect("\"label\":\"Pümp\"", askAt("completion", 4, 20, ""));
    }

    @Test
    void completesNamesAndSnippets() throws IOException {
        initialize(false);
        expect("\"label\":\"Pümp\"", askAt("completion", 3, 5, ""));
        expect("component ${1:Name} exponential(rate = ${2:1e-4})", askAt("completion", 4, 0, ""));
    }

    @Test
    void navigatesAndEdits() throws IOException {
        initialize(false);
        expect("component Pümp\\n😀", askAt("hover", 1, 11, ""));
        expect("\"character\":14", askAt("definition", 1, 11, ""));
        expect("\"character\":14", askAt("references", 1, 11, ", context: {includeDeclaration: true}"));
        expect("\"result\":[]", askAt("references", 1, 11, ", context: {includeDeclaration: false}"));
        expect("\"newText\":\"`a b`\"", askAt("rename", 1, 11, ", newName: 'a b'"));
        expect("-32803", askAt("rename", 1, 11, ", newName: 'Pmüp'"));
        expect("\"name\":\"Pümp\"", ask("textDocument/documentSymbol", FILE));
        expect("\"startLine\":1,\"endLine\":2", ask("textDocument/foldingRange", FILE));
        expect(
                "\"newText\":\" \"",
                ask("textDocument/formatting", FILE + ", options: {tabSize: 2, insertSpaces: true}"));
        expect("is not open", ask("textDocument/foldingRange", "textDocument: {uri: other}"));
    }

    @Test
    void offersOnlyWhatItDoesAndNothingBeforeItIsInitialized() throws IOException {
        expect("-32002", askAt("hover", 1, 11, ""));
        assertEquals(
                Set.of(
                        "textDocumentSync",
                        "hoverProvider",
                        "completionProvider",
                        "definitionProvider",
                        "referencesProvider",
                        "documentSymbolProvider",
                        "workspaceSymbolProvider",
                        "codeActionProvider",
                        "inlayHintProvider",
                        "documentFormattingProvider",
                        "renameProvider",
                        "foldingRangeProvider"),
                initialize(false).getAsJsonObject("capabilities").keySet());
    }

    @Test
    void theIndexFollowsFilesOnDiskAndInTheEditor() throws IOException {
        initialize(true);
        Path closed = root.resolve("closed.mss");
        assertEquals(List.of("Closed", "boiler"), symbols("o"));
        open(closed.toUri().toString(), "system S parameter cooler = 1");
        assertEquals(List.of("cooler"), symbols("o"));
        tell("textDocument/didClose", "textDocument: {uri: '" + closed.toUri() + "'}");
        assertEquals(List.of("Closed", "boiler"), symbols("o"));
        Files.delete(closed);
        tell("workspace/didChangeWatchedFiles", "changes: [{uri: '" + closed.toUri() + "', type: 3}]");
        assertEquals(List.of(), symbols("o"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"untitled:Untitled-1", "file:///c%3A/a%20b/%C3%BC.mss", "file:///model.txt", "git:/m.mss?x"})
    void checksAnyOpenTextUnderItsOwnAddress(String uri) throws IOException {
        initialize(true);
        diagnostics();
        open(uri, "\uFEFFsystem S top x");
        tell("workspace/didChangeConfiguration", "settings: {}");
        JsonObject published = receive().getAsJsonObject("params");
        assertEquals(uri, published.get("uri").getAsString());
        expect("\"start\":{\"line\":0,\"character\":14}", published);
        tell("textDocument/didClose", "textDocument: {uri: '" + uri + "'}");
        assertEquals(new JsonArray(), diagnostics());
    }

    @Test
    void followsALibraryAndAListAcrossFiles() throws IOException {
        Path library = Files.writeString(root.resolve("my data.mss"), "library Data\nparameter wear = 2 / year");
        Path list = Files.writeString(root.resolve("list.csv"), "Name,Law,Failure rate\nb,exponential,0.1\n");
        Path closed =
                Files.writeString(root.resolve("user.mss"), "library U import \"my data.mss\" parameter x = wear");
        String uri = root.resolve("plant.mss").toUri().toString();
        initialize(true);
        diagnostics();
        open(
                uri,
                "system S import \"my data.mss\" import \"list.csv\" block x = series(a, b) top x\n"
                        + "component a exponential(rate =\nwear)");
        assertFalse(diagnostics().toString().contains("\"severity\":1"));
        String at = "textDocument: {uri: '" + uri + "'}, position: {line: 2, character: 1}";
        expect(
                library.toUri() + "\",\"range\":{\"start\":{\"line\":1,\"character\":10}",
                ask("textDocument/definition", at));
        assertEquals(
                Set.of(uri, library.toUri().toString(), closed.toUri().toString()),
                ask("textDocument/rename", at + ", newName: w")
                        .getAsJsonObject("result")
                        .getAsJsonObject("changes")
                        .keySet());

        Files.writeString(list, "Name,Law,Failure rate\nother,exponential,0.1\n");
        tell("workspace/didChangeWatchedFiles", "changes: [{uri: '" + list.toUri() + "', type: 2}]");
        expect("no part named 'b'", receive());
        open(library.toUri().toString(), "library Data parameter worn = 1");
        assertTrue((receive() + " " + receive()).contains("no parameter named 'wear'"));
    }

    @Test
    void aChangeMayReachPastTheEndOfItsLine() throws IOException {
        initialize(false);
        diagnostics();
        String range = "range: {start: {line: 3, character: 4}, end: {line: 3, character: 99}}";
        tell("textDocument/didChange", FILE + ", contentChanges: [{text: 'Pümp', " + range + "}]");
        assertEquals(new JsonArray(), diagnostics());
    }

    @Test
    void endsCleanlyAfterAShutdown() throws IOException {
        initialize(false);
        expect("\"result\":null", ask("shutdown", null));
        expect("-32600", askAt("hover", 1, 11, ""));
        expect("-32600", ask("shutdown", null));
        tell("exit", null);
        assertTrue(served.join());
    }

    @Test
    void endsWhenTheClientVanishes() throws IOException {
        initialize(false);
        toServer.close();
        assertFalse(served.join());
    }

    private static void expect(String part, JsonObject reply) {
        assertTrue(reply.toString().contains(part), reply.toString());
    }

    private static JsonObject json(String members) {
        return JsonParser.parseString("{" + members + "}").getAsJsonObject();
    }

    private List<String> symbols(String query) throws IOException {
        return ask("workspace/symbol", "query: " + query).getAsJsonArray("result").asList().stream()
                .map(symbol -> symbol.getAsJsonObject().get("name").getAsString())
                .toList();
    }

    private JsonArray diagnostics() throws IOException {
        return receive().getAsJsonObject("params").getAsJsonArray("diagnostics");
    }

    private JsonObject askAt(String method, int line, int column, String more) throws IOException {
        return ask(
                "textDocument/" + method, FILE + ", position: {line: " + line + ", character: " + column + "}" + more);
    }

    private JsonObject ask(String method, String params) throws IOException {
        send("id: " + ++lastId + ", ", method, params);
        JsonObject reply = receive();
        while (!reply.has("id")) {
            reply = receive();
        }
        assertEquals(lastId, reply.get("id").getAsInt());
        return reply;
    }

    private void tell(String method, String params) throws IOException {
        send("", method, params);
    }

    private void send(String id, String method, String params) throws IOException {
        byte[] body = json(id + "jsonrpc: '2.0', method: '" + method + "'"
                        + (params == null ? "" : ", params: {" + params + "}"))
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        toServer.write(body);
    }

    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            header.append((char) fromServer.read());
        }
        Matcher length = Pattern.compile("Content-Length: (\\d+)\r\n\r\n").matcher(header);
        assertTrue(length.matches(), header.toString());
        return JsonParser.parseString(
                        new String(fromServer.readNBytes(Integer.parseInt(length.group(1))), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }
}
