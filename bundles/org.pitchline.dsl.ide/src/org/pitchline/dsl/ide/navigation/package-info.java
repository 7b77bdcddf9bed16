/** Definition, references and rename. */
package org.pitchline.dsl.ide.navigation;
