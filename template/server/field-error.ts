import { builder } from './builder.ts';

export const FieldError = builder.objectRef<{ field: string; message: string }>('FieldError').implement({
  description: 'Why a mutation was refused. A form shows the message beside that field of the input.',
  fields: (t) => ({ field: t.exposeString('field'), message: t.exposeString('message') }),
});
