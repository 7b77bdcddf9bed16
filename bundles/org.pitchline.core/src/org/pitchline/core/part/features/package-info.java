/** What describes a part besides its ratings: its teeth, its options and its mounting. */
package org.pitchline.core.part.features;
