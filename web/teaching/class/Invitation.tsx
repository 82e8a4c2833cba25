import { useState } from 'react';
import { Button, Dialog, DialogTrigger, Modal } from 'react-aria-components';
import { renderSVG } from 'uqr';
import { SelectField } from '../../shared/forms/SelectField.tsx';
import { useMessages } from './messages.ts';

interface Props {
  /** Where other machines can reach the server, likeliest first. */
  joinUrls: string[];
  joined: number;
}

const IS_LOCAL = /^(localhost|127\.|\[::1\]|0\.0\.0\.0)/;

/** Black on white in the dark theme too, with the margin of four squares that scanners expect. */
const qrCode = (text: string) =>
  `data:image/svg+xml,${encodeURIComponent(renderSVG(text, { ecc: 'M', border: 4 }))}`;

export function Invitation({ joinUrls, joined }: Props) {
  const t = useMessages();
  const [chosen, choose] = useState('');
  // If this browser uses a non-local address, that address works. A server in a container may not know it.
  const origins = [...new Set([...(IS_LOCAL.test(location.hostname) ? [] : [location.origin]), ...joinUrls])];
  const origin = origins.includes(chosen) ? chosen : origins[0];

  if (!origin) {
    return (
      <section className="invitation card unreachable">
        <h2>{t.nobodyCanJoin}</h2>
        <p>{t.openUp}</p>
        <code>npm run class</code>
        <a href="/join">{t.tryJoining}</a>
      </section>
    );
  }

  const link = `${origin}/join`;
  const code = <img className="qr-code" src={qrCode(link)} alt={t.qrCode(link)} />;
  return (
    <section className="invitation card">
      {code}
      <div>
        <h2>{t.joinAt}</h2>
        <p className="join-link">
          <a href={link}>
            {origin}
            <wbr />
            /join
          </a>
        </p>
        {origins.length > 1 && (
          <SelectField
            label={t.otherAddress}
            options={Object.fromEntries(origins.map((one) => [one, one]))}
            value={origin}
            onChange={({ target }) => choose(target.value)}
          />
        )}
        <DialogTrigger>
          <Button className="button primary">{t.project}</Button>
          <Modal className="projection">
            <Dialog aria-label={t.joinAt}>
              {code}
              <p className="join-link">{link}</p>
              <div className="buttons">
                <span role="status">{t.learners(joined)}</span>
                <Button slot="close" className="button">
                  {t.close}
                </Button>
              </div>
            </Dialog>
          </Modal>
        </DialogTrigger>
      </div>
    </section>
  );
}
