package org.pitchline.core.spec;

import java.util.Optional;
import org.pitchline.core.part.listing.PartName;

/** Which part the user asks for. */
public sealed interface PartChoice {
  /** A catalogue part, by a name that the catalogue resolved. */
  record Catalogued(PartName name) implements PartChoice {}

  /** The user's own part. The name is empty where it is made of its block alone. */
  record Own(String name) implements PartChoice {}

  /** The first catalogue part that passes, from one vendor or from any. */
  record Auto(Optional<String> vendor) implements PartChoice {}
}
