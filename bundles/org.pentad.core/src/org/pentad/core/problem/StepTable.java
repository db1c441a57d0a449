package org.pentad.core.problem;

/** The steps of all tasks, as columns. {@code firstOfTask} has one more entry than there are tasks. */
record StepTable(int[] firstOfTask, int[] task, String[] label, String[] name, long[] release) {}
