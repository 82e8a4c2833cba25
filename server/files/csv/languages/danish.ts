import type { Language } from './language.ts';

/** With the headers of Dansk Demografisk Database, which may spell ø as "oe" and å as "aa". */
export const DANISH: Language = {
  headers: {
    forenames: 'fornavne?',
    'middle-names': 'mellemnavne?',
    surname: 'efternavn slaegtsnavn',
    'full-name': 'navne? fuldenavn samtligepersonersnavn.*',
    relationship: 'stillingi(husstand|famili).* (husstands|familie)stilling stilling',
    condition: 'civilstand aegteskabeligstilling.*',
    sex: 'k(o|oe)n',
    age: 'alder',
    born: 'foe?de(aa?r|dato) foe?dsels(aa?r|dato|dag) foe?dt(kildedato)?',
    birthplace: 'foe?de(sted|sogn).* foe?dt',
    died: 'doe?d doe?ds(aa?r|dato)',
    occupation: 'erhverv stilling (titel|naeringsvej).*',
    notes: 'kommentar(er)? (be|an)maerkning(er)? noter',
    'house-number': '(hus|gade)n[or]',
    household: 'husstand(s?(familie)?(n[or]|id))? familien[or]',
    street: 'gade(navn)? vej(navn)?',
    address: 'adresse matrn[or]adresse',
    locality: 'sted(navn)? by',
    town: 'sogn kommune',
    district: 'herred amt',
    year: 'ftaa?r (folke)?taellingsaa?r',
  },
  relationship: {
    head: 'hu+sfa(de)?r hu+sbonde? hosbonde? (familie)?overhoved',
    housewife: 'hu+smo(de)?r madmo(de)?r',
    wife: 'kone hustru',
    husband: 'mand',
    spouse: 'aegtefaelle',
    son: 'soe?n',
    daughter: 'datter',
    child: 'barn born',
  },
  others: `^sted ^stif sviger pleje barnebarn sonne datter(son|datter) tjenest tyende karl$ pige$ logere indsid
    inderste aftaeg ^fa(de)?r$ ^mo(de)?r$ moder$ fader$ bro(de)?r soster slaegt forlove samlev laerling`,
  prefixes: { his: 'hans mandens', her: 'hendes konens', their: 'deres', former: 'fraskilte? eks' },
  condition: {
    married: 'g gift separeret',
    unmarried: 'ugift forlovet samlevende',
    widowed: 'e enke(mand)?',
    divorced: 'f (fra)?skilt',
  },
  sex: { male: 'mand(kon)?', female: 'kvinde(kon)?' },
};
