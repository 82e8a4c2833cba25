import { useMessages } from '../language/language.ts';
import { messages } from './messages.ts';

export function Loading() {
  return (
    <p className="loading belated" role="status">
      {useMessages(messages).loading}
    </p>
  );
}
