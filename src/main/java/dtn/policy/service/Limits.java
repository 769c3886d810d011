package dtn.policy.service;

import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The limits that all routes share. A route with limits of its own declares another record under the same prefix.
 *
 * @param maxBodySize a JSON body, after unpacking
 * @param maxBufferedSize the heap for large bodies and answers in transit; by default a quarter of the heap
 * @param maxTransferSeconds the time for a client to send a JSON body, and again to read the answer
 * @param maxUploads multipart requests at once
 * @param maxClasses classes in a network, and entries of any other list per class or technology
 * @param maxNodes nodes in a class
 * @param maxPaperCells classes × slots under the paper model, which keeps a table of that size
 * @param maxWork the steps that an algorithm may be estimated to take, each about one evaluation of one class
 * @param maxHardWork the same for a hard budget, whose search keeps a record of each copy that it could buy
 * @param maxTimeLimitSeconds caps a request's own time limit
 * @param maxBatchSeconds the time for all the items of a batch
 */
@Validated
@ConfigurationProperties("dtn.limits")
public record Limits(
        @DefaultValue("8MB") DataSize maxBodySize,
        @Nullable DataSize maxBufferedSize,
        @DefaultValue("30") @Positive int maxTransferSeconds,
        @DefaultValue("16") @Positive int maxUploads,
        @DefaultValue("20") @Positive int maxNesting,
        @DefaultValue("10000") @Positive int maxClasses,
        @DefaultValue("1000000") @Positive int maxNodes,
        @DefaultValue("1000000") @Positive int maxSlots,
        @DefaultValue("2000000") @Positive long maxPaperCells,
        @DefaultValue("1e9") @Positive double maxWork,
        @DefaultValue("2e7") @Positive double maxHardWork,
        @DefaultValue("60") @Positive double maxTimeLimitSeconds,
        @DefaultValue("1000") @Positive int maxBatchRequests,
        @DefaultValue("60") @Positive double maxBatchSeconds) {

    public Limits {
        if (maxBodySize.toBytes() <= 0) {
            throw new IllegalArgumentException("dtn.limits.max-body-size must be above 0");
        }
    }

    public TooLargeException bodyTooLarge() {
        return new TooLargeException("The JSON is larger than " + maxBodySize.toBytes()
                + " bytes, unpacked. Send less at once, or " + Words.raise("dtn.limits.max-body-size"));
    }
}
