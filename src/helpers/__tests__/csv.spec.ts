import { parse } from "csv-parse/sync"
import { toCsv } from "../csv"

const readBack = (rows) => parse(toCsv(rows), { bom: true })

describe("a CSV file", () => {
  it("keeps quotes, commas, line breaks and any script, and tells Excel that it is UTF-8", () => {
    const row = [
      'Becher „groß“ 12", blau',
      "two\r\nlines\nor three",
      "茶碗 كوب 🍵",
      "3 of MUG",
      "SAL-ORD-2026-00001",
      "Marble 7",
    ]
    expect(readBack([row, row])).toEqual([row, row])
    expect([...Buffer.from(toCsv([["a"]]))]).toEqual([0xef, 0xbb, 0xbf, ...Buffer.from('"a"\r\n')])
  })

  it.each([
    ...['=HYPERLINK("http://example.com")', "+1+1", "-2+3", "@SUM(A1)", " =1", "\t=1", "＝1", "'x"],
    ...["00123", "4006381333931", "1E5", "12-03", "1/2", "10%", "MAR-1", "2 Sept", "TRUE", "#N/A"],
  ])("marks %j as text", (text) => expect(readBack([[text]])).toEqual([[`'${text}`]]))

  it("starts no formula where Excel splits at semicolons", () => {
    expect(readBack([["a;=1+1;b; c"]])).toEqual([["a;'=1+1;b; c"]])
  })

  it("leaves numbers and dates to be read as such", () => {
    expect(toCsv([[-10.124, 0, { date: "2026-03-01" }, null]])).toBe("\uFEFF-10.124,0,2026-03-01,\r\n")
  })
})
