package org.pentad.scheduler.ga;

/**
 * The two chromosomes of an individual. Genomes share arrays, so none is ever changed.
 *
 * @param sequence every step once, in the order of placing; a task's steps keep their precedences
 * @param options for each step, the option that says on which machine it runs
 */
record Genome(int[] sequence, int[] options) {}
