package org.pentad.core.problem;

/**
 * The machine and start that a step must keep.
 *
 * @param machine the machine
 * @param start the start
 */
public record Pin(int machine, long start) {}
