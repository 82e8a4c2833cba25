import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

// These are not in messages.ts, because that is loaded with every screen.
export const useMessages = defineMessages({
  en: {
    title: 'Your own village',
    lead: 'This is a sandbox. Change anything: the main village is not touched.',
    explore: 'Explore it',
    import: 'Import a file',
    reset: 'Reset…',
    keep: 'Keep its link',
    link: 'The link to this village',
    keepHint:
      'Bookmark it to come back, from this browser or any other. Anyone who has the link can see and change this village.',
    limits: (days: number, megabytes: number) =>
      `It can hold ${megabytes} MB, and is cleared away after ${count(days, 'day', 'days')} unused.`,
    resetTitle: 'Reset your village?',
    resetWarning:
      'It becomes the workshop village again, and your changes are lost. To keep them, download it from the menu first.',
    yesReset: 'Reset it',
  },
  cy: {
    title: 'Eich pentref eich hun',
    lead: 'Blwch tywod yw hwn. Newidiwch unrhyw beth: fydd y prif bentref ddim yn newid.',
    explore: 'Ei grwydro',
    import: 'Mewnforio ffeil',
    reset: 'Ailosod…',
    keep: 'Cadwch ei ddolen',
    link: 'Y ddolen i’r pentref hwn',
    keepHint:
      'Rhowch nod tudalen arni i ddod yn ôl, o’r porwr hwn neu un arall. Gall unrhyw un sydd â’r ddolen weld a newid y pentref hwn.',
    limits: (days, megabytes) =>
      `Mae lle i ${megabytes} MB ynddo, a chaiff ei glirio ar ôl ${count(days, 'diwrnod')} heb ei ddefnyddio.`,
    resetTitle: 'Ailosod eich pentref?',
    resetWarning:
      'Pentref y gweithdy fydd ef eto, a chaiff eich newidiadau eu colli. I’w cadw, lawrlwythwch ef o’r ddewislen yn gyntaf.',
    yesReset: 'Ei ailosod',
  },
});
