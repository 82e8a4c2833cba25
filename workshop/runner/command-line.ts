import { Mistake } from './mistake.ts';

const ACTIONS = ['check', 'hint', 'solution', 'reset', 'help'] as const;
type Action = (typeof ACTIONS)[number];

export const USAGE = `npm run exercise                 list the exercises, and which you have passed
npm run exercise NAME            check on each save, with a live preview
npm run exercise NAME hint       show a hint; ask again for another
npm run exercise NAME solution   show how the solution differs from your files
npm run exercise NAME reset      start over, keeping a copy of your work
npm run exercise NAME check      check once, and exit with 0 if it passes

Each word is also a flag: npm run exercise -- NAME --hint
The preview's port can be chosen: npm run exercise -- NAME --port 4200`;

export interface Wish {
  name?: string;
  action?: Action;
  port?: number;
}

function portFrom(text: string | undefined): number {
  if (text && /^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new Mistake('--port needs a number from 0 to 65535.');
}

/**
 * Reads the command line. Unless `--` comes first, npm keeps a flag for itself and leaves only a note in
 * the environment. It does pass on the 4200 of `--port 4200`, as if it were a word by itself.
 */
export function readWish(args: string[], env: NodeJS.ProcessEnv): Wish {
  const words = args.flatMap((arg) => arg.split('=')).filter((word) => word !== '--');
  const actions = new Set(ACTIONS.filter((action) => env[`npm_config_${action}`] === 'true'));
  const wish: Wish = {};
  const keptPort = env.npm_config_port;
  if (keptPort === 'true') {
    const at = words.findIndex((word) => /^\d+$/.test(word));
    wish.port = portFrom(words[at]);
    words.splice(at, 1);
  } else if (keptPort) wish.port = portFrom(keptPort);

  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const action = ACTIONS.find((each) => word === each || word === `--${each}`);
    if (action) actions.add(action);
    else if (word === '--port') wish.port = portFrom(words.shift());
    else if (word.startsWith('-') || wish.name)
      throw new Mistake(`"${word}" means nothing here.\n\n${USAGE}`);
    else wish.name = word;
  }
  if (actions.size > 1) throw new Mistake(`Ask for one thing at a time: ${[...actions].join(' or ')}.`);
  return { ...wish, action: [...actions][0] };
}
