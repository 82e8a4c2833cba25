import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    makeOwn: 'A village of your own',
    backToOwn: 'Back to your own village',
    own: 'Your own village',
    toMain: 'To the main village',
    gone: 'This village has gone',
    problems: {
      SANDBOX_GONE:
        'Your village has been cleared away, by the clerk or because it went unused. You can start another.',
      TOO_MANY_SANDBOXES:
        'This server has no room for another village. Ask its host to clear some at /class.',
      TOO_MANY_REQUESTS: 'Too many villages were started from your network. Try again in five minutes.',
    },
    unreachable: 'The server did not answer. Nothing that you typed is lost: check the wifi, and try again.',
  },
  cy: {
    makeOwn: 'Pentref i chi’ch hun',
    backToOwn: 'Yn ôl i’ch pentref eich hun',
    own: 'Eich pentref eich hun',
    toMain: 'I’r prif bentref',
    gone: 'Mae’r pentref wedi mynd',
    problems: {
      SANDBOX_GONE:
        'Mae’ch pentref wedi’i glirio, gan y clerc neu am iddo fod yn segur. Gallwch ddechrau un arall.',
      TOO_MANY_SANDBOXES:
        'Does dim lle i bentref arall ar y gweinydd hwn. Gofynnwch i’w westeiwr glirio rhai yn /class.',
      TOO_MANY_REQUESTS: 'Dechreuwyd gormod o bentrefi o’ch rhwydwaith. Rhowch gynnig arall ymhen pum munud.',
    },
    unreachable:
      'Wnaeth y gweinydd ddim ateb. Mae eich gwaith yn ddiogel: gwiriwch y wifi, a rhowch gynnig arall arni.',
  },
});
