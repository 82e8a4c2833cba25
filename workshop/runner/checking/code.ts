import type { Files } from '../engine/types.ts';
import { Mistake } from '../mistake.ts';
import { explain } from '../program/explain.ts';
import { LoopGuard } from '../program/loop-guard.ts';
import { type Exports, moduleLoader, type Packages } from '../program/modules.ts';

/** The learner's files. They are run once, when first wanted, so what they keep lasts as it would in a server. */
export class Code {
  /** The files as they were written, with Relay's artifacts. */
  readonly sources: Files;
  /** Each different line that this code, or a library, has written to the console so far. */
  readonly printed: string[] = [];
  readonly guard = new LoopGuard();
  readonly #load: (file: string) => Exports;
  readonly #timers: ReturnType<typeof setTimeout>[] = [];

  constructor(sources: Files, modules: Files, packages: Packages) {
    this.sources = sources;
    const noted =
      (set: typeof setInterval) =>
      (...args: Parameters<typeof set>) => {
        const timer = set(...args);
        this.#timers.push(timer);
        return timer;
      };
    const globals = { setTimeout: noted(setTimeout), setInterval: noted(setInterval) };
    this.#load = moduleLoader(modules, packages, this.guard, globals);
  }

  /** Runs a file that exports nothing. */
  run(file: string): void {
    this.#load(file);
  }

  /** `Value` is the caller's word for what is exported. */
  get<Value>(file: string, name: string): Value {
    const value = this.#load(file)[name];
    if (value === undefined) throw new Mistake(`${file} should export something called ${name}.`);
    return value as Value;
  }

  /** An error's message, the learner's own line that led to it, and any advice. */
  explain(error: unknown): string {
    return explain(this.guard.error ?? error);
  }

  /** Cancels its timers, which would otherwise print or throw during some later check. */
  close(): void {
    for (const timer of this.#timers) clearInterval(timer);
  }
}
