/** Texts, places in them, and edits. */
package org.pitchline.dsl.source;
