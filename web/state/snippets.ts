// The HTML that a lecturer pastes into a course page.

const escaped = (text: string) =>
  text.replace(
    /[&<>"\n\r]/g,
    (sign) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[sign] ?? `&#${sign.charCodeAt(0)};`,
  );

export interface Frame {
  /** A link with an embedding. */
  embedded: string;
  /** In pixels. A host that does not resize frames keeps it even where the height is automatic. */
  height: number;
  /** The same link without the embedding, and its text. It stays useful where an editor strips the frame. */
  link: string;
  linkText: string;
}

export function frameSnippet({ embedded, height, link, linkText }: Frame): string {
  return `<iframe src="${escaped(embedded)}" title="Derivo" width="100%" height="${height}" style="border: 0" allow="clipboard-write"></iframe>
<p><a href="${escaped(link)}" target="_blank" rel="noopener">${escaped(linkText)}</a></p>`;
}

/** An attribute that is true stands alone, and one that is false or empty is left out. */
export function elementSnippet(script: string, attributes: Record<string, string | boolean>): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escaped(`${value}`)}"`));
  return `<script src="${escaped(script)}" defer></script>
<derivo-playground${written.join("")}></derivo-playground>`;
}
