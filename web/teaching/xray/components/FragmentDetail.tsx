import { written } from 'virtual:xray-sources';
import { Code } from '../code/Code.tsx';
import { Data } from '../code/Data.tsx';
import { Detail, Topic } from '../Detail.tsx';
import { useMessages } from '../messages.ts';
import { tint } from '../outlines/hue.ts';
import { ancestorsOf, type Part } from '../outlines/parts.ts';
import { type Choice, choice, showOperation } from '../state.ts';
import { RecordLink } from '../store/RecordLink.tsx';
import { FragmentLink, goTo } from './FragmentLink.tsx';

export function FragmentDetail({ chosen: { name, key }, all }: { chosen: Choice; all: Part[] }) {
  const t = useMessages();
  const source = written[name];
  const uses = all.filter((each) => each.name === name);
  const part = uses.find((each) => each.key === key);
  const place = part ? uses.indexOf(part) : -1;
  const step = (by: number) => goTo(name, [uses.at((place + by) % uses.length) as Part]);
  const inside = all.filter((each) => !part || ancestorsOf(each).includes(part));

  function spread(child: string, recordId?: string) {
    const readers = inside.filter(
      (each) => each.name === child && (!recordId || each.recordIds.includes(recordId)),
    );
    return <FragmentLink name={child} uses={readers} isSpread />;
  }

  const masked = (child: string, recordId?: string) => (
    <div key={child}>
      {spread(child, recordId)} <span className="code-comment">{t.masked}</span>
    </div>
  );

  return (
    <Detail
      title={
        <code className="xray-tinted" style={tint(name)}>
          {name}
        </code>
      }
      backLabel={t.allComponents}
      onBack={() => choice.set(null)}
    >
      {uses.length > (part ? 1 : 0) && (
        <div className="chips xray-stepper">
          <span role="status">{part ? t.useOf(place + 1, uses.length) : t.uses(uses.length)}</span>
          {part && (
            <button type="button" className="chip" onClick={() => step(-1)}>
              {t.previous}
            </button>
          )}
          <button type="button" className="chip" onClick={() => step(1)}>
            {t.next}
          </button>
        </div>
      )}
      {source && (
        <Topic title={t.asks} note={<code>{`${source.file}:${source.line}`}</code>}>
          <Code language="graphql" text={source.text} spread={spread} />
        </Topic>
      )}
      <Topic title={t.gets} note={part ? t.aboutMasking : t.notOnScreen}>
        {part && <Data key={key} value={part.data} masked={masked} />}
      </Topic>
      {part && (
        <dl className="xray-facts">
          {part.parent && (
            <>
              <dt>{t.inside}</dt>
              <dd>
                <FragmentLink name={part.parent.name} uses={[part.parent]} />
              </dd>
            </>
          )}
          <dt>{t.readFrom}</dt>
          <dd>
            {part.recordIds.map((id) => (
              <RecordLink key={id} id={id} />
            ))}
          </dd>
          <dt>{t.fetchedBy}</dt>
          <dd>
            <button type="button" className="xray-link" onClick={() => showOperation(part.owner.identifier)}>
              <code>{part.owner.node.params.name}</code>
            </button>
          </dd>
        </dl>
      )}
    </Detail>
  );
}
