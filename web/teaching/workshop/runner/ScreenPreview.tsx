import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { Remark } from '../Remark.tsx';
import { Inspector } from './Inspector.tsx';
import { useMessages } from './messages.ts';
import { RequestList } from './RequestList.tsx';
import { StoreList } from './StoreList.tsx';
import { NOTHING_YET, openStage } from './stage.ts';
import type { Run } from './useRun.ts';

/** The learner's component, above what it has asked for, stored and printed. */
export function ScreenPreview({ run, hasRelay }: { run: Run; hasRelay: boolean }) {
  const t = useMessages();
  const parent = useRef<HTMLDivElement>(null);
  const [state, setState] = useState(NOTHING_YET);
  const { requests, records, earlierRecords, printed, problem, closedBecause } = state;

  const title = useEffectEvent(() => t.component);
  useEffect(() => {
    if (parent.current)
      return openStage({ parent: parent.current, title: title(), run, hasRelay, onChange: setState });
  }, [run, hasRelay]);

  const stored = Object.values(records).filter(Boolean).length;
  const requestList = <RequestList requests={requests} />;
  const storeList = <StoreList records={records} earlier={earlierRecords} />;
  const relayPanes = [
    { id: 'requests', title: t.requests, count: requests.length, content: requestList },
    { id: 'store', title: t.store, count: stored, content: storeList },
  ];
  return (
    <>
      <div className={hasRelay ? 'preview-stage' : 'preview-stage tall'}>
        {(closedBecause || problem) && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard must be able to do
          <pre className="notice error preview-problem" tabIndex={0} lang={closedBecause ? undefined : 'en'}>
            {closedBecause ? t[closedBecause] : <Remark>{problem ?? ''}</Remark>}
          </pre>
        )}
        <div ref={parent} className="preview-frame" />
      </div>
      <Inspector panes={hasRelay ? relayPanes : []} printed={printed} />
    </>
  );
}
