/** A `date` is written as it is, for the spreadsheet to read as one. */
export type Cell = string | number | { date: string } | null

const MONTH =
  "(?:(?:jan|feb)(?:r?uary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sept?|oct|nov|dec)(?:[eo]m?ber)?)"

/** What a spreadsheet would run, or turn into a number, a date or a truth value, even between quotes. */
const NOT_READ_AS_TEXT = [
  /^\s*[=+\-@＝＋－＠]|^[\t\r\n']/,
  /^(?=.*\d)[\s\d.,:/%()$€£¥e+-]+(?:[ap]m)?$/i,
  new RegExp(`^(?=.*\\d)[\\s\\d./-]*${MONTH}[\\s\\d.,/-]*$`, "i"),
  /^(?:true|false|#[a-z/0]+[!?]?)$/i,
]

function toField(cell: Cell): string {
  if (typeof cell !== "string") return typeof cell === "number" ? String(cell) : (cell?.date ?? "")
  const marked = NOT_READ_AS_TEXT.some((pattern) => pattern.test(cell)) ? `'${cell}` : cell
  // Where Excel splits lines at semicolons, what follows one begins a cell.
  return `"${marked.replace(/;(?=\s*[=+\-@])/g, ";'").replaceAll('"', '""')}"`
}

/** RFC 4180, with an apostrophe before text that would not stay text, and the mark by which Excel knows UTF-8. */
export function toCsv(rows: Cell[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toField).join(",")}\r\n`).join("")}`
}
