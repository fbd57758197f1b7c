package org.fleetlang.report.html;

import static j2html.TagCreator.body;
import static j2html.TagCreator.document;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;

import j2html.tags.DomContent;
import j2html.utils.EscapeUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The frame of every Fleetlang page: one file with the shared look, which the browser forbids to load anything else. */
public final class Page {
    private Page() {}

    /**
     * A whole document.
     *
     * @param style added to the shared style sheet, style/base.css
     * @param script the only one that may run; may be empty
     */
    public static String of(String title, String style, String script, DomContent... content) {
        String policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-"
                + sha256(script) + "'";
        return document(html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().attr("http-equiv", "Content-Security-Policy")
                                                .withContent(policy),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        title(title),
                                        link().withRel("icon").withHref("data:,"),
                                        style(rawHtml(resources("style/%s.css", List.of("base")) + style))),
                                body(content)
                                        .condWith(
                                                !script.isEmpty(),
                                                script(rawHtml(script)).withType("module")))
                        .withLang("en"))
                + "\n";
    }

    /** Makes text safe as the content of an element or the value of a quoted attribute. */
    public static String escape(String text) {
        return EscapeUtil.escape(text);
    }

    /** Joins resources of this package. A browser hashes a script with plain line feeds, however it was checked out. */
    static String resources(String pattern, List<String> names) {
        return names.stream()
                .map(name -> resource(pattern.replace("%s", name)))
                .collect(Collectors.joining("\n"))
                .replace("\r\n", "\n");
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java has SHA-256", absent);
        }
    }
}
