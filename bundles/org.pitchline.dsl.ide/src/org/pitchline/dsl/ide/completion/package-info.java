/** What can be typed at a caret. */
package org.pitchline.dsl.ide.completion;
