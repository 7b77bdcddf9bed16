/** Small changes to a text that keep its comments, and the files round it. */
package org.pitchline.dsl.ide.text;
