/** Quick fixes, and the edits behind the drawing's gestures. */
package org.pitchline.dsl.ide.editing;
