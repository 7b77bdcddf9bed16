/** The overall view of each axis as a DXF file, at 1:1. */
package org.pitchline.export.dxf;
