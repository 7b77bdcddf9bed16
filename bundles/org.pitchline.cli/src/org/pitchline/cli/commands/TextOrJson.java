package org.pitchline.cli.commands;

/** The two forms of a command's answer. */
enum TextOrJson {
  TEXT,
  JSON
}
