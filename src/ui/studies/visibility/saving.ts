import { MemorySink } from '../../../formats/interferometry/memory-sink.ts';
import {
  type ChunkSource,
  type ExportPlan,
  runExport,
} from '../../../studies/visibility/export.ts';
import { download } from '../../state/saving.ts';
import { pickFile, pickFolder } from './disk.ts';

/** An export that is built in memory is held there up to three times over. */
export const MAX_DOWNLOAD_BYTES = 400_000_000;

function isOneFile({ paths }: ExportPlan): boolean {
  return paths[0].endsWith('.uvfits');
}

/** Folders come as a zip. */
export async function saveAsDownload(plan: ExportPlan, source: ChunkSource): Promise<void> {
  const sink = new MemorySink();
  await runExport(plan, sink, source);
  const [path] = plan.paths;
  const file = isOneFile(plan) ? sink.files.get(path) : undefined;
  if (file) download(path, file, 'application/fits');
  else download(`${path}.zip`, sink.zip(), 'application/zip');
}

/** Leaves no half-written data behind. */
export async function saveToDisk(plan: ExportPlan, source: ChunkSource): Promise<void> {
  const sink = await (isOneFile(plan) ? pickFile(plan.paths[0]) : pickFolder(plan.paths));
  try {
    await runExport(plan, sink, source);
  } catch (error) {
    await sink.abandon();
    throw error;
  }
}
