import fc from "fast-check"
import { checkDesign } from "../check/check-design"
import { DesignError } from "../design-error"
import { readDesignFile, readDesignText } from "../file/read-design"
import { writeDesign } from "../file/write-design"
import { MAX_BYTES } from "../limits"
import { starterDesign } from "../presets/starter"
import { anyDesign, SEEDED } from "./arbitraries"

const utf16be = (text) => Buffer.from(text, "utf16le").swap16()
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE with a BOM": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE with a BOM": (text) => utf16be(`\uFEFF${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 BE": utf16be,
}

const home = (nodes) => JSON.stringify({ layout: [{ PropsChildren: {} }], pages: { Home: nodes } })
const nested = (depth) => ({ Box: depth > 1 ? { children: [nested(depth - 1)] } : {} })

describe("reading a design", () => {
  it.each(Object.entries(ENCODINGS))("reads %s with CRLF, comments and trailing commas", (_, encode) => {
    const text =
      '// mine\r\n{"layout": [/* none */], "pages": {"Home": [{"Hero": {"config": {"title": "Größe // 🙂",},},},],},}'
    expect(readDesignFile(encode(text)).design).toEqual({
      layout: [],
      pages: { Home: [{ Hero: { config: { title: "Größe // 🙂" } } }] },
    })
  })

  it("gives back exactly what was exported, however the file is saved", () => {
    const saved = fc.tuple(
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.constantFrom("\n", "\r\n", "\r", " // note\n"),
    )
    fc.assert(
      fc.property(anyDesign, saved, (design, [encode, newline]) => {
        const text = writeDesign(design)
          .replace(/([^[{,\n])(\n *[\]}])/g, "$1,$2")
          .replaceAll("\n", newline)
        expect(JSON.stringify(readDesignFile(encode(text)).design)).toBe(JSON.stringify(design))
      }),
      SEEDED,
    )
  })

  it("answers a damaged file with a design or a DesignError, and never crashes", () => {
    const outcomes = new Set()
    fc.assert(
      fc.property(anyDesign, fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 }), (design, at, cut, noise) => {
        const bytes = Buffer.from(writeDesign(design))
        const start = at % bytes.length
        try {
          checkDesign(
            readDesignFile(Buffer.concat([bytes.subarray(0, start), noise, bytes.subarray(start + cut)])).design,
          )
          outcomes.add("read")
        } catch (error) {
          expect(error).toBeInstanceOf(DesignError)
          outcomes.add("refused")
        }
      }),
      SEEDED,
    )
    expect(outcomes.size).toBe(2)
  })

  it("takes a top-level array as the layout", () => {
    expect(readDesignText('[{"PropsChildren": {}}]')).toEqual({
      design: { layout: [{ PropsChildren: {} }], pages: {} },
      notes: [],
    })
  })

  it("gives a file with only pages the starter layout, and says so", () => {
    const { design, notes } = readDesignText('{"pages": {}}')
    expect(design.layout).toEqual(starterDesign.layout)
    expect(notes.map(({ code }) => code)).toEqual(["starter_layout"])
  })

  it.each([
    [
      '{\r\n  "layout": []\r\n  "pages": {}\r\n}',
      "Line 3, column 3: a comma or a closing bracket is missing before this.",
    ],
    ['{\n  "layout": [\n', "Line 3, column 1: a closing ] is missing here."],
    ["{ “layout”: [] }", 'Line 1, column 3: use straight double quotes (") here.'],
    [
      '{"pages": {"Home": [],\n"Home": []}}',
      'Line 2, column 1: "Home" appears twice in this object. Keep one of them.',
    ],
    ['{"layout": [], "id": 12345678901234567890}', "Line 1, column 22: this number is too large to keep exactly."],
    ["```json\n[]\n```", "Line 1, column 1: remove the ``` lines around the JSON."],
    ["  // nothing\n", "The design is empty."],
    ['{"name": "my-package"}', "This is not a design."],
    ['{"layout": {}}', "layout: it must be a list of components in [ ]."],
    [home([{ Hero: {}, Footer: {} }]), "pages.Home[0]: a component is an object with exactly one key"],
    [
      home([{ Hero: { children: [{ Hero: { config: [] } }] } }]),
      'pages.Home[0].children[0] Hero: "config" must be an object',
    ],
  ])("says where %j is wrong", (text, message) => {
    expect(() => readDesignText(text)).toThrow(message)
  })

  it("refuses a legacy code page instead of guessing at its letters", () => {
    expect(() => readDesignFile(Buffer.from('{\n"pages": "Größe"}', "latin1"))).toThrow(/^Line 2, column 13: .*UTF-8/)
  })

  it("takes 2,000 components and 16 levels, and not one more", () => {
    const heroes = (count) => home(Array(count).fill({ Hero: {} }))
    expect(readDesignText(heroes(1999)).design.pages.Home).toHaveLength(1999)
    expect(() => readDesignText(heroes(2000))).toThrow("more than 2,000 components")
    expect(readDesignText(home([nested(16)])).design.pages.Home).toHaveLength(1)
    expect(() => readDesignText(home([nested(17)]))).toThrow(
      "pages.Home[0]: components are nested more than 16 levels deep",
    )
    expect(() => readDesignText("[".repeat(500_000))).toThrow("nested too deeply")
  })

  it("takes exactly 1 MB, also after an export, and not one byte more", () => {
    const ofSize = (size) => `{"layout":[],"pages":{},"x":"${"a".repeat(size - 31)}"}`
    const { design } = readDesignFile(Buffer.from(ofSize(MAX_BYTES)))
    expect(readDesignFile(Buffer.from(writeDesign(design))).design).toEqual(design)
    expect(() => readDesignFile(Buffer.from(ofSize(MAX_BYTES + 1)))).toThrow("larger than 1 MB")
  })
})
