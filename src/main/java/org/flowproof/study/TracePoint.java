package org.flowproof.study;

/** A cost or a lower bound, and how long after the start of its search it was reached. */
public record TracePoint(double seconds, long value) {}
