package dtn.policy.web.policy;

import dtn.policy.api.job.SolveJob;
import dtn.policy.service.Answer;
import dtn.policy.service.SolveService;
import dtn.policy.web.problem.ProblemException;
import dtn.policy.web.transfer.Lease;
import dtn.policy.web.transfer.Rendered;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Serves the answers of searches, which are cached and can be fetched again by their id. */
@Component
public final class CachedAnswers {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");

    private final SolveService solves;

    /** Spring's proxy for the request of the calling thread. */
    private final HttpServletRequest request;

    /**
     * Where one kind of answer is posted for and found.
     *
     * @param noun such as "policy"
     */
    public record Route<A>(String path, String noun, Class<? extends SolveJob<A>> jobs) {}

    CachedAnswers(SolveService solves, HttpServletRequest request) {
        this.request = request;
        this.solves = solves;
    }

    public <A> Rendered<A> solve(Route<A> route, SolveJob<A> job, Lease lease) {
        return reply(route, () -> solves.answer(job), lease);
    }

    public <A> Rendered<A> find(Route<A> route, String id, Lease lease) {
        return reply(route, () -> cached(route, id), lease);
    }

    private Answer cached(Route<?> route, String id) {
        Optional<Answer> cached = ID.matcher(id).matches() ? solves.find(route.jobs(), id) : Optional.empty();
        return cached.orElseThrow(() -> new ProblemException(
                HttpStatus.NOT_FOUND,
                "No " + route.noun() + " with this id is cached. Post the request to " + path(route)
                        + " again: it gives the same answer."));
    }

    private <A> Rendered<A> reply(Route<A> route, Supplier<Answer> source, Lease lease) {
        long start = System.nanoTime();
        Answer answer = source.get();
        return new Rendered<A>(answer.json(), lease)
                .withHeaders(AnswerHeaders.of(path(route), answer, System.nanoTime() - start));
    }

    /** As the client sees it, with any prefix. */
    private String path(Route<?> route) {
        return request.getContextPath() + route.path();
    }
}
