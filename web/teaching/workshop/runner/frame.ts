import { Unreachable } from '../../../shared/relay/network.ts';

// A learner's code runs in a sandboxed iframe, which has none of this page's cookies or storage, and
// no network. So this page fetches the script for it. See server/http/pages/exercise-frame.ts.

type ScriptName = 'worker' | 'stage';

const FRAME_TIMEOUT_MS = 20_000;

const unreachable = (cause?: unknown) => new Unreachable('The server did not answer.', { cause });
const scripts: Partial<Record<ScriptName, Promise<string>>> = {};

/** Fetched once. There is no time limit, since the worker is large and a classroom's wifi may be slow. */
export function fetchScript(name: ScriptName): Promise<string> {
  scripts[name] ??= fetch(`/exercises/${name}.js`)
    .then((response) => (response.ok ? response.text() : Promise.reject(response.status)))
    .catch((cause) => {
      scripts[name] = undefined;
      throw unreachable(cause);
    });
  return scripts[name];
}

/** Adds `frame` to `parent`, runs a script in it, and gives the port on which that script listens. */
export async function runInFrame(
  frame: HTMLIFrameElement,
  parent: Element,
  name: ScriptName,
): Promise<MessagePort> {
  const script = await fetchScript(name);
  const { port1, port2 } = new MessageChannel();
  // The frame's own policy says the same, but this also holds for any page that the frame goes on to.
  frame.sandbox.add('allow-scripts', 'allow-forms');
  frame.src = '/api/workshop/frame';
  // The frame's origin has no name, so the message cannot be addressed to it.
  const send = () => frame.contentWindow?.postMessage({ script, inWorker: name === 'worker' }, '*', [port2]);
  frame.addEventListener('load', send, { once: true });
  parent.append(frame);

  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      frame.remove();
      reject(unreachable());
    }, FRAME_TIMEOUT_MS);
    port1.onmessage = () => {
      clearTimeout(timer);
      resolve(port1);
    };
  });
}
