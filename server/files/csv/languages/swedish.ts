import type { Language } from './language.ts';

export const SWEDISH: Language = {
  headers: {
    forenames: 'fornamn',
    surname: 'efternamn slaktnamn',
    'full-name': 'namn',
    relationship: 'fam(ilje)?st(allning|alln)? stallningi(hushall|familj).* stallning',
    condition: 'civilstand',
    sex: 'kon',
    age: 'alder',
    born: 'fodelse(ar|datum|tid) fodd',
    birthplace: 'fodelse(ort|forsamling|socken|plats) fodd',
    'birth-county': 'fodelselan',
    died: 'dod dods(ar|datum)',
    occupation: 'yrke.*',
    notes: 'anteckning(ar)? anmarkning(ar)?',
    household: 'hushall(s?n[or])? familjn[or]',
    street: 'gata',
    address: 'adress',
    locality: 'hemort hemvist ort',
    town: '(hem)?forsamling socken',
    district: 'lan harad',
  },
  relationship: {
    // The national census database calls a family's adults "far" and "mor".
    head: 'far husbonde husfader (familje)?(huvudman|overhuvud) forestandare ensamstaende',
    housewife: 'mor husmor',
    wife: 'h hu hustru maka fru',
    husband: 'make',
    son: 'son',
    daughter: 'dotter',
    child: 'barn',
  },
  others: '^styv ^svar ^mag$ sonhustru (son|dotter)(son|dotter) piga drang inhyses syster sambo fast(mo|man)',
  prefixes: { his: 'hans', her: 'hennes', their: 'deras', former: 'fd franskild' },
  condition: {
    married: 'g gift',
    unmarried: 'o og ogift forlovad sambo',
    widowed: '[ae] [ae]nka [ae]nkling [ae]nkeman',
    divorced: 'x (fran)?skild',
  },
  sex: { female: 'kvinna' },
};
