/** The edit policies, which turn a drag into a command and show where it leads. */
package org.pitchline.diagram.policies;
