import { type News, readStream, type StreamRequest } from './stream.ts';

// A shared worker: there is one for each subscription to each village, however many tabs are open.

const tabs = new Set<MessagePort>();
let isOpen = false;

function tell(news: News) {
  for (const tab of tabs) tab.postMessage(news);
  isOpen = news.kind !== 'closed';
  if (!isOpen) tabs.clear();
}

addEventListener('connect', (event) => {
  for (const tab of (event as MessageEvent).ports) {
    tab.onmessage = ({ data }: MessageEvent<StreamRequest>) => {
      if (tabs.size === 0) void readStream(data, tell);
      if (isOpen) tab.postMessage({ kind: 'opened' } satisfies News);
      tabs.add(tab);
    };
  }
});
