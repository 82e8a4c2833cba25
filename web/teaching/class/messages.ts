import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    title: 'The class',
    learners: (number: number) => `${count(number, 'learner has', 'learners have')} joined`,
    signIn: 'Sign in as the clerk to see the class.',
    lost: 'The server is out of reach, so this may be out of date. Trying again…',
    noSandboxes:
      'Nobody can join, because this server offers no sandboxes. Start it without --max-sandboxes 0.',

    joinAt: 'Join at',
    qrCode: (link: string) => `QR code for ${link}`,
    otherAddress: 'If that does not work, try another address',
    project: 'Fill the screen',
    close: 'Close',
    nobodyCanJoin: 'Other laptops cannot join yet',
    openUp: 'Connect this machine to the room’s network, and start Pentref like this:',
    tryJoining: 'Try joining from this machine',

    whereStuck: 'Where the room is stuck',
    nobodyStuck: 'Nobody is stuck.',
    stuck: (number: number) => `${number} stuck`,
    told: (number: number) => `${number} told:`,
    andMore: (number: number) => `and ${number} more`,

    progress: 'Who has passed what',
    nobodyYet: 'Nobody has joined yet. They will appear here as they do.',
    findLearner: 'Find a learner',
    behindFirst: 'Furthest behind first',
    key: 'A number counts wrong answers so far. { } marks a code exercise.',
    codeExercise: 'Code exercise',
    learner: 'Learner',
    wholeClass: 'Whole class',
    passed: 'Passed',
    misses: (number: number) => count(number, 'wrong answer', 'wrong answers'),
    newClass: 'Start a new class',
    clear: 'Clear the class',
    clearWarning:
      'Every name and tick will be taken off this page, for good. Learners keep their own villages and drafts.',

    sandboxes: {
      title: 'Sandboxes',
      taken: (total: number, limit: number) =>
        `Each learner needs one. There is room for ${count(limit, 'sandbox', 'sandboxes')}, with ${count(total, 'taken')}.`,
      unused: (number: number) => `Of those, ${count(number, 'has', 'have')} never been used.`,
      full: 'Nobody else can join until you clear some.',
      clear: 'Clear sandboxes',
      explanation:
        'This deletes the sandboxes that were never used. Learners in the class always keep theirs.',
      includeUsed: (number: number) =>
        `Also delete ${count(number, 'used sandbox', 'used sandboxes')} outside the class. Any changes made there will be lost.`,
      delete: (number: number) => `Delete ${count(number, 'sandbox', 'sandboxes')}`,
    },

    joinTitle: 'Join the class',
    joinHint:
      'You will get a village of your own. Your teacher will see your name, and how your exercises are going.',
    yourName: 'Your name',
    join: 'Join',
    carryOnAs: (name: string) => `Carry on as ${name}`,
    someoneElse: 'Or, if you are someone else:',
  },
  cy: {
    title: 'Y dosbarth',
    learners: (number) => `${count(number, 'dysgwr')} wedi ymuno`,
    signIn: 'Mewngofnodwch fel y clerc i weld y dosbarth.',
    lost: 'Does dim modd cyrraedd y gweinydd, felly gall hyn fod yn hen. Yn ceisio eto…',
    noSandboxes:
      'All neb ymuno, gan nad yw’r gweinydd yn cynnig blychau tywod. Dechreuwch ef heb --max-sandboxes 0.',

    joinAt: 'Ymunwch yn',
    qrCode: (link) => `Cod QR ar gyfer ${link}`,
    otherAddress: 'Os nad yw’n gweithio, rhowch gynnig ar gyfeiriad arall',
    project: 'Llenwi’r sgrin',
    close: 'Cau',
    nobodyCanJoin: 'All gliniaduron eraill ddim ymuno eto',
    openUp: 'Cysylltwch y peiriant hwn â rhwydwaith yr ystafell, a dechreuwch Pentref fel hyn:',
    tryJoining: 'Ymuno o’r peiriant hwn',

    whereStuck: 'Ble mae’r dosbarth yn sownd',
    nobodyStuck: 'Does neb yn sownd.',
    stuck: (number) => `${number} yn sownd`,
    told: (number) => `Clywodd ${number}:`,
    andMore: (number) => `a ${number} arall`,

    progress: 'Pwy sydd wedi pasio beth',
    nobodyYet: 'Does neb wedi ymuno eto. Byddan nhw’n ymddangos yma wrth ymuno.',
    findLearner: 'Chwilio am ddysgwr',
    behindFirst: 'Y pellaf ar ei hôl hi yn gyntaf',
    key: 'Mae rhif yn cyfri’r atebion anghywir hyd yma. Mae { } yn nodi ymarfer codio.',
    codeExercise: 'Ymarfer codio',
    learner: 'Dysgwr',
    wholeClass: 'Pawb',
    passed: 'Wedi pasio',
    misses: (number) => count(number, 'ateb anghywir'),
    newClass: 'Dechrau dosbarth newydd',
    clear: 'Clirio’r dosbarth',
    clearWarning:
      'Caiff pob enw a thic eu tynnu o’r dudalen hon, am byth. Bydd y dysgwyr yn cadw eu pentrefi a’u drafftiau.',

    sandboxes: {
      title: 'Blychau tywod',
      taken: (total, limit) =>
        `Mae angen un ar bob dysgwr. Mae lle i ${count(limit, 'blwch tywod')}, gyda ${count(total, 'wedi’u cymryd')}.`,
      unused: (number) => `O’r rheini, mae ${count(number, 'heb eu defnyddio')} erioed.`,
      full: 'All neb arall ymuno nes i chi glirio rhai.',
      clear: 'Clirio blychau tywod',
      explanation:
        'Mae hyn yn dileu’r blychau tywod na chawsant eu defnyddio erioed. Bydd dysgwyr y dosbarth bob amser yn cadw eu rhai nhw.',
      includeUsed: (number) =>
        `Dileu hefyd ${count(number, 'blwch tywod')} a ddefnyddiwyd y tu allan i’r dosbarth. Caiff unrhyw newidiadau yno eu colli.`,
      delete: (number) => `Dileu ${count(number, 'blwch tywod')}`,
    },

    joinTitle: 'Ymuno â’r dosbarth',
    joinHint:
      'Cewch eich pentref eich hun. Bydd eich athro’n gweld eich enw, a sut mae eich ymarferion yn mynd.',
    yourName: 'Eich enw',
    join: 'Ymuno',
    carryOnAs: (name) => `Dal ati fel ${name}`,
    someoneElse: 'Neu, os mai rhywun arall ydych chi:',
  },
});
