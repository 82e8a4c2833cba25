import { defineMessages } from '../../../shared/language/language.ts';
import { useMessages as useCommonMessages } from '../messages.ts';

const useOwnMessages = defineMessages({
  en: {
    preview: 'Preview',
    restart: 'Restart',
    loading: 'Loading the preview…',
    hasErrors: 'The preview will start when the errors in the code are fixed.',
    isStale: 'The code has errors. This is the last version that ran.',
    component: 'Your component',
    leftPage: 'Your code went to another page, so the preview was stopped.',
    frozen: 'The preview stopped responding, so it was closed. Is there a loop that never ends?',
    tooManyRequests: 'Requests were being sent without end, so the preview was stopped.',

    editors: { query: 'Preview query', variables: 'Preview variables' },
    badVariables: 'The variables are not valid JSON.',
    askAs: 'Ask as',
    viewers: { clerk: 'Clerk', visitor: 'Visitor' },
    sql: 'SQL',
    noSql: 'No SQL was run.',

    details: 'What the code did',
    requests: 'Requests',
    noRequests: 'No requests yet.',
    slowed: 'Each answer is held back for half a second, so that you can see the wait.',
    waiting: 'waiting',
    store: 'Store',
    emptyStore: 'The store is empty.',
    changed: 'changed',
    console: 'Console',
    emptyConsole: 'What you pass to console.log is shown here.',
  },
  cy: {
    preview: 'Rhagolwg',
    restart: 'Ailgychwyn',
    loading: 'Yn llwytho’r rhagolwg…',
    hasErrors: 'Bydd y rhagolwg yn dechrau pan fydd y gwallau yn y cod wedi’u cywiro.',
    isStale: 'Mae gwallau yn y cod. Dyma’r fersiwn olaf a redodd.',
    component: 'Eich cydran',
    leftPage: 'Aeth eich cod i dudalen arall, felly cafodd y rhagolwg ei stopio.',
    frozen: 'Peidiodd y rhagolwg ag ymateb, felly cafodd ei gau. Oes dolen sydd byth yn gorffen?',
    tooManyRequests: 'Roedd ceisiadau’n cael eu hanfon yn ddi-baid, felly cafodd y rhagolwg ei stopio.',

    editors: { query: 'Ymholiad y rhagolwg', variables: 'Newidynnau’r rhagolwg' },
    badVariables: 'Dydy’r newidynnau ddim yn JSON dilys.',
    askAs: 'Gofyn fel',
    viewers: { clerk: 'Clerc', visitor: 'Ymwelydd' },
    sql: 'SQL',
    noSql: 'Ni redwyd unrhyw SQL.',

    details: 'Beth wnaeth y cod',
    requests: 'Ceisiadau',
    noRequests: 'Dim ceisiadau eto.',
    slowed: 'Mae pob ateb yn cael ei ddal yn ôl am hanner eiliad, er mwyn i chi weld yr aros.',
    waiting: 'yn aros',
    store: 'Storfa',
    emptyStore: 'Mae’r storfa’n wag.',
    changed: 'wedi newid',
    console: 'Consol',
    emptyConsole: 'Mae’r hyn a rowch i console.log i’w weld yma.',
  },
});

export const useMessages = () => ({ ...useCommonMessages(), ...useOwnMessages() });
