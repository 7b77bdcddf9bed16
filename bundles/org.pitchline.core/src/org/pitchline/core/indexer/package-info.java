/** Cam indexers and their tables. */
package org.pitchline.core.indexer;
