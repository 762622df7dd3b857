package org.gridclear.io.series;

/**
 * When each value of a series starts, in minutes since 1970, in the order of the file.
 *
 * @param rows the row of the sheet that holds each value
 * @param columns the column of each value where a row holds a day; otherwise empty
 */
record Timeline(long[] starts, int step, int[] rows, int[] columns) {}
