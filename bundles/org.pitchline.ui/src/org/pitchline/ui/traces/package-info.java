/** The dialog that turns a recorded file into a {@code trace} step. */
package org.pitchline.ui.traces;
