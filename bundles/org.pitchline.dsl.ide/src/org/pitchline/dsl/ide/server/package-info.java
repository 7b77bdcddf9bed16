/** The language server: the editor services behind the Language Server Protocol. */
package org.pitchline.dsl.ide.server;
