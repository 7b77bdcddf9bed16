/** The bill of materials and its cut list, as CSV, XLSX and JSON. */
package org.pitchline.export.bill;
