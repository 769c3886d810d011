package dtn.policy.api.json;

@Doc("One thing that is wrong with a request.")
public record Fault(
        @Doc("Where, as a JSON Pointer into the request. Empty for the request as a whole.")
        String pointer,

        @Doc("The value, the rule it breaks and the way out.")
        String detail) {}
