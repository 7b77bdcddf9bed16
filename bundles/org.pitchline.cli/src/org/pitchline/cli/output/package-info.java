/** Results as text for a reader, and as JSON and SARIF for a program. */
package org.pitchline.cli.output;
