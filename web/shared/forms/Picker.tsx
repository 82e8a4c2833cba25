import { type ReactNode, useState } from 'react';
import {
  Button,
  ComboBox,
  FieldError,
  Group,
  Input,
  type Key,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
} from 'react-aria-components';
import { Icon } from '../ui/Icon.tsx';
import { useMessages } from './messages.ts';
import { useRefusal } from './refusals.ts';
import './forms.css';

export interface Choice {
  id: string;
  label: string;
}

export interface PickerProps<Chosen extends Choice = Choice> {
  /** The mutation's input field, whose refusals are shown here. */
  name: string;
  label: string;
  value: Choice | null;
  onChange(value: Chosen | null): void;
  autoFocus?: boolean;
}

interface Props<Chosen extends Choice> extends PickerProps<Chosen> {
  placeholder: string;
  options: (Chosen & { view: ReactNode })[];
  status: 'looking' | 'ready' | 'failed';
  onSearch(text: string): void;
}

/** A combo box whose options are fetched as you type. */
export function Picker<Chosen extends Choice>(props: Props<Chosen>) {
  const { name, label, value, onChange, autoFocus, placeholder, options, status, onSearch } = props;
  const t = useMessages();
  const refusal = useRefusal(name);
  /** What has been typed since the last choice. */
  const [typed, setTyped] = useState<string | null>(null);
  const whyEmpty = { looking: t.looking, ready: t.nothingFound, failed: t.lookupFailed }[status];

  function choose(key: Key | null) {
    const chosen = options.find(({ id }) => id === key);
    if (chosen && chosen.id !== value?.id) onChange(chosen);
    setTyped(null);
  }

  return (
    <ComboBox
      className="field"
      data-field={name}
      items={options}
      value={value?.id ?? null}
      onChange={choose}
      inputValue={typed ?? value?.label ?? ''}
      onInputChange={(text) => {
        if (value) onChange(null);
        setTyped(text);
        onSearch(text);
      }}
      onOpenChange={(isOpen, trigger) => isOpen && trigger === 'manual' && onSearch(typed ?? '')}
      allowsEmptyCollection
      autoFocus={autoFocus}
      validationBehavior="aria"
      isInvalid={refusal !== ''}
    >
      <Label>{label}</Label>
      <Group className="picker">
        <Input className="input" placeholder={placeholder} />
        <Button className="button quiet round" aria-label={t.suggestions}>
          <Icon name="down" />
        </Button>
      </Group>
      <FieldError className="refusal">{refusal}</FieldError>
      <Popover className="suggestions card" maxHeight={320}>
        <ListBox<(typeof options)[number]>
          className="options"
          renderEmptyState={() => <p className="no-options">{whyEmpty}</p>}
        >
          {(option) => (
            <ListBoxItem className="option" textValue={option.label}>
              {option.view}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
