import { useStore } from '@nanostores/react';
import { useEffect, useEffectEvent } from 'react';
import type { Files, Problem } from '../../../../workshop/runner/engine/types.ts';
import { useRequest } from '../../sandbox/useRequest.ts';
import type { CodeExerciseSource } from '../lesson.ts';
import { engine } from '../runner/engine.ts';
import { loadTypeChecker, typeChecker, typeCheckerStatus } from './type-checker/client.ts';

/** How long a pause in typing must be before errors are looked for. */
const DEBOUNCE_MS = 400;

interface Analysis {
  /** The files that were analysed. */
  files?: Files;
  problems: Problem[];
  /** What the Relay compiler wrote when it last succeeded. */
  artifacts: Files;
  hasTypes?: boolean;
  hasFailed?: boolean;
}

const NOTHING_YET: Analysis = { problems: [], artifacts: {} };

async function analyse({ kind, given }: CodeExerciseSource, files: Files, last: Files): Promise<Analysis> {
  // This rejects only if the server or a download has failed.
  const compiled = await engine.compile(files).catch(() => undefined);
  const artifacts = compiled?.problems.length === 0 ? compiled.artifacts : last;
  const checker = typeChecker();
  const found = await checker
    ?.problems({ ...files, ...given, ...artifacts }, Object.keys(files))
    .catch(() => undefined);

  const fromCompiler = compiled?.problems ?? [];
  // Without its generated types, nearly every line of a Relay component would be an error.
  const lacksArtifacts = kind === 'relay' && Object.keys(artifacts).length === 0;
  const typeErrors = (lacksArtifacts ? [] : (found?.types ?? [])).filter(
    ({ file, line }) => !fromCompiler.some((other) => other.file === file && other.line === line),
  );
  // Other errors are often only the result of a syntax error.
  const problems = found?.syntax.length ? found.syntax : [...fromCompiler, ...typeErrors];
  const names = Object.keys(files);
  problems.sort((a, b) => names.indexOf(a.file) - names.indexOf(b.file) || a.line - b.line);
  const hasFailed = !compiled || (checker && !found);
  return { files, problems, artifacts, hasTypes: Boolean(found), hasFailed };
}

/** The errors that TypeScript and the Relay compiler find in the files, kept up to date. */
export function useAnalysis(source: CodeExerciseSource, files: Files) {
  const status = useStore(typeCheckerStatus);
  const isReady = status === 'ready';
  const { answer: analysis = NOTHING_YET, send } = useRequest<Analysis>();
  const run = () => send(analyse(source, files, analysis.artifacts));

  const onPause = useEffectEvent(run);
  // This also runs when the type checker arrives.
  useEffect(() => {
    const timer = setTimeout(onPause, DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [files, isReady]);

  return {
    ...analysis,
    isCurrent: analysis.files === files,
    failure: analysis.hasFailed ? 'analysisFailed' : status === 'failed' && 'typesFailed',
    retry() {
      loadTypeChecker();
      run();
    },
  } as const;
}
