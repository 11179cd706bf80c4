import * as z from 'zod/mini';

export const ENTRY = z.object({
  kind: z.enum(['file', 'folder']),
  id: z.string(),
  name: z.string(),
});
