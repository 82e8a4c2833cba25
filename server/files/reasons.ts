/** Things that cannot be so. They are imported as they are. */
export const IMPOSSIBLE = {
  inFuture: 'Births, deaths and weddings in the future',
  diedBeforeBirth: 'Deaths before birth',
  livedTooLong: 'Lives of over 122 years',
  parentTooYoung: 'Parents who are younger than their child, or under 10 years older',
  parentAlreadyDead: 'Children born over a year after a parent died',
  weddingOutOfOrder: 'Weddings before a birth, or after a death or their own divorce',
};

/** Things in the file that are not imported. */
export const LEFT_OUT = {
  unreadLine: 'Lines that are not GEDCOM',
  unreadFacts: 'Facts that a village has no place for',
  otherNames: 'Second names, titles and nicknames',
  unreadYear: 'Dates with no year, no century, or an unknown calendar',
  unclearDate: 'Days and months that could be either way round (the year was kept)',
  notMarried: 'Couples who are engaged, partners or otherwise not married',
  longNote: 'Notes that are too long, or are shared by too many people',
  unreadStatus: 'Statuses of couples and children that were not understood',
  unreadSex: 'Sexes that were not understood',
  unreadCell: 'Cells that were not understood',
  noValue: 'Formulas that failed, or that were saved with no result',
  noStreet: 'Residences that name no street or house',
  danglingLink: 'Links to someone or something that is not in the file',
  ownAncestor: 'Links that would make someone their own ancestor',
  ownSpouse: 'Marriages that do not have two different people',
  notAParent: 'Links to step, foster or disproven parents',
  titleRow: 'Rows above the header',
  notAPerson: 'Rows that hold neither a person nor a house',
  extraCells: 'Cells beyond the last column (check these rows for a stray separator)',
  unreadColumn: 'Columns that are not read, and how many cells each fills',
  agesWithoutYear: 'Ages, since the year of the census was not given',
  unreadAge: 'Ages that were not understood',
  otherRelation: 'Relationships other than wife, husband, son and daughter',
  unreadRelation: 'Relationships that were not understood',
  unreadCondition: 'Marital conditions that were not understood',
  noHead: 'Relationships to a head who is not listed',
  secondSpouse: 'Marriages to a head who already has a spouse',
};

/** Things that the import guesses or changes. */
export const ASSUMED = {
  guessedEncoding: 'The file does not give its true encoding, so these lines were read in the likeliest one',
  hiddenRow: 'Rows that are hidden in the sheet were read like the rest',
  cutShort: 'The file has no closing TRLR line, so it may have been cut short',
  repeatedId: 'These ids are used twice; links go to the first record with each',
  damagedName: 'These names look damaged in the file, and were kept as they are',
  mendedName: 'These names were too long or held control characters, and were trimmed',
  recasedName: 'Names in capitals were put into ordinary case',
  missingName: 'People with no forename are called Unknown',
  onlyName: 'A surname that nobody else bears, with no forename, was taken as the only name',
  sharedSurname: 'A wife or child with no surname was given that of the head',
  surnameFirst: 'The names in the sheet were found to start with the surname, as this one does',
  unclearNameOrder:
    'The sheet does not show clearly which part of a name is the surname, so it was read like this',
  twoSurnames: 'These names were taken to have two surnames',
  dittoSurname: '"Do" as a surname was read as ditto',
  roughYear: 'Rough dates and ranges were read as their first year, with no month or day',
  otherCalendar: 'Dates in other calendars were converted to the Gregorian',
  joinedFiles: 'Another GEDCOM file starts here; its people were added, and none were merged',
  unknownFlag: 'These marks are not known but look like privacy flags, so the people were made private',
  nearbyYear: 'The year of a baptism or burial stands for that of the birth or death',
  yearInPlace: 'A year BC or AD was found at the start of a place',
  noDeath: 'A death that is empty or says "Living" was not taken as a death',
  presumedDead: 'People with no recorded death, born over 110 years ago, are taken to have died',
  presumedMarried: 'Couples with no recorded wedding are taken to be married',
  privateFact: 'A fact or family marked private makes the whole person private',
  spouseAsParent: "The head's spouse is taken to be the other parent of the head's children",
  impliedHead: 'People whose relationship does not say so were taken to be heads',
  rowAbove: 'These relationships were taken to be to someone above, not to the head',
  numbersRestart: 'The numbers start again here, so these are taken to be other houses',
  sameHouse: 'People with no address, household number or relationship were put in the house above',
  numberBelow: 'Heads with no household number were given that of their family below',
  sameStreet: 'Households with no street were put in that of the household before',
  presumedHouse: 'A name in an address, before its town, was taken to be a house',
  unnamedHouse: 'Houses with no number or name were named after their households',
};

export type Reason = keyof typeof IMPOSSIBLE | keyof typeof LEFT_OUT | keyof typeof ASSUMED;

/** One thing that an import left out or assumed, with every line at which it did. */
export interface Note {
  reason: Reason;
  kind: 'impossible' | 'leftOut' | 'assumed';
  message: string;
  lines: { line: number; text: string }[];
}
