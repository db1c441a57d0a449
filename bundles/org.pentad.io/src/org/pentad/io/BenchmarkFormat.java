package org.pentad.io;

/** The text formats of public instances. */
public enum BenchmarkFormat {
    /** Flexible job shop: each step lists its machines, with a time on each. */
    FJSP,
    /** Job shop: a line for each task, of pairs of a machine and a time. */
    JSP
}
