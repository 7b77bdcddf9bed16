/**
 * Works out speed and acceleration from the noisy, sampled columns of a recording, and how far they
 * can be trusted.
 */
package org.pitchline.core.recording;
