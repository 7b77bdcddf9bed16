/** Who sells a part, under which name, and what the vendor's documents say of it. */
package org.pitchline.core.part.listing;
