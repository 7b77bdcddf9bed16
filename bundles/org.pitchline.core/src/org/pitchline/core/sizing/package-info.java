/** What the core answers: a sizing, a ranked part or a whole drive. */
package org.pitchline.core.sizing;
