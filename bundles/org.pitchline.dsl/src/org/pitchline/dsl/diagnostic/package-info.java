/** Messages with their places, codes and fixes. */
package org.pitchline.dsl.diagnostic;
