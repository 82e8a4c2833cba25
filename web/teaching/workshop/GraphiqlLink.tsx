import { prefix } from '../../shared/browser/prefix.ts';
import { findSandbox } from '../sandbox/own-sandbox.ts';
import { SandboxButton } from '../sandbox/SandboxButton.tsx';
import type { Api, Draft } from './lesson.ts';
import { useMessages } from './messages.ts';

const PATHS = { plain: '/plain/graphql', relay: '/graphql' };

/** GraphiQL changes a real village, so a mutation opens in the learner's sandbox, never in the shared village. */
export function GraphiqlLink({ api, draft: { query, variables } }: { api: Api; draft: Draft }) {
  const t = useMessages();
  const path = `${PATHS[api]}?${new URLSearchParams(variables ? { query, variables } : { query })}`;

  if (prefix || !/^\s*mutation\b/m.test(query)) {
    return (
      <a className="button quiet" href={prefix + path} target="_blank" rel="noreferrer">
        {t.openInGraphiql}
      </a>
    );
  }

  async function open() {
    // Browsers allow a new tab only during the click, so it is opened before the request.
    const tab = window.open();
    try {
      (tab ?? window).location.assign(location.origin + (await findSandbox()) + path);
    } catch (error) {
      tab?.close();
      throw error;
    }
  }

  return (
    <SandboxButton className="button quiet" go={open}>
      {t.openInOwnGraphiql}
    </SandboxButton>
  );
}
