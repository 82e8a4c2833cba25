import { updateVillage } from '../../village/mutations/settings.ts';
import { defineMutation } from './define-mutation.ts';

defineMutation('updateVillage', {
  description: 'Changes what is recorded of the village as a whole. Read the result from `viewer`.',
  input: (t) => ({
    presentYear: t.int({ description: 'The year that the village calls now. Null means today.' }),
  }),
  resolve: (context, input) => updateVillage(context, input),
  payload: {},
});
