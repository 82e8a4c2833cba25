import { count } from '../../../shared/language/count.ts';
import { defineMessages } from '../../../shared/language/language.ts';
import { useMessages as useCommonMessages } from '../messages.ts';

// These add to the workshop's messages. They are apart so that only a code exercise downloads them.

const useOwnMessages = defineMessages({
  en: {
    files: 'Files',
    readOnly: 'read-only',
    keys: 'Ctrl Enter checks. Ctrl Space suggests. Ctrl I shows a type. Tab leaves the editor.',
    errors: (number: number) => (number === 0 ? 'No errors' : count(number, 'error', 'errors')),
    place: (file: string, line: number) => `${file}, line ${line}`,
    typesLoading: 'Types are loading. You can carry on.',
    typesFailed: 'Types did not load. You can still check.',
    analysisFailed: 'Could not look for errors.',

    checking: 'Checking…',
    stepsPassed: (passed: number, all: number) => `${passed} of ${all} steps passed.`,
    step: { passed: 'Passed:', failed: 'Failed:', waiting: 'Not checked yet:' },
    logged: 'What your code logged during the check',
    bringBack: 'Bring my work back',

    compare: 'Compare with a solution',
    diffKey: 'Lines marked − are only in your code. Lines marked + are only in the solution.',
    onlyYours: 'Only yours:',
    onlySolution: 'Only in the solution:',
    same: 'Your code is the same as the solution.',
    useSolution: 'Use this solution',
    workIsKept: 'Your own work is kept. Any code that behaves the same will pass.',

    ownEditor: 'In your own editor',
    inTerminal: 'If you have a clone of Pentref, you can do this exercise there instead:',
    tickOff: 'Its checks pass',
  },
  cy: {
    files: 'Ffeiliau',
    readOnly: 'darllen yn unig',
    keys: 'Ctrl Enter i wirio. Ctrl Space i awgrymu. Ctrl I i ddangos math. Tab i adael y golygydd.',
    errors: (number) => (number === 0 ? 'Dim gwallau' : count(number, 'gwall')),
    place: (file, line) => `${file}, llinell ${line}`,
    typesLoading: 'Mae’r mathau’n llwytho. Gallwch ddal ati.',
    typesFailed: 'Wnaeth y mathau ddim llwytho. Gallwch wirio o hyd.',
    analysisFailed: 'Methu chwilio am wallau.',

    checking: 'Yn gwirio…',
    stepsPassed: (passed, all) => `${passed} o ${all} cam wedi pasio.`,
    step: { passed: 'Wedi pasio:', failed: 'Wedi methu:', waiting: 'Heb ei wirio eto:' },
    logged: 'Beth gofnododd eich cod wrth gael ei wirio',
    bringBack: 'Adfer fy ngwaith',

    compare: 'Cymharu â datrysiad',
    diffKey: 'Dim ond yn eich cod chi mae llinellau â −. Dim ond yn y datrysiad mae llinellau â +.',
    onlyYours: 'Yn eich cod chi yn unig:',
    onlySolution: 'Yn y datrysiad yn unig:',
    same: 'Mae eich cod yr un fath â’r datrysiad.',
    useSolution: 'Defnyddio’r datrysiad hwn',
    workIsKept: 'Caiff eich gwaith chi ei gadw. Bydd unrhyw god sy’n ymddwyn yr un fath yn pasio.',

    ownEditor: 'Yn eich golygydd eich hun',
    inTerminal: 'Os oes gennych gopi o Pentref, gallwch wneud yr ymarfer hwn yno yn lle hynny:',
    tickOff: 'Mae’n pasio’r profion',
  },
});

export const useMessages = () => ({ ...useCommonMessages(), ...useOwnMessages() });
