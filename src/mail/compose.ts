import type { Letter, LetterLink, LetterSection } from "../modules/mail/types"
import type { Brand } from "./brand"
import { letterHtml } from "./html/letter"

export type MailContent = { subject: string; text: string; html: string }

const linkText = (link?: LetterLink): string | undefined => link && `${link.label}:\n${link.url}`

function sectionText({ title, items = [], rows = [], lines = [], link }: LetterSection): string {
  return [
    title,
    ...items.map(
      ({ title, detail, amount }) => `- ${title}${detail ? ` (${detail})` : ""}${amount ? `: ${amount}` : ""}`,
    ),
    ...rows.map(({ label, value }) => `${label}: ${value}`),
    ...lines,
    linkText(link),
  ]
    .filter(Boolean)
    .join("\n")
}

/** Lays a letter out as text and as HTML. */
export function compose(brand: Brand, letter: Letter): MailContent {
  const { subject, heading, paragraphs, action, sections = [], note } = letter
  const text = [heading, ...paragraphs, linkText(action), ...sections.map(sectionText), note, brand.name]
  return {
    subject: `${brand.name}: ${subject}`.replace(/\s+/g, " "),
    text: text.filter(Boolean).join("\n\n"),
    html: letterHtml(brand, letter),
  }
}
