/** The axis language as an Xtext language. Front ends use {@link org.pitchline.dsl.analysis}. */
package org.pitchline.dsl;
