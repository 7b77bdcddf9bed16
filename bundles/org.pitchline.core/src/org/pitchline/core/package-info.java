/** The way into the engineering rules: {@link org.pitchline.core.Sizer}. */
package org.pitchline.core;
