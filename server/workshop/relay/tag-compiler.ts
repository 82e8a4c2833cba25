import { availableParallelism } from 'node:os';
import { LRUCache } from 'lru-cache';
import PQueue from 'p-queue';
import { type Compilation, CompileRefused } from './compilation.ts';
import { runCompiler } from './run-compiler.ts';
import { unsafeText, withoutComments } from './unsafe-text.ts';

export const COMPILE_LIMITS = {
  tags: 30,
  characters: 10_000,
  /** Fragments that each spread the next one twice double the compiler's work at every level. */
  spreads: 24,
  artifactCharacters: 1_000_000,
  seconds: 5,
  running: Math.min(4, availableParallelism()),
  waiting: 200,
};

function refuseOver(limit: number, count: number, what: string): void {
  if (count <= limit) return;
  const [is, most] = [count, limit].map((number) => number.toLocaleString('en'));
  throw new CompileRefused('TOO_LARGE', `That is too much to compile: ${is} ${what}. The limit is ${most}.`);
}

/** Compiles learners' GraphQL tags with the Relay compiler: a few at a time, and the same ones only once. */
export class TagCompiler {
  readonly #limits: typeof COMPILE_LIMITS;
  readonly #queue: PQueue;
  /** Learners who send the same tags at the same moment share one run, too. */
  readonly #cache = new LRUCache<string, Compilation, string[]>({
    maxSize: 10_000_000,
    sizeCalculation: (compilation, key) => key.length + JSON.stringify(compilation).length,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context: tags }) => this.#enqueue(tags),
  });

  constructor(limits: Partial<typeof COMPILE_LIMITS> = {}) {
    this.#limits = { ...COMPILE_LIMITS, ...limits };
    this.#queue = new PQueue({ concurrency: this.#limits.running });
  }

  async compile(written: string[]): Promise<Compilation> {
    refuseOver(this.#limits.tags, written.length, 'graphql tags');
    const tags = written.map(withoutComments);
    const all = tags.join('');
    refuseOver(this.#limits.characters, all.length, 'characters of GraphQL');
    refuseOver(this.#limits.spreads, all.split('...').length - 1, 'fragment spreads');

    const errors = unsafeText(tags);
    if (errors.length > 0 || tags.length === 0) return { artifacts: {}, errors };
    return this.#cache.forceFetch(JSON.stringify(tags), { context: tags });
  }

  async #enqueue(tags: string[]): Promise<Compilation> {
    const { waiting, seconds, artifactCharacters } = this.#limits;
    if (this.#queue.size >= waiting)
      throw new CompileRefused('BUSY', 'The server has too much to compile. Try again in a moment.');
    const compilation = await this.#queue.add(() => runCompiler(tags, seconds));
    const { length } = Object.values(compilation.artifacts).join('');
    refuseOver(artifactCharacters, length, 'characters of generated code');
    return compilation;
  }
}
