package dtn.policy.trace.read.options;

/** Which comes first in a date that ends in its year, such as 01/02/2024. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
