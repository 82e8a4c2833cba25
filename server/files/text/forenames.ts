// Common forenames, as evidence of which part of a whole name is the surname. No list could be complete, so
// a sheet as a whole decides.

const setOf = (words: string) => new Set(words.split(/\s+/));

const ALSO_SURNAMES = setOf(`john william thomas james george henry charles edward richard robert david joseph
  samuel daniel peter paul francis arthur walter lewis owen evan morgan hugh isaac jacob abraham adam martin
  frank michael andrew alexander benjamin edwin harry philip stephen simon rose may grace lee louis jean pierre
  bernard claude michel nicolas otto hermann ernst wilhelm friedrich franz rhys huw
  alfred albert herbert patrick matthew amos levi noah moses enoch christian
  frederick ernest ludwig heinrich jacques françois antoine baptiste`);

const FORENAMES =
  setOf(`mary elizabeth sarah ann anne annie jane margaret eliza emma martha hannah ellen alice
  catherine katherine kate susan susannah maria harriet emily charlotte caroline louisa fanny frances lucy ruth
  rebecca rachel esther nancy lydia abigail phoebe julia clara ada ida edith florence ethel minnie bertha cora
  laura helen dorothy agnes isabella janet bridget nora matilda amelia sophia eleanor betsy sally amy eva
  joshua caleb ezra eli silas elijah
  seth hiram jesse nathaniel jeremiah wm thos jas geo chas jno eliz
  mair gwen siân siôn dafydd ifan gwilym catrin elen lowri nia efa megan
  hans jens niels peder ole lars anders søren rasmus kristian johan johannes erik nils per olof karl
  carl sven gustaf knut anna ane karen maren kirsten kirstine kristine marie mette johanne ingeborg kari marit
  ingrid karin brita kristina christina johanna margrethe cathrine sofie dorthe
  johann georg josef elisabeth katharina margaretha barbara dorothea magdalena luise
  jan pieter willem hendrik cornelis gerrit dirk klaas cornelia hendrika geertruida wilhelmina neeltje
  étienne auguste jeanne marguerite françoise louise madeleine joséphine`);

/** People with these usually have two surnames. */
const IBERIAN =
  setOf(`josé juan antonio manuel francisco pedro luis carlos miguel javier jesús ángel pablo diego
  ramón fernando rafael andrés joaquín vicente enrique jorge alejandro maría carmen josefa dolores pilar inés ana
  juana francisca manuela mercedes lucía concepción rosario joão`);

export const isIberian = (word = '') => IBERIAN.has(word.toLowerCase());

/** 2 for a word that is surely a forename or an initial, 1 for one that may be either, and 0 for the rest. */
export function forenameScore(word = ''): number {
  const key = word.toLowerCase().replace(/\.$/, '');
  if (FORENAMES.has(key) || IBERIAN.has(key) || /^\p{Ll}(\.\p{Ll})*$/u.test(key)) return 2;
  return ALSO_SURNAMES.has(key) ? 1 : 0;
}
