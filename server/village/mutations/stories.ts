import type { EntityType } from '../entities/registry.ts';
import type { Translations } from '../language.ts';

/**
 * What an event says happened. It keeps names and addresses as they were at the time. Stories are stored,
 * so you may add kinds and optional fields, but not change or remove them.
 */
export type Story =
  | { kind: 'move'; person: string; to: string; household: boolean }
  | { kind: 'marry' | 'divorce'; person: string; spouse: string }
  | { kind: 'haveChild'; child: string; parent: string }
  | { kind: 'recordDeath' | 'addPerson' | 'removePerson'; person: string }
  | { kind: 'addStreet' | 'removeStreet' | 'addHouse' | 'removeHouse'; place: string }
  | { kind: `${'add' | 'remove'}${EntityType}`; name: string }
  | { kind: `update${EntityType}`; was: string; now: string }
  | { kind: 'updateVillage'; presentYear: number | null }
  | { kind: 'undo'; undone: Story };

/** The Welsh is model-written, and phrased so that no name has to change its first letter. */
export function summary(story: Story): Translations {
  if ('was' in story) {
    return story.was === story.now
      ? { en: `The record of ${story.now} was updated.`, cy: `Diweddarwyd cofnod ${story.now}.` }
      : { en: `${story.was} is now ${story.now}.`, cy: `${story.now} yw ${story.was} bellach.` };
  }
  if ('name' in story) {
    return story.kind.startsWith('add')
      ? { en: `${story.name} was added.`, cy: `Ychwanegwyd ${story.name}.` }
      : { en: `${story.name} was removed.`, cy: `Tynnwyd ${story.name}.` };
  }
  switch (story.kind) {
    case 'move':
      return story.household
        ? {
            en: `${story.person}’s household moved to ${story.to}.`,
            cy: `Symudodd aelwyd ${story.person} i’w cartref newydd, ${story.to}.`,
          }
        : {
            en: `${story.person} moved to ${story.to}.`,
            cy: `Symudodd ${story.person} i gartref newydd, ${story.to}.`,
          };
    case 'marry':
      return {
        en: `${story.person} married ${story.spouse}.`,
        cy: `Priododd ${story.person} gyda ${story.spouse}.`,
      };
    case 'divorce':
      return {
        en: `${story.person} and ${story.spouse} divorced.`,
        cy: `Ysgarodd ${story.person} oddi wrth eu priod, ${story.spouse}.`,
      };
    case 'haveChild':
      return {
        en: `${story.child} was born to ${story.parent}.`,
        cy: `Ganwyd ${story.child}, plentyn ${story.parent}.`,
      };
    case 'recordDeath':
      return { en: `${story.person} died.`, cy: `Bu farw ${story.person}.` };
    case 'addPerson':
      return { en: `${story.person} joined the village.`, cy: `Ymunodd ${story.person} â’r pentref.` };
    case 'removePerson':
      return {
        en: `${story.person} was taken off the register.`,
        cy: `Tynnwyd ${story.person} oddi ar y gofrestr.`,
      };
    case 'addStreet':
      return {
        en: `A new street was laid out: ${story.place}.`,
        cy: `Agorwyd stryd newydd: ${story.place}.`,
      };
    case 'addHouse':
      return { en: `A new house was built: ${story.place}.`, cy: `Codwyd tŷ newydd: ${story.place}.` };
    case 'removeStreet':
      return { en: `${story.place} was taken off the map.`, cy: `Tynnwyd ${story.place} oddi ar y map.` };
    case 'removeHouse':
      return { en: `${story.place} was pulled down.`, cy: `Dymchwelwyd ${story.place}.` };
    case 'updateVillage':
      return {
        en: `The village’s present was set to ${story.presentYear ?? 'today'}.`,
        cy: `Gosodwyd presennol y pentref i ${story.presentYear ?? 'heddiw'}.`,
      };
    case 'undo': {
      const { en, cy } = summary(story.undone);
      return { en: `Undone: ${en}`, cy: `Wedi’i ddadwneud: ${cy}` };
    }
  }
}
