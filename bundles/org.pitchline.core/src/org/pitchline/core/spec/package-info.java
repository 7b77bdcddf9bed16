/** What the core is asked: axes, indexers and meshes as immutable records in SI units. */
package org.pitchline.core.spec;
