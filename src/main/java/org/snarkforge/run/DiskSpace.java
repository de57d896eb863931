package org.snarkforge.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.snarkforge.plan.ListId;
import org.snarkforge.plan.RunException;
import org.snarkforge.stage.Stages;
import org.snarkforge.store.Checkpoint;
import org.snarkforge.store.ListState;
import org.snarkforge.store.RunFolder;
import org.snarkforge.store.Survey;

/**
 * What the unfinished lists of a request will add to the folder, by the estimates in their plans.
 *
 * @param free the bytes that its file system offers this user; a quota may be lower
 */
public record DiskSpace(double needed, long free) {
  /** A graph takes at most this many bytes for each vertex, in any of the compressions. */
  private static final double BYTES_PER_VERTEX = 0.29;

  /** A part is a folder and three files, which take at least a block each. */
  private static final double BYTES_PER_PART = 4 * 4096;

  static DiskSpace of(RunFolder run, Survey survey, Collection<ListId> lists) {
    try {
      double needed = 0;
      double passing = 0;
      Set<ListId> copied = new HashSet<>();
      for (ListId list : lists) {
        ListState state = survey.state(list).orElseThrow();
        if (state.isComplete()) {
          continue;
        }
        long written = state.checkpoints().stream().mapToLong(Checkpoint::allBytes).sum();
        needed +=
            Math.max(0, bytes(state) - written) + BYTES_PER_PART * state.unfinishedParts().size();
        for (ListId input : state.plan().inputs()) {
          ListState source = survey.state(input).orElseThrow();
          if (Stages.of(state.plan()).readsInListOrder()
              && source.plan().searches()
              && source.plan().parts() > 1
              && Files.notExists(run.inOrder().part(input, 0))
              && copied.add(input)) {
            // Its copy in list order stays, and the first pass is there for a while.
            needed += bytes(source);
            passing = Math.max(passing, bytes(source));
          }
        }
      }
      return new DiskSpace(needed + passing, free(run.root().toAbsolutePath()));
    } catch (IOException e) {
      throw RunException.whileReading(run.root(), e);
    }
  }

  private static double bytes(ListState list) {
    long graphs = list.isComplete() ? list.counts().graphs() : list.plan().estimatedGraphs();
    return BYTES_PER_VERTEX * list.id().order() * graphs;
  }

  /** The folder need not exist yet. */
  private static long free(Path folder) {
    Path parent = folder.getParent();
    return Files.exists(folder) || parent == null ? folder.toFile().getUsableSpace() : free(parent);
  }

  /** Whether the folder has less room than the request needs. */
  public boolean isShort() {
    return needed > free;
  }
}
