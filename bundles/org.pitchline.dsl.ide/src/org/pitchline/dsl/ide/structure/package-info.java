/** Colours, folds and the outline. */
package org.pitchline.dsl.ide.structure;
