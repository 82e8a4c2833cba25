import { createRequire, SourceMap } from 'node:module';
import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Bundle } from '../bundle.ts';
import { Mistake } from '../mistake.ts';
import { adviceOn } from './advice.ts';

const require = createRequire(import.meta.url);
const FILENAME = 'learner.cjs';

/** The learner's files. They are run once, when first wanted, so what they keep lasts as it would in a server. */
export class Code {
  readonly bundle: Bundle;
  #files?: Record<string, Record<string, unknown> | undefined>;

  constructor(bundle: Bundle) {
    this.bundle = bundle;
    for (const name of bundle.packages) {
      try {
        require(name);
      } catch {
        // It will fail again when the code is run, where the import can be pointed at.
      }
    }
  }

  /** `Value` is the caller's word for what is exported. */
  get<Value>(file: string, name: string): Value {
    if (!this.#files) {
      const module = { exports: {} };
      compileFunction(this.bundle.code, ['module', 'require'], { filename: FILENAME })(module, require);
      this.#files = module.exports;
    }
    const value = this.#files[file]?.[name];
    if (value === undefined) throw new Mistake(`${file} should export something called ${name}.`);
    return value as Value;
  }

  /** An error's message, the learner's own line that led to it, and any advice. */
  explain(error: unknown): string {
    if (error instanceof Mistake) return error.message;
    if (!(error instanceof Error)) return `Your code threw ${JSON.stringify(error)}.`;
    // After its first and likeliest cause, Relay lists some that no exercise has.
    const [message = ''] = error.message.split(/\nRequire stack:|\n- Conditionally|\n\n/);
    const brief = message.length > 500 ? `${message.slice(0, 500)}…` : message;
    const advice = adviceOn(message);
    return `${error.name}: ${brief}${this.#placeOf(error)}${advice ? `\n${advice}` : ''}`;
  }

  #placeOf(error: Error): string {
    const [, line, column] = /learner\.cjs:(\d+):(\d+)/.exec(error.stack ?? '') ?? [];
    if (!line) return '';
    const entry = new SourceMap(JSON.parse(this.bundle.map)).findEntry(Number(line) - 1, Number(column) - 1);
    if (!('originalSource' in entry)) return '';
    return `\nat ${basename(entry.originalSource).replace(/^exercise:/, '')}, line ${entry.originalLine + 1}`;
  }
}
