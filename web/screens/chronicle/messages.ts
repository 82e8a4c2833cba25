import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    title: 'Chronicle',
    lead: (number: number) => `${count(number, 'entry', 'entries')}, newest first`,
    nothing: 'All is quiet. Every move, wedding and birth from now on will be written here.',
  },
  cy: {
    title: 'Cronicl',
    lead: (number) => `${count(number, 'cofnod')}, y diweddaraf yn gyntaf`,
    nothing: 'Mae pobman yn dawel. Caiff pob symud, priodas a genedigaeth o hyn ymlaen eu cofnodi yma.',
  },
});
