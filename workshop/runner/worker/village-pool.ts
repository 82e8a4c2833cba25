import type { VillageRecords } from '../../../server/village/records.ts';
import type { Village } from '../../../server/village/village.ts';
import { throwawayVillage } from '../checking/villages.ts';

// Making a village takes longer than most steps do, and most steps change nothing. So one that was
// only read is kept for the next step.

const unchanged = new Map<VillageRecords, Village>();

const rowsWritten = ({ connection }: Village) =>
  connection.sqlite.prepare('select total_changes()').pluck().get();

/** Runs `work` on a village that holds exactly these records. */
export async function withVillage(
  records: VillageRecords,
  work: (village: Village) => unknown,
): Promise<void> {
  const village = unchanged.get(records) ?? throwawayVillage(records);
  unchanged.delete(records);
  const before = rowsWritten(village);
  try {
    await work(village);
  } finally {
    if (rowsWritten(village) === before) unchanged.set(records, village);
    else village.close();
  }
}
