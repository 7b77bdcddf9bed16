/** Builds the EMF layout from the core's sizings. It only places things; it decides nothing. */
package org.pitchline.model;
