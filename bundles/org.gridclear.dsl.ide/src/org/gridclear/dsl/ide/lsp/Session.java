package org.gridclear.dsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.gridclear.dsl.ide.Document;
import org.gridclear.dsl.ide.Edit;
import org.gridclear.dsl.ide.Workspace;
import org.gridclear.model.source.Reading;

/** What the client has open, and the URIs by which it knows files. */
final class Session {
    private final UnaryOperator<Reading> seriesLoading;
    private final Map<String, Document> open = new LinkedHashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();
    private @Nullable Path libraryCopies;
    private int unnamed;

    /** The session at one moment, for work that is done later. */
    record Snapshot(Workspace workspace, Map<String, Document> open, Map<String, Integer> versions) {}

    Session(UnaryOperator<Reading> seriesLoading) {
        this.seriesLoading = seriesLoading;
    }

    synchronized Snapshot snapshot() {
        return new Snapshot(
                new Workspace(List.copyOf(folders), open.values(), seriesLoading),
                new LinkedHashMap<>(open),
                Map.copyOf(versions));
    }

    synchronized void addFolder(String uri) {
        fileOf(uri).ifPresent(folders::add);
    }

    synchronized void removeFolder(String uri) {
        fileOf(uri).ifPresent(folders::remove);
    }

    synchronized void open(TextDocumentItem item) {
        Path file = fileOf(item.getUri())
                .orElseGet(() -> Path.of("untitled-" + ++unnamed + ".market").toAbsolutePath());
        open.put(item.getUri(), new Document(file, item.getText()));
        versions.put(item.getUri(), item.getVersion());
    }

    synchronized void change(DidChangeTextDocumentParams changes) {
        String uri = changes.getTextDocument().getUri();
        if (!open.containsKey(uri)) {
            return;
        }
        for (TextDocumentContentChangeEvent change : changes.getContentChanges()) {
            Document old = open.get(uri);
            open.put(
                    uri,
                    change.getRange() == null
                            ? new Document(old.file(), change.getText())
                            : old.edited(List.of(new Edit(Messages.extent(old, change.getRange()), change.getText()))));
        }
        versions.put(uri, Objects.requireNonNullElse(changes.getTextDocument().getVersion(), 0));
    }

    synchronized void close(String uri) {
        open.remove(uri);
        versions.remove(uri);
    }

    /** An open file has the client's own spelling. A file of the library is a read-only copy, which any editor can open. */
    synchronized String uriOf(Document document) {
        if (document.isLibrary()) {
            return copy(document).toUri().toString();
        }
        return open.keySet().stream()
                .filter(uri -> open.get(uri).name().equals(document.name()))
                .findFirst()
                .orElseGet(() -> document.file().toUri().toString());
    }

    synchronized boolean isLibraryCopy(Document document) {
        Path folder = libraryCopies;
        return folder != null && document.file().startsWith(folder);
    }

    private Path copy(Document document) {
        try {
            Path folder = libraryCopies;
            if (folder == null) {
                folder = Files.createTempDirectory("gridclear-library").toRealPath();
                folder.toFile().deleteOnExit();
                libraryCopies = folder;
            }
            Path file = folder.resolve(document.name().substring(document.name().indexOf(':') + 1) + ".market");
            if (Files.notExists(file)) {
                Files.writeString(file, document.text());
                file.toFile().setReadOnly();
                file.toFile().deleteOnExit();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot copy " + document.name() + " to a temporary folder", e);
        }
    }

    /** Clients differ in what they escape, and Java wants all of it escaped. */
    private static Optional<Path> fileOf(String uri) {
        if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return Optional.empty();
        }
        StringBuilder escaped = new StringBuilder();
        for (byte b : uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b > ' ' && "\"#<>?[\\]^`{|}".indexOf(b) < 0;
            escaped.append(plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02X", b));
        }
        try {
            return Optional.of(Path.of(URI.create(escaped.toString().replaceFirst("^file://localhost/", "file:///")))
                    .normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
