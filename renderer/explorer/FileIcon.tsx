import { Braces, File, Hash } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatOf } from '../../core/formats/formats';

const LOOKS = {
  cfn: { Icon: Braces, color: 'var(--color-series-3)' },
  wcsp: { Icon: Hash, color: 'var(--color-series-1)' },
  other: { Icon: File, color: 'var(--color-text-faint)' },
};

export function FileIcon({ name }: { readonly name: string }): ReactElement {
  const { Icon, color } = LOOKS[formatOf(name) ?? 'other'];
  return <Icon size={14} color={color} aria-hidden />;
}
