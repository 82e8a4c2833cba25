import { type KeyboardEvent, use, useEffect, useState } from 'react';
import {
  Autocomplete,
  Dialog,
  Input,
  ListBox,
  ListBoxItem,
  Modal,
  ModalOverlay,
  TextField,
} from 'react-aria-components';
import { graphql } from 'react-relay';
import { useNavigate } from 'react-router';
import { useSuggestions } from '../../shared/relay/useSuggestions.ts';
import { Icon } from '../../shared/ui/Icon.tsx';
import { IconButton } from '../../shared/ui/IconButton.tsx';
import { PreloadContext } from '../../shared/ui/Link.tsx';
import type { PaletteQuery } from './__generated__/PaletteQuery.graphql.ts';
import { addressOf, searchAddress } from './address.ts';
import { useMessages } from './messages.ts';
import { Result } from './Result.tsx';
import '../../shared/forms/forms.css';
import './palette.css';

const query = graphql`
  query PaletteQuery($q: String!) {
    search(q: $q, first: 7) {
      pageInfo {
        hasNextPage
      }
      nodes {
        ...address_result
        ...Result_result
      }
    }
  }
`;

interface Props {
  /** What was typed while this code was loading. */
  initialText: string;
  onClose(): void;
}

export function Palette({ initialText, onClose }: Props) {
  const t = useMessages();
  const preload = use(PreloadContext);
  const navigate = useNavigate();
  const [text, setText] = useState(initialText);
  const { data, status, ask } = useSuggestions<PaletteQuery>(query);
  const { nodes = [], pageInfo } = data?.search ?? {};
  const message = text.trim() ? { looking: t.looking, ready: t.nothing, failed: t.failed }[status] : t.prompt;

  function type(q: string) {
    setText(q);
    ask({ q });
  }
  useEffect(() => {
    if (initialText) ask({ q: initialText });
  }, [initialText]);

  function go(to: string) {
    onClose();
    navigate(to);
  }

  // While the list shows results for earlier text, Enter goes to the search screen instead.
  function onKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' || status !== 'looking' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    event.stopPropagation();
    go(searchAddress(text));
  }

  return (
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="dialog card">
        <Dialog aria-label={t.label}>
          <div className="palette" onKeyDownCapture={onKey}>
            <Autocomplete inputValue={text} onInputChange={type}>
              <TextField aria-label={t.label} type="search" autoFocus>
                <Icon name="search" />
                <Input className="input" placeholder={t.hint} />
                <IconButton icon="close" label={t.close} onClick={onClose} />
              </TextField>
              <ListBox
                className="options"
                aria-label={t.results}
                onAction={(to) => go(String(to))}
                renderEmptyState={() => <p className="no-options">{message}</p>}
              >
                {nodes.map((node) => (
                  <ListBoxItem
                    key={addressOf(node)}
                    id={addressOf(node)}
                    textValue={addressOf(node)}
                    className="option"
                    onHoverStart={() => preload(addressOf(node))}
                  >
                    <Result result={node} size={42} />
                  </ListBoxItem>
                ))}
                {pageInfo?.hasNextPage && (
                  <ListBoxItem key={text} id={searchAddress(text)} className="option see-all">
                    {t.seeAll}
                  </ListBoxItem>
                )}
              </ListBox>
            </Autocomplete>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
