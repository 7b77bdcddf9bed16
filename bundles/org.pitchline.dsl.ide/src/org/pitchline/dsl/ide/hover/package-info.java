/** What a word means, with the figures of its axis. */
package org.pitchline.dsl.ide.hover;
