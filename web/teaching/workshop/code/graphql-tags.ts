import type { Completion } from '@codemirror/autocomplete';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { getAutocompleteSuggestions, getHoverInformation, offsetToPosition } from 'graphql-language-service';
import relayDirectives from 'relay-compiler/relay-extensions.graphql?raw';
import villageSchema from '../../../../schema.graphql?raw';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import type { Tag } from './language.ts';
import type { Description } from './type-checker/language-service.ts';

/** Relay's own list leaves these out, because they take any arguments. */
const ARGUMENT_DIRECTIVES = `
  "Declares this fragment's own variables."
  directive @argumentDefinitions on FRAGMENT_DEFINITION
  "Gives values to the variables that a fragment declares."
  directive @arguments on FRAGMENT_SPREAD`;

let built: GraphQLSchema | undefined;

function schema() {
  built ??= buildSchema(villageSchema + relayDirectives + ARGUMENT_DIRECTIVES, { assumeValid: true });
  return built;
}

/** Relay's internal and experimental directives have an underscore in their names. */
const isInternal = (name: string) => name.includes('_') && Boolean(schema().getDirective(name));

/** Each fragment in the files, with a made-up body, since the real one may be half written. */
function fragmentsIn(files: Files): string {
  const code = Object.values(files).join('\n');
  const found = code.matchAll(/^\s*(?:.*`\s*)?(fragment [A-Za-z]\w* on [A-Za-z]\w*)/gm);
  return Array.from(found, ([, heading]) => `${heading} { __typename }`).join('\n');
}

/** Relay describes its directives in Markdown, with a label in front and a link at the end. */
const plainText = (description: string) =>
  description
    .replace(/^\(.*Only\)|\[Read More\].*/gi, '')
    .replace(/\s+/g, ' ')
    .trim();

export function graphqlCompletions({ text, offset }: Tag, files: Files): Completion[] {
  const position = offsetToPosition(text, offset);
  return getAutocompleteSuggestions(schema(), text, position, undefined, fragmentsIn(files))
    .filter(({ label }) => !isInternal(label))
    .map(({ label, detail, documentation }) => ({
      label,
      // Without the space, a screen reader would read the name and its type as one word.
      detail: detail && ` ${detail}`,
      info: plainText(documentation ?? '') || undefined,
      boost: label.startsWith('__') ? -50 : 0,
    }));
}

export function describeGraphql({ text, offset }: Tag): Description | undefined {
  const information = getHoverInformation(schema(), text, offsetToPosition(text, offset));
  if (typeof information !== 'string' || !information) return undefined;
  const [signature = '', ...rest] = information.split('\n\n');
  return { signature, documentation: plainText(rest.join('\n\n')) };
}
