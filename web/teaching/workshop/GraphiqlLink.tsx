import { prefix } from '../../shared/browser/prefix.ts';
import { findSandbox } from '../../shared/browser/requests.ts';
import { useMessages } from '../../shared/language/language.ts';
import type { Api, Draft } from './lesson.ts';
import { messages } from './messages.ts';
import { useRequest } from './useRequest.ts';

const PATHS = { plain: '/plain/graphql', relay: '/graphql' };

/** GraphiQL works on a real village, so a mutation is opened in the learner's own and never in a shared one. */
export function GraphiqlLink({ api, draft: { query, variables } }: { api: Api; draft: Draft }) {
  const t = useMessages(messages);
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
