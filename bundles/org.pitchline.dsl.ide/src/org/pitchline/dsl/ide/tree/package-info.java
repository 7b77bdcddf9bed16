/** The statements of a text, however half-typed, and the small edits that keep its comments. */
package org.pitchline.dsl.ide.tree;
