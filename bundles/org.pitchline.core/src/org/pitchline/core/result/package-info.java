/** Results with their working, checks, findings and their places. */
package org.pitchline.core.result;
