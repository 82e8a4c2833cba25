import { type FormEvent, useEffect, useRef, useState } from 'react';
import { prefix } from '../../shared/browser/prefix.ts';
import { request } from '../../shared/browser/requests.ts';
import { Signpost } from '../../shared/ui/Signpost.tsx';
import { findSandbox, newSandbox, ownSandbox, requestInSandbox } from '../sandbox/own-sandbox.ts';
import { useRequest } from '../sandbox/useRequest.ts';
import { passedSoFar } from '../workshop/progress.ts';
import { useMessages } from './messages.ts';
import './class.css';

const PLACE = '/api/class/place';

const joinedName = async () => (await requestInSandbox<{ name: string | null }>(PLACE))?.name;

export function JoinScreen() {
  const t = useMessages();
  const [name, setName] = useState('');
  const [joinedAs, setJoinedAs] = useState<string | null>();
  const { send, errorMessage, isBusy } = useRequest();
  /** Reused on a retry, so that a lost response does not make the learner join twice. */
  const place = useRef<{ sandbox: string; passed: string[] }>(undefined);

  useEffect(() => {
    joinedName().then(setJoinedAs, () => {});
  }, []);

  async function findPlace() {
    const known = await joinedName();
    // A different name on the same browser is a new learner, who starts with a new sandbox and no passes.
    if (known && known !== name.trim()) return { sandbox: await newSandbox(), passed: [] };
    return { sandbox: await findSandbox(), passed: passedSoFar() };
  }

  async function join() {
    place.current ??= await findPlace();
    const { sandbox, passed } = place.current;
    await request(sandbox + PLACE, { name, passed });
    ownSandbox.set(sandbox);
    location.assign(`${sandbox}/workshop`);
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    if (!isBusy) send(join());
  }

  return (
    <Signpost title={t.joinTitle}>
      {joinedAs && (
        <a className="button primary" href={`${prefix || ownSandbox.get()}/workshop`}>
          {t.carryOnAs(joinedAs)}
        </a>
      )}
      <p>{joinedAs ? t.someoneElse : t.joinHint}</p>
      <form className="stack join-form" onSubmit={submit}>
        <label className="field">
          <span className="label">{t.yourName}</span>
          <input
            className="input"
            autoComplete="name"
            required
            pattern=".*\S.*"
            maxLength={60}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <button type="submit" className={joinedAs ? 'button' : 'button primary'} aria-busy={isBusy}>
          {t.join}
        </button>
        <p role="alert">{errorMessage}</p>
      </form>
    </Signpost>
  );
}
