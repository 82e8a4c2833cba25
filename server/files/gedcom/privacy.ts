import type { Notes } from '../notes.ts';
import type { Dialect } from './dialect.ts';
import { type Entry, isNo, use, valueAt } from './lines.ts';

const FLAG = /^_+(PRIV|PRIVATE|HID|HIDE|HIDDEN|CONFIDENTIAL)$/;
const RESTRICTION = /confidential|privacy|private|invisible|hidden/i;
/** "RESN locked" only prevents edits. */
const NO_RESTRICTION = /^(locked|none|public|visible|[\s,])*$/i;

const LIKE_A_FLAG =
  /PRIV|^_*HID|HIDE|CONFID|_CONF_|SECRE|SENSI|INVIS|RESTR|_RESN|SUPPRESS|OBJECTION|NOT?_?(PUB|SHOW|SHARE)|GEHEIM|VERTR/;
/** These are flags only when they say yes, since "_SOCIAL_SECURITY" may hold a number. */
const LIKE_A_SWITCH = /^_.*(CONF$|SENS|PRV|SECU|PROTECT|EXCL|ANON|MAS[KQ]|NOT?_?(EXPORT|WEB|DISPLAY))/;
/** These are flags when they say no. */
const LIKE_A_PERMISSION = /^_(?!.*NOT?_?[DEPSW]).*(PUBLIC|PUBLISH|VISIB|SHOW|DISPLAY|EXPORT|WEB)/;
/** These are flags by what they say: "_FLAG Private". */
const LABEL = /^(EVEN|FACT)$|^_.*(FLA?G|TAG|MARK|LABEL|VISIB|ACCESS|SECUR)/;
const LIKE_A_RESTRICTION =
  /^(priv\S*|confiden\w+|hid(e|den)|secret|sensitive|restricted|vertraulich|do not (publish|share))$/i;

/** The lines under which a flag may be. A private source, picture or note hides nobody. */
const HOLDS_FLAGS = /^(ADDR|PLAC|DATE|_FLGS|_FLAGS|_PRIVACY)$/;

function isFlag(entry: Entry, notes: Notes): boolean {
  const { tag, line, children } = entry;
  const value = entry.value.trim();
  if (HOLDS_FLAGS.test(tag) && children.length > 0 && hasFlag(entry, notes)) return true;
  if (tag === 'RESN' ? RESTRICTION.test(value) : FLAG.test(tag) && !isNo(value)) return true;

  const isLikeOne =
    tag === 'RESN'
      ? !NO_RESTRICTION.test(value) && !isNo(value)
      : (LIKE_A_FLAG.test(tag) && !isNo(value) && !NO_RESTRICTION.test(value || (children[0] ? '' : 'Y'))) ||
        (LIKE_A_SWITCH.test(tag) && /^(y|yes|true|1)$/i.test(value)) ||
        (LIKE_A_PERMISSION.test(tag) && isNo(value)) ||
        (LABEL.test(tag) && LIKE_A_RESTRICTION.test(valueAt(entry, 'TYPE') || value) && !isNo(value));
  if (isLikeOne) notes.add('unknownFlag', line, `${tag} ${valueAt(entry, 'TYPE') || value}`.trim());
  return isLikeOne;
}

/**
 * Whether a record or a fact is marked private. A mark that only looks like a flag counts too, and is
 * reported: the clerk can show someone again, but cannot take back a visitor's download.
 */
export function hasFlag(entry: Entry, notes: Notes): boolean {
  const flags = entry.children.filter((child) => isFlag(child, notes));
  for (const flag of flags) if (!HOLDS_FLAGS.test(flag.tag)) use(flag, 'TYPE');
  return flags.length > 0;
}

/** The first private fact among those that were read. Legacy marks private words [[like this]]. */
export const privateFact = (record: Entry, { isOurs }: Dialect, notes: Notes) =>
  record.children.find(
    (fact) =>
      fact.isRead &&
      !/NOTE$/.test(fact.tag) &&
      (hasFlag(fact, notes) || (!isOurs && `${fact.value}${valueAt(fact, 'PLAC')}`.includes('[['))),
  );
