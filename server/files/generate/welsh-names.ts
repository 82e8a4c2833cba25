// People's names run from the most common to the rarest.

const list = (names: string) => names.trim().split(/\s*,\s*/);

export const WOMEN = list(`
  Siân, Megan, Catrin, Mair, Elin, Bethan, Nia, Gwen, Ffion, Carys, Lowri, Angharad, Rhian, Mary, Sara,
  Eleri, Cerys, Sioned, Margaret, Mali, Elen, Manon, Anwen, Glenys, Delyth, Menna, Eirlys, Seren, Non,
  Heledd, Rhiannon, Gwyneth, Llinos, Anna, Nerys, Olwen, Bronwen, Eluned, Meinir, Alaw, Efa, Mabli, Cadi,
  Lleucu, Gwenllian, Myfanwy, Nesta, Enid, Dilys, Beti, Ceinwen, Tegan, Mererid, Branwen, Esyllt, Haf,
  Gwawr, Fflur, Llio, Nêst, Siwan, Tanwen, Eira, Einir, Luned, Morfudd, Blodwen, Arianwen, Emma, Ruth,
  Hannah, Alys, Zoë, Chloë, Amina, Priya, Sofia, Niamh, Zofia, Mei`);

export const MEN = list(`
  Dafydd, Gareth, Rhys, Huw, Siôn, Owain, John, Dylan, Ieuan, Aled, Gethin, Tomos, Emyr, Geraint, Iwan,
  William, Dewi, Alun, Gwyn, Osian, Llŷr, Hywel, Rhodri, Steffan, Gruffudd, Ifan, Bryn, Elis, Emrys, Idris,
  Meirion, Eifion, Arwel, Carwyn, Guto, Iolo, Llewelyn, Morgan, Trystan, Wyn, Ioan, Macsen, Cai, Deian,
  Dyfan, Elfed, Glyn, Gwilym, Hefin, Iestyn, Ifor, Islwyn, Lloyd, Maldwyn, Meurig, Mostyn, Pedr, Rhun,
  Selwyn, Taliesin, Tudur, Aneurin, Bleddyn, Caradog, Cynan, Dôn, Ynyr, Arthur, Peter, Harri, Jac, Noah,
  Seán, Tomasz, Yusuf, Ravi, Marco, André, Kwame, Jun`);

export const FAMILIES = list(`
  Jones, Williams, Davies, Evans, Thomas, Roberts, Hughes, Lewis, Morgan, Griffiths, Edwards, Owen, James,
  Rees, Jenkins, Price, Morris, Phillips, Lloyd, Richards, Parry, Powell, Pritchard, Howells, Watkins,
  Bowen, Rowlands, Humphreys, Ellis, Pugh, Harries, Vaughan, Bevan, Llewellyn, Hopkins, Meredith, Prosser,
  Probert, Beynon, Wynne, Gwynne, Glyndŵr, Mathias, Morgans, Maddocks, Rosser, Tudor, Bellis, Breese,
  Cadwaladr, Eynon, Foulkes, Gittins, Gough, Gwilliam, Havard, Idris, Kyffin, Lougher, Meyrick, Mostyn,
  Nanney, Onions, Penry, Pennant, Preece, Prothero, Prydderch, Rhydderch, Roderick, Salisbury, Treharne,
  Trevor, Walters, Yorath, Anwyl, Bebb, Blayney, Cadogan, Dee, Elias, Gethin, Hanmer, Ifans, Llwyd, Môn,
  Gruffudd, Tomos, Siôn, Llŷn, ap Dafydd, ap Gwilym, Lloyd-Jones, Parry-Williams, Wyn-Evans, Smith, Taylor,
  Brown, Baker, Turner, Wood, Murphy, O'Brien, Sullivan, MacLeod, Sidoli, Bracchi, Rossi, Kowalski, Nowak,
  Patel, Singh, Khan, Ali, Hassan, Chen, Okafor, García, Müller, Le Gall`);

export const TOWNS = list('Abergraff, Trefgraff, Pontargraff, Caergraff, Porthgraff, Glangraff');

