/**
 * What an editor offers for the axis language, written once for the workbench and the language
 * server.
 */
package org.pitchline.dsl.ide;
