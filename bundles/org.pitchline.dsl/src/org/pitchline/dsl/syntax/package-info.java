/**
 * From text to Xtext's tree. The lexer and the parser are generated from Axis.xtext. This package
 * adds a character filter before them, a recovery from errors, and ways to look at the result.
 */
package org.pitchline.dsl.syntax;
