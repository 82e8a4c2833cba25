import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useMessages } from './messages.ts';

interface Pane {
  id: string;
  title: string;
  count?: number;
  content: ReactNode;
}

/** The tabs under a preview. The last is always the console. */
export function Inspector({ panes, printed }: { panes: Pane[]; printed: string[] }) {
  const t = useMessages();
  const content = <Lines lines={printed} empty={t.emptyConsole} />;
  const all = [...panes, { id: 'console', title: t.console, count: printed.length, content }];
  return (
    <Tabs className="tabs inspector">
      <TabList aria-label={t.details}>
        {all.map(({ id, title, count }) => (
          <Tab key={id} id={id}>
            {title} {count ? <small>{count}</small> : null}
          </Tab>
        ))}
      </TabList>
      {all.map(({ id, content }) => (
        <TabPanel key={id} id={id}>
          {content}
        </TabPanel>
      ))}
    </Tabs>
  );
}

export function Lines({ lines, empty }: { lines: string[]; empty: string }) {
  if (lines.length === 0) return <p className="preview-note">{empty}</p>;
  return (
    <ol className="preview-lines" lang="en">
      {lines.map((line, at) => (
        <li key={at}>{line}</li>
      ))}
    </ol>
  );
}
