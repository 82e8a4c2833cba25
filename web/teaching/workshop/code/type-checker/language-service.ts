import { createProjectSync, ts } from '@ts-morph/bootstrap';
import type { Files, Problem } from '../../../../../workshop/runner/engine/types.ts';

/** As strict as workshop/exercises/tsconfig.json, so that this editor agrees with a learner's own. */
const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  paths: { '#given/*': ['/#given/*'] },
};

/** A position in one of an exercise's files. */
export interface Cursor {
  files: Files;
  file: string;
  offset: number;
}

/** What a name is, and its doc comment. */
export interface Description {
  signature: string;
  documentation: string;
}

const describe = (info: ts.QuickInfo | ts.CompletionEntryDetails): Description => ({
  signature: ts.displayPartsToString(info.displayParts),
  documentation: ts.displayPartsToString(info.documentation),
});

/** TypeScript's language service. Each call is given all of an exercise's files, so one serves every card. */
export function createLanguageService(libraryTypes: Files) {
  const project = createProjectSync({ useInMemoryFileSystem: true, compilerOptions: COMPILER_OPTIONS });
  for (const [path, text] of Object.entries(libraryTypes)) project.fileSystem.writeFileSync(path, text);
  const service = project.getLanguageService();
  let current: Files = {};

  function load(files: Files) {
    // A removed file is emptied. If it were deleted and made again, its version number would start
    // over, and TypeScript could mistake it for the old one.
    const emptied = Object.fromEntries(Object.keys(current).map((file) => [file, '']));
    const next = { ...emptied, ...files };
    for (const [file, text] of Object.entries(next))
      if (current[file] !== text) project.updateSourceFile(`/${file}`, text);
    current = next;
  }

  function problemsIn(names: string[], find: (path: string) => ts.Diagnostic[]): Problem[] {
    return names.flatMap((name) =>
      find(`/${name}`).map(({ file, start = 0, length = 0, messageText }) => {
        const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
        const message = ts.flattenDiagnosticMessageText(messageText, '\n');
        return { file: name, line: line + 1, column: character + 1, length, message };
      }),
    );
  }

  return {
    /** The errors in the files that `names` lists. */
    problems(files: Files, names: string[]) {
      load(files);
      return {
        syntax: problemsIn(names, service.getSyntacticDiagnostics),
        types: problemsIn(names, service.getSemanticDiagnostics),
      };
    },

    completions({ files, file, offset }: Cursor) {
      load(files);
      const found = service.getCompletionsAtPosition(`/${file}`, offset, {
        // This offers `person?.name` after `person.`, where `person` may be null.
        includeCompletionsWithInsertText: true,
      });
      return {
        from: found?.optionalReplacementSpan?.start,
        entries: (found?.entries ?? [])
          .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
          .map(({ name, sortText, insertText, replacementSpan }) => ({
            name,
            // The lower the number, the more likely TypeScript thinks it is.
            rank: Number.parseInt(sortText, 10) || 99,
            insertText,
            replaceFrom: replacementSpan?.start,
          })),
      };
    },

    describeCompletion({ files, file, offset }: Cursor, name: string) {
      load(files);
      const path = `/${file}`;
      const details = service.getCompletionEntryDetails(path, offset, name, {}, undefined, {}, undefined);
      return details && describe(details);
    },

    describeName({ files, file, offset }: Cursor) {
      load(files);
      const info = service.getQuickInfoAtPosition(`/${file}`, offset);
      return info && describe(info);
    },
  };
}

export type LanguageService = ReturnType<typeof createLanguageService>;
