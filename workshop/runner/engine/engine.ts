import type { Compilation, TagMessage } from '../../../server/workshop/relay/compilation.ts';
import { JobRunner, type StartWorker } from './job-runner.ts';
import type { Program, Result } from './messages.ts';
import { reportOn } from './report.ts';
import {
  type Compiled,
  type Files,
  GENERATED,
  type PreviewRequest,
  type Problem,
  type Verdict,
} from './types.ts';

/** The two things that differ between a browser and the command line. */
export interface Platform {
  startWorker: StartWorker;
  /** Gives a refusal if the tags are over a limit. Rejects if the trouble is not the learner's. */
  compileTags(tags: string[]): Promise<Compilation | { refusal: string }>;
}

type Tag = Result<'parse'>['tags'][number];

/** Moves a message from its place in a tag to its place in the file. */
function locate({ message, tag: at, line, column, length }: TagMessage, tags: Tag[]): Problem {
  const tag = tags[at] ?? { file: '', line: 1, column: 1 };
  return {
    message,
    file: tag.file,
    line: tag.line + line - 1,
    column: line === 1 ? tag.column + column - 1 : column,
    length,
  };
}

const failure = (problems: Problem[], report: string): Compiled => ({ problems, artifacts: {}, report });

/** Compiles, checks and previews code exercises. The learner's code runs only in the worker. */
export class Engine {
  readonly #platform: Platform;
  readonly #jobs: JobRunner;
  /** The latest few, by their tags. Most edits change no tag, and so need no server. */
  readonly #compilations = new Map<string, ReturnType<Platform['compileTags']>>();

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#jobs = new JobRunner(platform.startWorker);
  }

  /** Finds syntax errors and missing imports, and then runs the Relay compiler. No code is run. */
  async compile(files: Files): Promise<Compiled> {
    const { result, problem } = await this.#jobs.run({ type: 'parse', files });
    if (!result) return failure([], `This cannot be run: ${problem}`);
    const { problems, tags } = result;
    if (problems.length > 0) return failure(problems, `This cannot be run: ${reportOn(problems, files)}`);
    if (tags.length === 0) return { problems: [], artifacts: {}, report: null };

    const compilation = await this.#compileTags(tags.map(({ text }) => text));
    if ('refusal' in compilation) {
      const whole = { message: compilation.refusal, tag: 0, line: 1, column: 1, length: 1 };
      return failure([locate(whole, tags)], compilation.refusal);
    }
    const { errors, artifacts } = compilation;
    if (errors.length > 0) {
      const all = errors.flatMap((error) => [error, ...error.related]).map((each) => locate(each, tags));
      const report = `The Relay compiler says:\n\n${reportOn(all, files)}`;
      return failure(
        errors.map((error) => locate(error, tags)),
        report,
      );
    }
    const named = Object.entries(artifacts).map(([name, text]) => [`${GENERATED}/${name}`, text] as const);
    return { problems: [], artifacts: Object.fromEntries(named), report: null };
  }

  /** Runs the steps in the exercise's check.ts. */
  async check(exercise: string, files: Files): Promise<Verdict> {
    const { artifacts, report } = await this.compile(files);
    if (report) return { steps: [], passed: 0, problem: report, printed: [] };
    const program = { exercise, files: { ...files, ...artifacts } };
    const { steps, passed, problem, printed } = await this.#jobs.run({ type: 'check', program });
    return { steps, passed, problem, printed };
  }

  /** A preview's frame may share the page's thread, so the worker, which can be stopped, renders first. */
  rehearse(program: Program, needsProps: boolean) {
    return this.#jobs.run({ type: 'rehearse', program, needsProps });
  }

  /** Answers a preview's request: from the learner's schema, or from the real API for their component. */
  answer(program: Program, session: string, request: PreviewRequest) {
    return this.#jobs.run({ type: 'answer', program, session, request });
  }

  /** Ends the worker. The next job starts another. */
  stop(): void {
    this.#jobs.stop();
  }

  #compileTags(tags: string[]) {
    const key = JSON.stringify(tags);
    const known = this.#compilations.get(key);
    if (known) return known;
    const compilation = this.#platform.compileTags(tags);
    const forget = () => this.#compilations.delete(key);
    this.#compilations.set(key, compilation);
    // A server that was slow or away may do better next time.
    compilation.then((result) => 'refusal' in result && forget(), forget);
    for (const old of [...this.#compilations.keys()].slice(0, -20)) this.#compilations.delete(old);
    return compilation;
  }
}
