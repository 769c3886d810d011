package dtn.policy.service;

/** Writes a result as the JSON that is cached and sent. The web layer owns that shape, and supplies the bean. */
public interface PolicyWriter {
    byte[] json(String id, PolicyResult result);
}
