/** What a name refers to: imports, Xtext's scopes, and the words for a name that is not found. */
package org.pitchline.dsl.scoping;
