import { compile } from "html-to-text"

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"]
const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 }

const convert = compile({
  wordwrap: false,
  selectors: [
    { selector: "a", options: { ignoreHref: true } },
    { selector: "img", format: "skip" },
    { selector: "script", format: "skip" },
    { selector: "style", format: "skip" },
    { selector: "ul", options: { itemPrefix: "• " } },
    { selector: "tr", format: "block", options: LINE },
    ...["td", "th"].map((selector) => ({ selector, format: "inlineSurround", options: { prefix: "", suffix: " " } })),
    ...HEADINGS.map((selector) => ({ selector, options: { uppercase: false } })),
  ],
})

const TAG = /<\/?[a-z][a-z0-9]*(\s[^<>]*)?\/?>/i
// ERPNext's editor writes a bulleted list as <ol> with marked items.
const EDITOR_BULLETS = /<ol>((?:\s*<li data-list="bullet")[\s\S]*?)<\/ol>/g

/** Readable text that keeps its paragraphs, lines and lists. */
export function htmlToText(html: string | null | undefined): string {
  if (!html) return ""
  if (!/[<&]/.test(html)) return html.trim()
  const markup = TAG.test(html)
    ? html.replace(EDITOR_BULLETS, "<ul>$1</ul>")
    : html.replaceAll("<", "&lt;").replace(/\r?\n/g, "<br>")
  return convert(markup)
    .replaceAll("\u00a0", " ")
    .replace(/ +$/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim()
}
