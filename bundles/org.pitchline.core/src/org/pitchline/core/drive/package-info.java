/** Gearbox and motor, behind any mechanism. */
package org.pitchline.core.drive;
