import { fold } from '../../village/names.ts';
import type { Notes } from '../notes.ts';
import { type Entry, isNo, use, valueAt } from './lines.ts';

const NOT_A_PARENT =
  /st(ep|ief|if|ed|yv|e(barn|far|mor))|llys|beaux?-|belle-|astr[oa]|fost|pflege|pleeg|pleje|maeth|nourri|guard|ward|sponsor|\bgod|disprov|relat(ed|ive)|family member|^(none|rada)/;
const A_PARENT =
  /birth|natur|biolog|adop|seal|legit|proven|challenged|unknown|private|leiblich|ehelich|^(other|\P{L}*)$/u;
const FATHER = /father|husb|vater|vader|far\b|pere|padr|[td]ad\b/;
const MOTHER = /mother|wife|mutter|moeder|mor\b|mere|madr|[mf]am\b/;

/** These say how a child is related. Any other word that they hold is reported. */
const PEDIGREE = /^(_?PEDI|_[FM]?REL|_FATHER|_MOTHER)$/;
/** These may say so, among other things such as "Twin". */
const STATUS = /^(_?STAT(US)?|_?TYPE|_?RELA\w*)$/;
const FLAG = /^_(STEP|FOST)/;

/** Which of a family's HUSB and WIFE are not parents of the child on a CHIL or FAMC line. */
export function deniedParents(link: Entry, notes: Notes): string[] {
  return link.children.flatMap((entry) => {
    const { tag, value, line } = entry;
    if (!PEDIGREE.test(tag) && !STATUS.test(tag) && !FLAG.test(tag)) return [];
    if (FLAG.test(tag) && isNo(value)) return [];
    const written = FLAG.test(tag) ? `${tag} ${value}` : `${value} ${valueAt(entry, 'PHRASE')}`;
    // Family Historian writes one for each parent: "Birth (mother), Step (father)".
    const clauses = fold(written)
      .trim()
      .split(/[,;]|(?<=\)) /);
    const denials = clauses.filter((clause) => NOT_A_PARENT.test(clause));
    if (denials.length > 0 || PEDIGREE.test(tag)) use(entry);
    if (denials.length === 0 && PEDIGREE.test(tag) && !clauses.some((clause) => A_PARENT.test(clause)))
      notes.add('unreadStatus', line, `${tag} ${written.trim()}`);

    return denials.flatMap((clause) => {
      const [isFather, isMother] = [
        /^_(FREL|FATHER)/.test(tag) || FATHER.test(clause),
        /^_(MREL|MOTHER)/.test(tag) || MOTHER.test(clause),
      ];
      return isFather === isMother ? ['HUSB', 'WIFE'] : isFather ? 'HUSB' : 'WIFE';
    });
  });
}
