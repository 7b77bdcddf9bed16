/** What the plots of the report and of the workbench have in common. */
package org.pitchline.export.plot;
