/**
 * Keeps a record of the open files and their unsaved text, and restores them after a crash. The
 * record lies in the workspace, which one workbench holds at a time, and goes when that one quits.
 */
package org.pitchline.app.recovery;
