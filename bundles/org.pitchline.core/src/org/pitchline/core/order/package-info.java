/** The wording of a line of the bill. */
package org.pitchline.core.order;
