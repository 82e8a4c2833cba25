import {
  type DocumentNode,
  Kind,
  parse,
  type SelectionSetNode,
  type Source,
  valueFromASTUntyped,
  visit,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import { overLimit } from './errors.ts';
import { LIMITS } from './limits.ts';
import { checkInput } from './requests.ts';

/** Yoga's own caches count entries, however large. A parsed document is about 100 times its text. */
export function cacheByText<Value extends object>() {
  return new LRUCache<string, Value>({
    max: 500,
    maxSize: 200_000,
    sizeCalculation: (_, text) => text.length + 1,
  });
}

/** Walks a selection as it will run, with each fragment written out wherever it is spread. */
function checkSelection(root: SelectionSetNode, fragments: Map<string, SelectionSetNode>) {
  const counts = { fields: 0, aliases: 0, introspectionFields: 0 };
  const repeats = new Map<string, number>();
  const count = (what: keyof typeof counts, things: string) => {
    if (++counts[what] > LIMITS[what])
      throw overLimit(`An operation may have at most ${LIMITS[what]} ${things}.`);
  };

  function walk(set: SelectionSetNode, path = '', depth = 1, within: string[] = [], isIntrospection = false) {
    for (const selection of set.selections) {
      count('fields', 'fields and fragments, counting each fragment’s every time that it is spread');
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        walk(selection.selectionSet, path, depth, within, isIntrospection);
      } else if (selection.kind === Kind.FRAGMENT_SPREAD) {
        const name = selection.name.value;
        const fragment = fragments.get(name);
        // A fragment that is missing, or spreads itself, is for validation to report.
        if (fragment && !within.includes(name))
          walk(fragment, path, depth, [...within, name], isIntrospection);
      } else {
        const { alias, name, selectionSet } = selection;
        const place = `${path}.${(alias ?? name).value}`;
        const times = (repeats.get(place) ?? 0) + 1;
        repeats.set(place, times);
        if (times > LIMITS.repeats)
          throw overLimit(`A field may be asked for at most ${LIMITS.repeats} times in one place.`);
        if (depth > LIMITS.depth)
          throw overLimit(`An operation may be nested at most ${LIMITS.depth} fields deep.`);
        if (alias) count('aliases', 'aliases');
        if (isIntrospection) count('introspectionFields', 'fields of introspection');
        const introspects = isIntrospection || name.value === '__schema' || name.value === '__type';
        if (selectionSet) walk(selectionSet, place, depth + 1, within, introspects);
      }
    }
  }
  walk(root);
}

function checkDocument(document: DocumentNode) {
  if (document.definitions.length > LIMITS.definitions) {
    throw overLimit(`A document may have at most ${LIMITS.definitions} operations and fragments.`);
  }
  const fragments = new Map(
    document.definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each.selectionSet]] : [],
    ),
  );
  for (const definition of document.definitions) {
    if ('selectionSet' in definition) checkSelection(definition.selectionSet, fragments);
  }
  visit(document, {
    Argument: ({ name, value }) => checkInput(valueFromASTUntyped(value), name.value),
    VariableDefinition: ({ defaultValue }) => checkInput(defaultValue && valueFromASTUntyped(defaultValue)),
  });
}

function parseWithinLimits(source: string | Source): DocumentNode {
  try {
    const document = parse(source, { maxTokens: LIMITS.tokens });
    checkDocument(document);
    return document;
  } catch (error) {
    if (error instanceof RangeError) throw overLimit('The document is nested too deeply to be read.');
    if (error instanceof Error && error.message.includes(`${LIMITS.tokens} tokens`)) {
      throw overLimit(`A document may have at most ${LIMITS.tokens} tokens.`);
    }
    throw error;
  }
}

/** Checks a document as it is parsed. Later would be too late: validating a huge one takes minutes. */
export const documentLimits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
};
