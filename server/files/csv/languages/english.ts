import type { Language } from './language.ts';

/** With the headers of FreeCEN, FamilySearch, Ancestry, and the British, Irish and American census forms. */
export const ENGLISH: Language = {
  headers: {
    forenames: `(fore|first|given|christian)names? first given fname givn name(fi?rst|given)
      (first|given)(name)?(and)?middle.*`,
    'middle-names': 'middle(names?|initials?)? mi patronym(ic)?',
    particle: 'particle surnameprefix',
    surname: 'surnames? (last|family)names? last lname surn namelast family (first|paternal)surname surname1',
    'second-surname': '(second|maternal)surname surname2',
    suffix: '(name)?suffix',
    'full-name': `fullname names? persons?(name)? nameandsurname.* nameinfull surnames?(and)?(fore|first|given|christian|other).*
      (the)?names?(andsurnames?)?of(each|every|the)?(person|individual|inhabitant|resident|occupant).*
      lastnamefirst(name)?`,
    relationship: `(rel|reln|relat|relate|relation|relationship)((to|with)(the)?(head|hoh).*)? role
      relation(ship)?of(each|this).* (family|household)(position|role) positionin(the)?(family|house).*
      position status`,
    condition: `(marital|marriage|civil)(status|condition|state) marital mar cond(ition)? status c ms
      marst smword marriage
      (condition|particulars)astomarriage.* (whether)?(single|married)(or)?(single|married|widow).*`,
    wedding: '(year|date)(of)?marri(age|ed) (marriage|married|wedding)(year|date)',
    sex: 'sex gender m(or)?f (sex|gender)(mf|male|of).* maleorfemale',
    age: 'ages? ageborn age(at|in|on|last|next|years|yrs|of(each|the|person)).*',
    'male-age': 'ages?(.*birthday)?(of)?(males?|m) males?age males',
    'female-age': 'ages?(.*birthday)?(of)?(females?|f) females?age females',
    born: `born birth (est|estimated|approx|calculated)?(birth(year|yr|date)|(year|date)ofbirth) (year|date|when)born
      yob dob birthlikedate birthday year`,
    'birth-month': 'birthmonth (dateofbirth|ofbirth)month month(and(date|day))?ofbirth',
    'birth-day': 'dayofbirth',
    birthplace: `born birth birth(place|parish|town) (countryor)?placeofbirth.* (where|place)born(parish|place|town)? bornin
      (parish|town)ofbirth birthlikeplace(text)? pob bpl(str)? nativity`,
    'birth-county': 'birth(county|state|country) (county|state|country)of(birth|origin) whereborncounty chp',
    died: 'died dead deceased death death(year|yr|date) (year|date)ofdeath yeardied deathlikedate yod dod',
    living: '(is|still)?(living|alive)(or(dead|deceased))? status',
    occupation:
      '(rank|personal)?(or)?(occupation|profession)(?!flag|code|category).* occ(up|n|str)? trade(orprofession.*)? job position',
    notes: '(transcribers?)?(notes?|remarks?|comments?)',
    private: 'private confidential',
    'house-number': `(house|hse|hs|street|door)no house hse noofhouse housenoorname housenameorno no
      housenoin(cities|towns).*`,
    household: `(noof)?(household(ers)?)?(schd|sched|sch|schedule|household|hh)(no|id|identifier)? no
      (family|fam|fm)(no|id).* fn fam family familyorhousehold noof(this)?(family|household)(in.*)? (family|families)(no|in).*(order|visit).*`,
    dwelling: `(dwelling|dwell|dw)(house)?(no|id)? dwellingno.* noofdwelling.* hn dn
      dwelling.*(order|visit).* (houses?)?inhabited(houses?)?`,
    'house-name': 'housename nameofhouse building property',
    street: '(street|road)(name)? nameofstreet streetavenue.* townland(or)?street street(or)?townland',
    address: `(street|home|full|postal)?addr(ess)?(line)?[12]? houseorstreetname roadstreet.* nameofstreetplace.*`,
    residence: '(placeof)?(abode|residence) (residence|event|census)place(text)? location',
    locality: 'village place placename locality hamlet townland farm(name)?',
    uninhabited: '(houses?)?uninhabited.* unoccupied vacant',
    town: '(civil)?parish town township city municipality district ded (district)?electoraldivision',
    district: `ed enum(eration)?dist(rict)?(no)? (sub)?(registration)?district(no)? ded (district)?electoraldivision
      edinstitution.* ward county(island)? state province piece(no)?`,
    year: 'censusyear yearofcensus (event|residence)(year|date) year',
  },
  relationship: {
    head: 'head hd h hoh self selfhead headof(the)?(house|household|family) householder',
    wife: '(2nd|second)?wife wif wfe wf w',
    husband: 'husband husbnd hsbnd husbd husb hus',
    spouse: 'spouse',
    son: '(eldest|youngest|only|infant|\\d(st|nd|rd|th))?son sn s',
    daughter:
      '(eldest|youngest|only|infant|\\d(st|nd|rd|th))daughter dau(g|gh|ght|ghter|ghtr|gter|gtr|ghr|gr|r|t|tr)? dghtr dght dgtr dtr dr da d',
    child: 'child',
    father: 'father',
    mother: 'mother',
  },
  others: `serv board lodg visit gra?n?d ^g[sd] law ste?p ^st?(son|dau|d$|s$) half foster ward$ n[ie]+ce neph sis bro
    moth fath aunt unc cous appr inmate nurse adop assist pupil patient roomer keeper partner fianc engaged
    betroth friend cohab compan relat hired maid cook govern ^other ^man$ ^chef$`,
  prefixes: { his: 'his husbands', her: 'her wifes', their: 'their', former: 'ex former divorced' },
  condition: {
    married: 'm\\d? mar(r|d|rd|ried)? (re|now)married marriedspouse.* sep(arated)?',
    unmarried: `s u un unm(ar|arr|arried)? single (never|not)married(single)? nm bachelor spinster engaged betrothed
      (unmarried|domestic)?partner(s|ed|ship)? cohabit(ing|ant) livingtogether commonlaw`,
    widowed: 'w wd wid(r|ow|ower|owed)? wdr',
    divorced: 'd dv div(orced|orcee)? annulled marriagedissolved',
  },
  sex: {},
};
