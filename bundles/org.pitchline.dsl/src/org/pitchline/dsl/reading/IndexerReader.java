package org.pitchline.dsl.reading;

import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.spec.SpecKind;

/** Reads an indexer. */
final class IndexerReader {
  private IndexerReader() {}

  static IndexerSpec read(Library library, Entries indexer) {
    TurningLoad.needInertia(indexer);
    return new IndexerSpec(
        indexer.owner().name(),
        timing(indexer),
        TurningLoad.read(indexer),
        new IndexerSpec.Factors(
            indexer.amount("load_factor"),
            indexer.amount("cam_friction"),
            indexer.amount("efficiency"),
            indexer.amount("design_life")),
        indexer.get("unit").map(entry -> new PartReader(library, entry).read()),
        Requirements.read(indexer, SpecKind.INDEXER));
  }

  private static IndexerSpec.Timing timing(Entries indexer) {
    indexer.exclude("index_angle", "index_time", "with the cycle time, either one gives the other");
    if (!indexer.has("index_angle") && !indexer.has("index_time")) {
      indexer.reportMissing("'index_angle' or 'index_time'.");
    }
    return new IndexerSpec.Timing(
        (int) Math.rint(indexer.needAmount("stations")),
        indexer.needAmount("cycle_time"),
        indexer.amount("index_angle"),
        indexer.amount("index_time"),
        indexer.choice("law", CamLaw.class));
  }
}
