import { defineMessages } from '../../shared/language/language.ts';

export const messages = defineMessages({
  en: {
    makeOwn: 'A village of your own',
    backToOwn: 'Back to your own village',
    own: 'Your own village',
    toMain: 'To the main village',
    gone: 'This village has gone',
    troubles: {
      SANDBOX_GONE: 'Your village went unused for a while, and has been cleared away. You can start another.',
      TOO_MANY_SANDBOXES:
        'This server has no room for another village. Ask its host to raise --max-sandboxes.',
      UNREACHABLE: 'The server did not answer. Try again.',
    },
  },
  cy: {
    makeOwn: 'Pentref i chi’ch hun',
    backToOwn: 'Yn ôl i’ch pentref eich hun',
    own: 'Eich pentref eich hun',
    toMain: 'I’r prif bentref',
    gone: 'Mae’r pentref wedi mynd',
    troubles: {
      SANDBOX_GONE: 'Bu’ch pentref yn segur am sbel, ac mae wedi’i glirio. Gallwch ddechrau un arall.',
      TOO_MANY_SANDBOXES:
        'Does dim lle i bentref arall ar y gweinydd hwn. Gofynnwch i’w westeiwr godi --max-sandboxes.',
      UNREACHABLE: 'Atebodd y gweinydd ddim. Rhowch gynnig arall.',
    },
  },
});
