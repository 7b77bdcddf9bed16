/** From a file to its sized axes and its diagnostics: what every front end calls. */
package org.pitchline.dsl.analysis;
