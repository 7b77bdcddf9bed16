/** Xtext's validation, from which every front end gets its findings. */
package org.pitchline.dsl.validation;
