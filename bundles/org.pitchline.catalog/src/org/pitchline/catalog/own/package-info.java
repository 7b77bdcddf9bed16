/** Reads a firm's own table of parts, and holds each row to the audit. */
package org.pitchline.catalog.own;
