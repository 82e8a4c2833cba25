import type { TagError } from './compilation.ts';

// The compiler names a file after `@refetchable(queryName: "…")`, and accepts "../" there. These
// rules apply to the very text that it is given, so they do not depend on parsing it as it does.

const UNSAFE: [RegExp, string][] = [
  [/[`/\\]/, 'A tag may not hold a slash, a backslash or a backtick here. A GraphQL comment begins with #.'],
  [
    /\bqueryName\b(?!\s*:\s*"[_A-Za-z]\w{0,99}")/,
    'Give queryName a GraphQL name in quotes, such as queryName: "MyRefetchQuery".',
  ],
];

/** A comment may hold any text. It ends its line, so taking it out moves nothing else. */
export const withoutComments = (tag: string) =>
  tag.replace(/("[^"\n]*")|#[^\n]*/g, (_, quoted?: string) => quoted ?? '');

/** An error for each place that the compiler must not be shown. */
export function unsafeText(tags: string[]): TagError[] {
  return tags.flatMap((text, tag) =>
    UNSAFE.flatMap(([pattern, message]) => {
      const match = pattern.exec(text);
      if (!match) return [];
      const before = text.slice(0, match.index).split('\n');
      const column = (before.at(-1)?.length ?? 0) + 1;
      return [{ message, tag, line: before.length, column, length: match[0].length, related: [] }];
    }),
  );
}
