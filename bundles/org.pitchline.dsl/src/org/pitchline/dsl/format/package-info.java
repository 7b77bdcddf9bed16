/** The formatter. */
package org.pitchline.dsl.format;
