import type { Language } from './language.ts';

export const FRENCH: Language = {
  headers: {
    forenames: 'prenoms?',
    surname: 'noms?defamille patronyme',
    'full-name': 'noms? nomcomplet noms?(et)?prenoms? prenoms?(et)?noms?',
    relationship: '(situation|position)(parrapport|dansl).* lien.* relation(au|avec).* parente situation',
    condition:
      'etat(civil|matrimonial) situation(matrimoniale|familiale|defamille) situation celibatairemarie.*',
    sex: 'sexe genre',
    age: 'age age(audernier|revolu|en).*',
    born: '(date|annee)(de)?naissance naissance nee?(le|en)',
    birthplace: '(paysou)?(lieu|commune)(de)?naissance naissance nee?a',
    died: '(date|annee)(de|du)?deces deces decedee?(le|en)?',
    occupation: 'professions?(ou.*)? metier',
    notes: 'observations? remarques? commentaires?',
    household: '(no(de|du|des)?)?(menage|foyer)s?(no)? nodela?famille',
    dwelling: '(no(de|dela|des)?)?maisons?(no)?',
    street: '((nom|designation)de(s|la))?rues?(dansles.*)? voie',
    address: 'adresse',
    residence: 'domicile',
    locality: 'lieu(dit)? hameau quartier',
    town: 'commune ville paroisse',
    district: 'canton departement',
    year: 'anneedurecensement',
  },
  relationship: {
    head: 'chef(fe)?(d[eu](menage|famille))?',
    wife: 'femme epouse',
    husband: 'mari epoux',
    spouse: 'conjointe?',
    son: 'fils',
    daughter: 'fille',
    child: 'enfants?',
    father: 'pere',
    mother: 'mere',
  },
  others: `^beau ^belle ^petit gendre ^bru$ [mp]ere$ frere soeur neveu tante oncle domesti pension ouvri employ
    nourri concubin compagn`,
  prefixes: { their: 'leurs? sa son' },
  condition: {
    married: 'mariee? (homme|femme)mariee? separee?',
    unmarried: 'c cel(ibataire)? garcon fille fiancee? concubin(e|age)? pacsee? unionlibre',
    widowed: 'v veuf veuve vve',
    divorced: 'divorcee?',
  },
  sex: { male: 'h homme masculin', female: 'femme feminin' },
};
