package org.rmsched.report.explain;

/** A span of time in ticks, and why it passes. */
public record Cause(long from, long to, Reason reason) {}
