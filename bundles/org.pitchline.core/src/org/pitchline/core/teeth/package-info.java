/** What racks and rings share: life, mounting, accuracy, bolts and the pinion. */
package org.pitchline.core.teeth;
