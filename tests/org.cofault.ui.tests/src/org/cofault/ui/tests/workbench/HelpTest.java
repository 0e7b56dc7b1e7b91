package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IContextProvider;
import org.eclipse.help.IHelpResource;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class HelpTest {
    private static final String PAGES = "/org.cofault.help/docs/";

    @Test
    void theContentsHoldEveryPageOfTheDocs() throws IOException {
        Set<String> listed = Stream.of(HelpSystem.getTocs())
                .flatMap(book -> Stream.of(book.getTopics()))
                .map(IHelpResource::getHref)
                .filter(href -> href.startsWith(PAGES))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cofault.root"), "docs"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".md"))
                            .map(name -> PAGES + name.replace(".md", ".html"))
                            .collect(Collectors.toSet()),
                    listed);
        }
    }

    @Test
    void theEditorAndTheViewsHaveTheirOwnPages() throws CoreException {
        assertEquals(PAGES + "editor.html", firstTopic(Workbench.open(Workbench.file("m.mss", ""))));
        assertEquals(PAGES + "views.html", firstTopic(Workbench.page().showView("org.cofault.ui.views.results")));
        assertEquals(PAGES + "views.html", firstTopic(Workbench.page().showView("org.cofault.ui.views.structure")));
        assertNull(Workbench.open(Workbench.file("m.txt", "")).getAdapter(IContextProvider.class));
    }

    @Test
    void theBrowserGetsFramesPagesAndSearchResults() throws ExecutionException, InterruptedException {
        URL page = PlatformUI.getWorkbench().getHelpSystem().resolve(PAGES + "glossary.html", true);
        assertEquals("127.0.0.1", page.getHost());
        assertTrue(fetch(page, page.getPath()).contains("<table>"));
        assertTrue(fetch(page, "/help/index.jsp").contains("<frameset"));
        assertTrue(fetch(page, "/help/search?phrase=Galileo").contains(PAGES + "formats.html"));
    }

    @Test
    void theCommandsOfTheHelpAndSearchMenusHaveHandlers() {
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        for (String id : List.of(
                "org.eclipse.equinox.p2.ui.sdk.install",
                "org.eclipse.search.ui.openSearchDialog",
                "org.eclipse.ui.cheatsheets.openCheatSheet")) {
            assertTrue(commands.getCommand(id).isHandled(), id);
        }
    }

    private static String firstTopic(IWorkbenchPart part) {
        return part.getAdapter(IContextProvider.class)
                .getContext(null)
                .getRelatedTopics()[0]
                .getHref();
    }

    /** The server may need the UI thread, so that must not wait for it. */
    private static String fetch(URL server, String path) throws ExecutionException, InterruptedException {
        FutureTask<String> request = new FutureTask<>(() -> {
            try (InputStream content = server.toURI().resolve(path).toURL().openStream()) {
                return new String(content.readAllBytes(), StandardCharsets.UTF_8);
            }
        });
        new Thread(request).start();
        Workbench.waitUntil(request::isDone);
        return request.get();
    }
}
