/** How a run's figures are written. Costs are not here: `formatCost` writes them exactly. */

/** Narrow and unbreakable: it groups digits in every language, and is never a decimal mark. */
const THIN_SPACE = '\u202f';

/** A number's text, cut where its whole part has thousands. The pieces join back into it. */
export function digitGroups(text: string): string[] {
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  const groups = text.slice(0, point).split(/(?<=\d)(?=(?:\d{3})+$)/);
  groups[groups.length - 1] += text.slice(point);
  return groups;
}

export function formatCount(count: number): string {
  return digitGroups(count.toFixed(0)).join(THIN_SPACE);
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Only a closed gap reads as 0 %. */
export function formatGap(fraction: number): string {
  const percent = 100 * fraction;
  if (percent === 0) return '0 %';
  if (percent < 0.01) return '< 0.01 %';
  return `${percent.toFixed(percent < 1 ? 2 : 1)} %`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 1) return `${seconds.toFixed(3)} s`;
  if (seconds < 60) return `${seconds.toFixed(2)} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${twoDigits(seconds % 60)} s`;
  return `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}
