import { FONT_STACKS } from "../../design/theme"
import type { Letter, LetterLink } from "../../modules/mail/types"
import type { Brand } from "../brand"
import { type Markup, markup, table, withLineBreaks } from "./markup"
import { sectionHtml } from "./section"

// The name stands in for a logo that the reader's program does not show.
function header({ name, url, logo, theme }: Brand): Markup {
  const picture =
    logo &&
    markup`<img src="${logo.url}" alt="${logo.withName ? "" : name}" height="${logo.height}"
      style="max-width:100%;object-fit:contain;border:0;vertical-align:middle">`
  return markup`<a href="${url}" style="font-family:${FONT_STACKS[theme.fonts.heading]};font-size:20px;font-weight:600;
    color:${theme.colors.text};text-decoration:none">${picture} ${(!logo || logo.withName) && name}</a>`
}

function button({ theme: { colors, radius } }: Brand, { label, url }: LetterLink): Markup {
  return markup`<table role="presentation" cellpadding="0" cellspacing="0" style="margin:24px 0 0"><tr>
    <td style="mso-padding-alt:12px 24px;border-radius:${radius}px;background:${colors.primary}">
      <a href="${url}" style="display:block;padding:12px 24px;font-weight:600;color:${colors.onPrimary};
        text-decoration:none">${label}</a>
    </td></tr></table>`
}

export function letterHtml(brand: Brand, letter: Letter): string {
  const { subject, heading = subject, paragraphs, action, sections = [], note } = letter
  const { colors, fonts, radius } = brand.theme
  const card = markup`<div style="padding:28px 24px;border:1px solid ${colors.border};
    border-radius:${Math.min(radius, 16)}px;background:${colors.background}">
    ${header(brand)}
    <h1 style="margin:28px 0 0;font-family:${FONT_STACKS[fonts.heading]};font-size:24px;line-height:1.25">${heading}</h1>
    ${paragraphs.map((paragraph) => markup`<p style="margin:12px 0 0">${withLineBreaks(paragraph)}</p>`)}
    ${action && button(brand, action)}
    ${sections.map((section) => sectionHtml(brand.theme, section))}
    ${note && markup`<p style="margin:24px 0 0;font-size:14px;color:${colors.muted}">${note}</p>`}
  </div>`
  const page = markup`<tr><td align="center" style="padding:16px 8px">
    <div role="main" style="max-width:600px;text-align:left;font-family:${FONT_STACKS[fonts.body]};font-size:16px;line-height:1.5;
      color:${colors.text};word-break:break-word">${card}
      <p style="text-align:center;font-size:14px"><a href="${brand.url}" style="color:${colors.muted}">${brand.name}</a></p>
    </div></td></tr>`
  return markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1"><title>${subject}</title></head>
    <body style="margin:0;background:${colors.surface}">${table(page, `background:${colors.surface}`)}</body></html>`
    .source
}
