/** The calculation report and the assembly sheets, as one HTML file. */
package org.pitchline.export.report;
