package dtn.policy.api.fleet;

/** An answer that can also be had as one table. */
public interface CsvAnswer {
    String toCsv();
}
