import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';

export type Tone = 'info' | 'success' | 'warning' | 'error';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleX };

/** Each tone has a shape as well as a colour. */
export function ToneIcon({ tone }: { readonly tone: Tone }): ReactElement {
  const Icon = ICONS[tone];
  const color = `var(--color-${tone === 'info' ? 'accent' : tone})`;
  return <Icon size={14} color={color} role="img" aria-label={tone} />;
}
