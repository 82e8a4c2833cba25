import { openStream, type StreamMessage, type StreamRequest } from './stream.ts';

// A shared worker: there is one for each subscription to each village, however many tabs are open.

const tabs = new Set<MessagePort>();
let latest: StreamMessage = null;

function broadcast(message: StreamMessage) {
  latest = message;
  for (const tab of tabs) tab.postMessage(message);
  if (!message) tabs.clear();
}

addEventListener('connect', (event) => {
  for (const tab of (event as MessageEvent).ports) {
    tab.onmessage = ({ data }: MessageEvent<StreamRequest>) => {
      if (tabs.size === 0) openStream(data, broadcast);
      // A tab that joins an open stream starts from its latest message.
      if (latest) tab.postMessage(latest);
      tabs.add(tab);
    };
  }
});
