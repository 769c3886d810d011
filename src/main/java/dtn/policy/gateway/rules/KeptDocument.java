package dtn.policy.gateway.rules;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.gateway.journal.DurableFiles;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The last good rule or fleet from one source. One from the service is saved, so that a gateway also starts without it.
 * Call {@link #start} once, and then {@link #refresh}, from one thread at a time.
 */
final class KeptDocument<T> {
    private final RuleSource<T> source;
    private final Consumer<T> check;
    private final Path saved;
    private final Consumer<String> log;
    private volatile @Nullable T current;

    /** The failure that was last reported, so that it is not repeated at every refresh. */
    private @Nullable String failure;

    /** @param check throws an {@link InvalidInputException} for a document that is valid but of no use here */
    KeptDocument(RuleSource<T> source, Consumer<T> check, Path folder, Consumer<String> log) {
        this.source = source;
        this.check = check;
        this.log = log;
        saved = folder.resolve(DurableFiles.nameFor(source.toString()) + ".json");
    }

    T get() {
        return Objects.requireNonNull(current);
    }

    /** Waits for the service only if nothing is saved. */
    void start() throws IOException, InterruptedException {
        if (source.isRemote() && Files.exists(saved)) {
            log.accept("Starting with the saved " + source.noun() + " from " + source + ".");
            T document = source.readSaved(Files.readAllBytes(saved));
            check.accept(document);
            current = document;
            return;
        }
        try {
            update();
        } catch (IOException e) {
            throw new NotDoableException("No " + source.noun() + " came from " + source
                    + ", and none is saved from an earlier run: " + e.getMessage() + ".");
        }
    }

    /** Tells whether the document has changed. */
    boolean refresh() throws InterruptedException {
        boolean changed = false;
        try {
            changed = update();
            if (changed) {
                log.accept("Now using a new " + source.noun() + " from " + source + ".");
            } else if (failure != null) {
                log.accept("The " + source.noun() + " from " + source + " is available again, and unchanged.");
            }
            failure = null;
        } catch (IOException e) {
            report("No " + source.noun() + " came from " + source + ": " + e.getMessage() + ".");
        } catch (InvalidInputException e) {
            report(String.valueOf(e.getMessage()));
        }
        return changed;
    }

    private boolean update() throws IOException, InterruptedException {
        T document = source.load();
        check.accept(document);
        if (document.equals(current)) {
            return false;
        }
        if (source.isRemote()) {
            DurableFiles.replace(saved, source.toSave(document));
        }
        current = document;
        return true;
    }

    private void report(String cause) {
        if (!cause.equals(failure)) {
            log.accept(cause + " Going on with the last " + source.noun() + ".");
        }
        failure = cause;
    }
}
