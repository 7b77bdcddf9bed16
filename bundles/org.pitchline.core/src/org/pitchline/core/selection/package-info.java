/** The user's parts, {@code auto}, and the advice on a part that fails. */
package org.pitchline.core.selection;
