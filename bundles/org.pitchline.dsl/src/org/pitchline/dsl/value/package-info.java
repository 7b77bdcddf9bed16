/** Expressions, with their dimensions and ranges. */
package org.pitchline.dsl.value;
