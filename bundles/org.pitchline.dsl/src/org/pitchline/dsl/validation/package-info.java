/** Xtext's validation, over the analysis. */
package org.pitchline.dsl.validation;
