import { useWords } from '../language/language.ts';
import { Icon } from '../ui/Icon.tsx';
import { prefix } from './prefix.ts';
import { words } from './words.ts';

/** What the header has no room for. The browser's own popover handles Escape, focus and clicks outside. */
export function MoreMenu() {
  const t = useWords(words);
  return (
    <>
      <button type="button" className="button quiet round" popoverTarget="more-menu" aria-label={t.more}>
        <Icon name="menu" />
      </button>
      <nav id="more-menu" className="more-menu" popover="auto" aria-label={t.more}>
        <a href={`${prefix}/graphql`}>{t.relayApi}</a>
        <a href={`${prefix}/plain/graphql`}>{t.plainApi}</a>
      </nav>
    </>
  );
}
