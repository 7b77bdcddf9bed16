/** The working sheet of one stage, and the rule for a missing rating. */
package org.pitchline.core.sheet;
