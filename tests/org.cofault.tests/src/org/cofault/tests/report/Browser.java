package org.cofault.tests.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.cofault.tests.support.Programs;

/** Opens a page in headless Chromium, from a server on this machine that notes every request. */
final class Browser {
    /** What the browser made of a page, and what it asked the server for. */
    record Visit(String dom, List<String> requests) {}

    private Browser() {}

    static Visit open(String page, Path scratch) throws IOException, InterruptedException {
        List<String> requests = new CopyOnWriteArrayList<>();
        try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> serve(server, page, requests)).start();
            List<String> command = new ArrayList<>(List.of(
                    Programs.require("chromium", "chromium-browser", "google-chrome"),
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                    "--user-data-dir=" + scratch.resolve("profile"),
                    "--window-size=1100,900",
                    "--dump-dom",
                    "http://127.0.0.1:" + server.getLocalPort() + "/"));
            if ("root".equals(System.getProperty("user.name"))) {
                command.add(1, "--no-sandbox");
            }
            Path dom = scratch.resolve("dom.html");
            Process browser = new ProcessBuilder(command)
                    .redirectOutput(dom.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "the browser hangs");
            } finally {
                browser.destroyForcibly();
            }
            return new Visit(Files.readString(dom), requests);
        }
    }

    private static void serve(ServerSocket server, String page, List<String> requests) {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                BufferedReader in =
                        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
                List<String> head =
                        in.lines().takeWhile(line -> !line.isEmpty()).toList();
                if (!head.isEmpty()) {
                    requests.add(head.get(0).split(" ")[1]);
                    client.getOutputStream()
                            .write(("HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n" + page)
                                    .getBytes(StandardCharsets.UTF_8));
                }
            } catch (IOException | UncheckedIOException closed) {
                continue;
            }
        }
    }
}
