export type Letter = { subject: string; paragraphs: string[]; action?: { label: string; url: string }; note?: string }

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Lays a letter out as text and as HTML. Everything given is text: none of it can add markup. */
export function compose(shop: string, letter: Letter): { subject: string; text: string; html: string } {
  const { subject, paragraphs, action, note } = letter
  const button =
    action &&
    `<p style="margin:24px 0"><a href="${escapeHtml(action.url)}" style="display:inline-block;padding:12px 20px;` +
      `border-radius:6px;background:#18181b;color:#fff;text-decoration:none">${escapeHtml(action.label)}</a></p>`
  const body = [
    `<h1 style="font-size:20px">${escapeHtml(shop)}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`),
    button,
    note && `<p style="color:#52525b;font-size:14px">${escapeHtml(note)}</p>`,
  ]
  return {
    subject: subject.replace(/\s+/g, " "),
    text: [...paragraphs, action && `${action.label}:\n${action.url}`, note, shop].filter(Boolean).join("\n\n"),
    html:
      `<!doctype html><html lang="en"><body style="font:16px/1.5 system-ui,sans-serif;color:#18181b">` +
      `<div style="max-width:520px;margin:0 auto;padding:24px">${body.filter(Boolean).join("")}</div></body></html>`,
  }
}
