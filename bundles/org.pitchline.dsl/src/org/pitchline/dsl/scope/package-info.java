/** The names that a file can use, and what is wrong with each declaration. */
package org.pitchline.dsl.scope;