export const STREET_KINDS = list('Stryd, Heol, Ffordd, Lôn, Rhes, Maes, Bryn, Cae, Clos, Llys, Rhodfa, Parc');

export const LANDMARKS = list(`
  y Bont, y Felin, y Capel, yr Eglwys, yr Ysgol, y Castell, y Farchnad, yr Orsaf, y Ffynnon, yr Afon, y Llyn,
  y Môr, y Traeth, y Cei, y Graig, y Mynydd, y Coed, y Dderwen, yr Onnen, y Fedwen, yr Helyg, y Gelli,
  y Berllan, y Ddôl, y Waun, y Rhos, y Nant, y Glyn, y Cwm, y Dŵr, y Tŵr, yr Efail, y Chwarel, y Plas,
  y Ficerdy, y Neuadd, y Porth, y Groes, y Rhyd, y Wern, yr Haf, y Wawr, y Gog, y Barcud, y Wennol, yr Eos,
  y Grug, yr Eithin, y Rhedyn, y Meillion, Dewi, Non, Teilo, Illtud, Padarn, Dwynwen, Glyndŵr, Llywelyn,
  Madog, Myrddin`);

export const STREET_ENDS = list('Uchaf, Isaf, Ganol');

export const WARDS = list('Trefechan, Penrhyn, Morfa, Pentre Bach, Y Garth, Glanrafon, Tanygraig, Hendre');

export const HOUSES = list(`
  Tŷ Gwyn, Tŷ Coch, Tŷ Capel, Tŷ Isaf, Tŷ Newydd, Bryn Awel, Gorwel, Hafan, Hafod, Cartref, Llys Awen,
  Gwêl y Môr, Sŵn y Nant, Awelon, Bodlondeb, Y Bwthyn, Yr Hen Efail, Penrhiw, Glasfryn, Arosfa, Dolwerdd,
  Bron Haul, Tegfan, Min y Ddôl`);

export const BIRTHPLACES = list(`
  Llangraff, Bangor, Aberystwyth, Caernarfon, Dolgellau, Bala, Machynlleth, Pwllheli, Ruthin, Corwen, Cardiff,
  Swansea, Wrexham, Carmarthen, Brecon, Lampeter, Merthyr Tydfil, Holyhead, Liverpool, Shrewsbury, Chester, London,
  Birmingham, Dublin`);

/** Occupations by era, the commonest first. `shared` is the chance of one that both men and women had. */
export const WORK = [
  {
    bornBefore: 1920,
    shared: 0.2,
    male: list(
      'Quarryman, Farm labourer, Collier, Carter, Railway porter, Blacksmith, Farmer, Joiner, Minister',
    ),
    female: list(
      'Housewife, Domestic servant, Dairymaid, Laundress, Dressmaker, Cook, Midwife, Postmistress',
    ),
    anyone: list('Shop assistant, Weaver, Clerk, Baker, Grocer, Innkeeper, Teacher'),
  },
  {
    bornBefore: 1962,
    shared: 0.4,
    male: list(
      'Steelworker, Miner, Mechanic, Lorry driver, Forester, Builder, Farmer, Electrician, Minister',
    ),
    female: list('Housewife, Typist, Machinist, Telephonist, Hairdresser, Nurse, Secretary, Midwife'),
    anyone: list('Factory worker, Shop assistant, Clerk, Baker, Teacher, Publican, Librarian, Doctor'),
  },
  {
    bornBefore: Infinity,
    shared: 0.7,
    male: list('Builder, Delivery driver, Mechanic, Plumber, Electrician, Farmer, Wind turbine technician'),
    female: list(
      'Care worker, Teaching assistant, Hairdresser, Receptionist, Nurse, Midwife, Physiotherapist',
    ),
    anyone: list(`
      Shop assistant, Care worker, Chef, Office worker, Bus driver, Outdoor instructor, Musician, Teacher, Nurse,
      Software developer, Translator, Police officer, Accountant, Vet, Doctor`),
  },
] as const;
