/** An axis in the text together with its sizing, as it is or as it would be after an edit. */
package org.pitchline.dsl.ide.axes;
