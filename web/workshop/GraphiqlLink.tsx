import { prefix } from '../app/prefix.ts';
import { findSandbox } from '../app/requests.ts';
import { useWords } from '../language/language.ts';
import type { Api, Draft } from './lesson.ts';
import { useRequest } from './useRequest.ts';
import { words } from './words.ts';

const PATHS = { plain: '/plain/graphql', relay: '/graphql' };

/** GraphiQL works on a real village, so a mutation is opened in the learner's own and never in a shared one. */
export function GraphiqlLink({ api, draft: { query, variables } }: { api: Api; draft: Draft }) {
  const t = useWords(words);
  const { send, trouble, isBusy } = useRequest();
  const path = `${PATHS[api]}?${new URLSearchParams(variables ? { query, variables } : { query })}`;

  if (prefix || !/^\s*mutation\b/m.test(query)) {
    return (
      <a className="button quiet" href={prefix + path} target="_blank" rel="noreferrer">
        {t.openInGraphiql}
      </a>
    );
  }

  async function open() {
    // A browser lets a tab be opened only during the click itself.
    const tab = window.open();
    try {
      (tab ?? window).location.assign(location.origin + (await findSandbox()) + path);
    } catch (error) {
      tab?.close();
      throw error;
    }
  }

  return (
    <>
      <button
        type="button"
        className="button quiet"
        aria-busy={isBusy}
        onClick={() => isBusy || send(open())}
      >
        {t.openInOwnGraphiql}
      </button>
      {trouble && (
        <p className="trouble" role="alert">
          {trouble}
        </p>
      )}
    </>
  );
}
