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
