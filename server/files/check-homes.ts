import type { PersonRecord } from '../village/records.ts';

/** What is wrong with one person's `homes`, in English and in Welsh. */
export function faultsInHomes({ homes = [], residence }: PersonRecord, hasHouse: (id: number) => boolean) {
  const faults: [en: string, cy: string][] = [];
  let latest = -Infinity;
  for (const [i, { house, fromYear, toYear }] of homes.entries()) {
    const faultInHome = (en: string, cy: string) =>
      faults.push([`home ${i + 1} ${en}`, `mae cartref ${i + 1} ${cy}`]);
    const start = fromYear ?? toYear ?? latest;
    if (!hasHouse(house))
      faultInHome(`is house ${house}, which is not in the file`, `yn dŷ ${house}, sydd ddim yn y ffeil`);
    if (start > (toYear ?? start))
      faultInHome(
        `ends in ${toYear}, before it starts in ${start}`,
        `yn gorffen yn ${toYear}, cyn dechrau yn ${start}`,
      );
    else if (start < latest)
      faultInHome(
        `has the year ${start}, but an earlier one has ${latest}. List homes oldest first, with no overlap`,
        `yn nodi ${start}, ond mae un cynharach yn nodi ${latest}. Rhestrwch y cartrefi o’r hynaf ymlaen, heb orgyffwrdd`,
      );
    latest = toYear ?? start;
  }
  if (residence !== undefined && homes.length > 0 && !homes.some(({ house }) => house === residence))
    faults.push([
      `their residence, house ${residence}, is not among their homes`,
      `dydy’r residence, tŷ ${residence}, ddim ymhlith yr homes`,
    ]);
  return faults;
}
