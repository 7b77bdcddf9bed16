/** The properties of each block as data, for reading, completion and hover. */
package org.pitchline.dsl.vocabulary;
