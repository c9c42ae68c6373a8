import type { Theme } from "../../design/theme"
import type { LetterItem, LetterRow, LetterSection } from "../../modules/mail/types"
import { type Markup, markup, table, withLineBreaks } from "./markup"

function itemHtml({ colors, radius }: Theme, { title, detail, amount, image }: LetterItem, hasImages: boolean): Markup {
  const picture =
    image && markup`<img src="${image}" alt="" width="56" style="display:block;border-radius:${Math.min(radius, 8)}px">`
  return markup`<tr>
    ${hasImages && markup`<td width="56" style="padding:6px 12px 6px 0">${picture}</td>`}
    <td style="padding:6px 0"><bdi>${title}</bdi>
      ${detail && markup`<br><span style="font-size:14px;color:${colors.muted}">${detail}</span>`}</td>
    <td align="right" style="padding:6px 0 6px 12px;white-space:nowrap">${amount}</td>
  </tr>`
}

function rowHtml({ colors }: Theme, { label, value, strong }: LetterRow): Markup {
  const style = strong ? "padding:6px 0;font-size:18px;font-weight:600" : `padding:2px 0;color:${colors.muted}`
  return markup`<tr><td style="${style}">${label}</td>
    <td align="right" style="${style};padding-left:12px;white-space:nowrap">${value}</td></tr>`
}

export function sectionHtml(theme: Theme, { title, items = [], rows = [], lines = [], link }: LetterSection): Markup {
  const { colors } = theme
  const hasImages = items.some(({ image }) => image)
  return markup`<div style="margin-top:24px;padding-top:20px;border-top:1px solid ${colors.border}">
    ${title && markup`<h2 style="margin:0 0 8px;font-size:16px">${title}</h2>`}
    ${items.length > 0 && table(items.map((item) => itemHtml(theme, item, hasImages)))}
    ${rows.length > 0 && table(rows.map((row) => rowHtml(theme, row)))}
    ${lines.map((line) => markup`<div>${withLineBreaks(line)}</div>`)}
    ${link && markup`<div style="margin-top:4px"><a href="${link.url}" style="color:${colors.accent}">${link.label}</a></div>`}
  </div>`
}
