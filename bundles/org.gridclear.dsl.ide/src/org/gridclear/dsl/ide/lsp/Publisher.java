package org.gridclear.dsl.ide.lsp;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.gridclear.dsl.ide.Problem;

/** Validates the open documents once typing pauses, and drops work that a later change has made stale. */
@NonNullByDefault({})
final class Publisher {
    private static final int PAUSE_MILLISECONDS = 200;

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(MarketServer::thread);
    private final AtomicLong changes = new AtomicLong();
    private final Session session;
    private final LanguageClient client;
    private Set<String> marked = Set.of();

    Publisher(Session session, LanguageClient client) {
        this.session = session;
        this.client = client;
    }

    void changed() {
        long change = changes.incrementAndGet();
        thread.schedule(() -> publish(change), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    void stop() {
        changes.incrementAndGet();
        thread.shutdown();
    }

    private void publish(long change) {
        Session.Snapshot now = session.snapshot();
        Map<String, Set<Diagnostic>> found = new LinkedHashMap<>();
        now.open().keySet().forEach(uri -> found.put(uri, new LinkedHashSet<>()));
        for (String uri : now.open().keySet()) {
            if (changes.get() != change) {
                return;
            }
            try {
                for (Problem problem : Problem.in(now.workspace(), now.open().get(uri))) {
                    found.computeIfAbsent(session.uriOf(problem.site().document()), key -> new LinkedHashSet<>())
                            .add(Messages.diagnostic(problem));
                }
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                Range start = new Range(new Position(0, 0), new Position(0, 0));
                found.get(uri)
                        .add(new Diagnostic(
                                start,
                                "internal fault, so this file has not been validated: " + e,
                                DiagnosticSeverity.Error,
                                "gridclear"));
            }
        }
        if (changes.get() == change) {
            Set<String> current = Set.copyOf(found.keySet());
            marked.forEach(uri -> found.putIfAbsent(uri, Set.of()));
            marked = current;
            found.forEach((uri, diagnostics) -> client.publishDiagnostics(new PublishDiagnosticsParams(
                    uri, List.copyOf(diagnostics), now.versions().get(uri))));
        }
    }
}
