package dtn.policy.web.policy;

import dtn.policy.service.PolicyResult;
import dtn.policy.service.PolicyWriter;
import dtn.policy.web.json.JsonOutput;
import org.springframework.stereotype.Component;

/** Gives the service the bytes to cache, so that a hit costs no writing of JSON. */
@Component
final class JsonPolicyWriter implements PolicyWriter {
    @Override
    public byte[] json(String id, PolicyResult result) {
        return JsonOutput.bytes(PolicyResponse.of(id, result));
    }
}
