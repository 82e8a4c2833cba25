import {
  TextField as AriaTextField,
  FieldError,
  Input,
  Label,
  Text,
  TextArea,
  type TextFieldProps,
} from 'react-aria-components';
import { useRefusal } from './refusals.ts';

interface Props extends TextFieldProps {
  /** The mutation's input field, whose refusals are shown here. */
  name: string;
  label: string;
  hint?: string;
  isMultiline?: boolean;
}

export function TextField({ label, hint, isMultiline, ...props }: Props) {
  const refusal = useRefusal(props.name);
  return (
    <AriaTextField
      {...props}
      className={isMultiline ? 'field multiline' : 'field'}
      data-field={props.name}
      autoComplete="off"
      validationBehavior="aria"
      isInvalid={refusal !== ''}
    >
      <Label>{label}</Label>
      {isMultiline ? <TextArea className="input" rows={3} /> : <Input className="input" />}
      {hint && <Text slot="description">{hint}</Text>}
      <FieldError className="refusal">{refusal}</FieldError>
    </AriaTextField>
  );
}
