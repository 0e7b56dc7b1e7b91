import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns the README and the pages in {@code docs} into Eclipse help. The pages keep their relative places, and come in
 * the order of the README's table. A link or an image that leads nowhere fails the build.
 */
public final class HelpBuilder {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Pattern WEB_ADDRESS = Pattern.compile("[a-z]+:.*");
    private static final Pattern HELP_LINK = Pattern.compile("href=\"(?:/org.cofault.help/)?([^\"]*)\"");
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
            <title>%s</title>
            <link rel="stylesheet" href="%sbook.css">
            </head>
            <body>
            %s</body>
            </html>
            """;

    private final Path root;
    private final Path output;
    private final Map<Path, Page> pages = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** The file is relative to the checkout. The headings are in their order, each with its anchor. */
    private record Page(Path file, Node document, Map<Heading, String> anchors) {
        String title() {
            return anchors.keySet().stream().findFirst().map(HelpBuilder::text).orElse(file.toString());
        }

        String href() {
            return file.toString().replace('\\', '/').replaceFirst("\\.md$", ".html");
        }
    }

    private HelpBuilder(Path root, Path output) {
        this.root = root;
        this.output = output;
    }

    /** Takes the checkout, the output folder, and the XML files whose links to the pages are to be checked. */
    public static void main(String[] arguments) throws IOException {
        HelpBuilder builder = new HelpBuilder(Path.of(arguments[0]), Path.of(arguments[1]));
        builder.build();
        for (String file : List.of(arguments).subList(2, arguments.length)) {
            builder.checkLinksOf(Path.of(file));
        }
        builder.faults.forEach(fault -> System.err.println("[ERROR] " + fault));
        System.exit(builder.faults.isEmpty() ? 0 : 1);
    }

    private void build() throws IOException {
        for (Path file : sources()) {
            pages.put(file, read(file));
        }
        for (Page page : pages.values()) {
            write(page);
        }
        Files.writeString(output.resolve("toc.xml"), contents());
    }

    private List<Path> sources() throws IOException {
        String readme = Files.readString(root.resolve("README.md"));
        Comparator<Path> asListed = Comparator.comparing(
                file -> readme.indexOf("](docs/" + file.getFileName() + ") |"), Integer::compareUnsigned);
        List<Path> sources = new ArrayList<>(List.of(Path.of("README.md")));
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md"))
                    .map(root::relativize)
                    .sorted(asListed.thenComparing(Comparator.naturalOrder()))
                    .forEach(sources::add);
        }
        sources.add(Path.of("CONTRIBUTING.md"));
        return sources;
    }

    private Page read(Path file) throws IOException {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(root.resolve(file)));
        IdGenerator ids = IdGenerator.builder().build();
        Map<Heading, String> anchors = new LinkedHashMap<>();
        for (Node node : below(document)) {
            if (node instanceof Heading heading) {
                anchors.put(heading, ids.generateId(text(heading)));
            }
        }
        return new Page(file, document, anchors);
    }

    private void write(Page page) throws IOException {
        for (Node node : below(page.document())) {
            if (node instanceof Link link
                    && !WEB_ADDRESS.matcher(link.getDestination()).matches()) {
                redirect(page, link);
            } else if (node instanceof Image image) {
                copy(page, image.getDestination());
            }
        }
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (page.anchors().containsKey(node)) {
                        attributes.put("id", page.anchors().get(node));
                    } else if (node instanceof Link link
                            && WEB_ADDRESS.matcher(link.getDestination()).matches()) {
                        // Most sites refuse to be shown in the help's frame.
                        attributes.put("target", "_blank");
                    }
                })
                .build();
        String toRoot = "../".repeat(page.file().getNameCount() - 1);
        Files.writeString(
                place(page.href()), PAGE.formatted(escape(page.title()), toRoot, renderer.render(page.document())));
    }

    /** A link to a page leads to its HTML. One to another file of the checkout leaves only its text. */
    private void redirect(Page page, Link link) {
        String[] parts = link.getDestination().split("#", 2);
        Path target = parts[0].isEmpty()
                ? page.file()
                : page.file().resolveSibling(parts[0]).normalize();
        if (pages.containsKey(target)) {
            check(page.file(), target, parts);
            link.setDestination(link.getDestination().replaceFirst("\\.md(?=#|$)", ".html"));
        } else if (Files.exists(root.resolve(target))) {
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        } else {
            faults.add(page.file() + " links to " + parts[0] + ", which does not exist.");
        }
    }

    private void copy(Page page, String image) throws IOException {
        Path file = page.file().resolveSibling(image).normalize();
        if (Files.isRegularFile(root.resolve(file))) {
            Files.copy(root.resolve(file), place(file.toString()), StandardCopyOption.REPLACE_EXISTING);
        } else {
            faults.add(page.file() + " shows the image " + image + ", which is not in the checkout.");
        }
    }

    private void checkLinksOf(Path file) throws IOException {
        HELP_LINK.matcher(Files.readString(file)).results().forEach(link -> {
            String[] parts = link.group(1).split("#", 2);
            check(file, Path.of(parts[0].replaceFirst("\\.html$", ".md")), parts);
        });
    }

    private void check(Path source, Path target, String[] fileAndAnchor) {
        Page page = pages.get(target);
        if (page == null) {
            faults.add(source + " links to " + target + ", which does not exist.");
        } else if (fileAndAnchor.length > 1 && !page.anchors().containsValue(fileAndAnchor[1])) {
            faults.add(source + " links to #" + fileAndAnchor[1] + ", but " + target + " has no such heading.");
        }
    }

    /** The README is the book's cover. */
    private String contents() {
        List<Page> all = List.copyOf(pages.values());
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<toc label=\"Cofault\" topic=\"%s\">\n".formatted(all.get(0).href()));
        for (Page page : all.subList(1, all.size())) {
            xml.append("  <topic label=\"%s\" href=\"%s\">\n".formatted(escape(page.title()), page.href()));
            page.anchors().forEach((heading, anchor) -> {
                if (heading.getLevel() == 2) {
                    xml.append("    <topic label=\"%s\" href=\"%s#%s\"/>\n"
                            .formatted(escape(text(heading)), page.href(), anchor));
                }
            });
            xml.append("  </topic>\n");
        }
        return xml.append("</toc>\n").toString();
    }

    private Path place(String file) throws IOException {
        Path place = output.resolve(file);
        Files.createDirectories(place.getParent());
        return place;
    }

    private static List<Node> below(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            nodes.add(child);
            nodes.addAll(below(child));
        }
        return nodes;
    }

    /** The renderer puts code in quotation marks. */
    private static String text(Heading heading) {
        return TextContentRenderer.builder()
                .build()
                .render(heading)
                .replace("\"", "")
                .strip();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
