import { parse } from 'yaml';
import { z } from 'zod';

export function fromYaml<Shape>(text: string, shape: z.ZodType<Shape>): Shape {
  const { success, data, error } = shape.safeParse(parse(text));
  if (!success)
    throw new Error(`In the block that starts “${text.split('\n')[0]}”:\n${z.prettifyError(error)}`);
  return data;
}
