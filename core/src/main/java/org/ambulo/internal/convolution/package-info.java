/**
 * Convolution without latency, by non-uniformly partitioned overlap-save. {@code docs/convolver.md} has the whole method and
 * a diagram. The words used here:
 *
 * <ul>
 *   <li>A <em>partition</em> is a slice of a response. Convolving with each, and adding the results at their delays, gives the
 *       convolution with the whole.
 *   <li>A <em>stage</em> is a run of partitions of one length, which share one size of transform.
 *   <li>A stage's <em>hop</em> is the time between two of its transforms.
 *   <li>Its <em>slack</em> is the time from when a hop's input is complete to when the result must be heard.
 *   <li>The <em>front</em> is the stages of the first 0.1 s or so, which the audio thread computes. The <em>tail</em> is the
 *       rest, with a worker thread for each stage.
 *   <li>A <em>voice</em> is one response through which a listener hears an input, with its weight.
 * </ul>
 */
@NullMarked
package org.ambulo.internal.convolution;

import org.jspecify.annotations.NullMarked;
