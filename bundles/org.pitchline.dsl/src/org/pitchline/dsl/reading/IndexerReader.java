package org.pitchline.dsl.reading;

import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.axis.IndexUnitUse;
import org.pitchline.dsl.axis.Key;

/** Reads an indexer. */
final class IndexerReader {
  private IndexerReader() {}

  static IndexerSpec read(Library library, Entries indexer) {
    RotaryLoadReader.needInertia(indexer);
    return new IndexerSpec(
        indexer.owner().name(),
        timing(indexer),
        RotaryLoadReader.read(indexer),
        new IndexerSpec.Factors(
            indexer.amount(Key.LOAD_FACTOR),
            indexer.amount(Key.CAM_FRICTION),
            indexer.amount(Key.EFFICIENCY),
            indexer.amount(Key.DESIGN_LIFE)),
        indexer.get(IndexUnitUse.class).map(entry -> new PartReader(library, entry).read()),
        RequirementReader.read(indexer, SpecKind.INDEXER));
  }

  private static IndexerSpec.Timing timing(Entries indexer) {
    indexer.exclude(
        Key.INDEX_ANGLE, Key.INDEX_TIME, "with the cycle time, either one gives the other");
    if (!indexer.has(Key.INDEX_ANGLE) && !indexer.has(Key.INDEX_TIME)) {
      indexer.reportMissing("'index_angle' or 'index_time'.");
    }
    return new IndexerSpec.Timing(
        (int) Math.rint(indexer.needAmount(Key.STATIONS)),
        indexer.needAmount(Key.CYCLE_TIME),
        indexer.amount(Key.INDEX_ANGLE),
        indexer.amount(Key.INDEX_TIME),
        indexer.choice(Key.LAW, CamLaw.class));
  }
}
