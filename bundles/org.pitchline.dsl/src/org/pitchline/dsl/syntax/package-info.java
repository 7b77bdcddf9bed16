/** From text to tokens and syntax trees, with the syntax errors on the way. */
package org.pitchline.dsl.syntax;
