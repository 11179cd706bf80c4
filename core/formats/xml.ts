/**
 * Text that stays text in an XML element or attribute. XML can hold no control character but tabs
 * and line ends, so the others become the replacement character.
 */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (letter) =>
    '&<>"\t\n\r'.includes(letter) ? `&#${letter.charCodeAt(0)};` : '\ufffd',
  );
}
