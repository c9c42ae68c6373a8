import fc from "fast-check"
import { compileClasses } from "../classes/compile-classes"
import { designClasses } from "../classes/design-classes"
import { isSafeClass, isSafeImageUrl, isSafeLink } from "../safe-values"
import { SEEDED } from "./arbitraries"

const compile = (className) => compileClasses({ layout: [{ Hero: { config: { className } } }], pages: {} }, __filename)
const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""))

describe("links", () => {
  it.each([
    "",
    "/store?q=a:b",
    "#faq",
    "about",
    "https://example.com/a",
    "HTTP://example.com",
    "mailto:shop@example.com",
    "tel:+1 555 0100",
  ])("allows %j", (link) => expect(isSafeLink(link)).toBe(true))

  it.each([
    "javascript:alert(1)",
    " JavaScript:x",
    "java\nscript:x",
    "data:text/html,x",
    "//example.com",
    "/\\example.com",
    "/\t/example.com",
    "https:x",
  ])("refuses %j", (link) => expect(isSafeLink(link)).toBe(false))

  it("takes no mail address for an image", () => expect(isSafeImageUrl("mailto:shop@example.com")).toBe(false))

  it("allows only what a browser reads as http(s), mailto, tel or this shop", () => {
    const pieces = [
      "javascript",
      "data",
      "https",
      "tel",
      ":",
      "/",
      "\\",
      "\t",
      "\n",
      " ",
      "\0",
      "?",
      "#",
      "example.com",
    ]
    fc.assert(
      fc.property(joined(pieces, 5), (link) => {
        const url = isSafeLink(link) && URL.parse(link, "https://shop.test/")
        if (url && !/^(https:\/\/|tel:)/.test(link)) expect(url.origin).toBe("https://shop.test")
      }),
      { ...SEEDED, numRuns: 5000 },
    )
  })
})

describe("a design's classes", () => {
  it("compiles arbitrary values, variants, theme colours and the gradient", async () => {
    const css = await compile("bg-[#123456] md:py-24 text-shop-primary bg-custom-gradient [&_a]:underline")
    expect(css).toMatch(/\.ds\\:bg-\\\[\\#123456\\\] \{\s+background-color: #123456/)
    expect(css).toMatch(/@media \(width >= 48rem\) \{\s+\.ds\\:md\\:py-24/)
    expect(css).toContain("color: var(--shop-primary)")
    expect(css).toContain("linear-gradient(135deg")
    expect(css).toContain("text-decoration-line: underline")
    expect(designClasses(" p-4  bg-[url(x)] ")).toBe("p-4 ds:p-4")
  })

  it("keeps one design's classes out of the next", async () => {
    await compile("bg-[#123456]")
    expect(await compile("p-4")).not.toContain("#123456")
  })

  it.each([
    "bg-[red;}body{color:red]",
    "content-['</style>']",
    "bg-[url(//example.com)]",
    "bg-[image-set('x')]",
    "[@import_'x']:flex",
    "w-[calc(1px]",
    "content-['a]",
    "w-[1px/*]",
    'a"onload="x',
    "bg-[u\\72l(x)]",
  ])("refuses %s", (name) => expect(isSafeClass(name)).toBe(false))

  it("never lets a class escape its rule, or spoil the others", async () => {
    const value = joined(
      [
        "red",
        "'",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ";",
        "<",
        "/*",
        "_",
        "&",
        "@",
        ",",
        "theme(",
        "--spacing(",
        "--alpha(",
        "--theme(",
        "url(",
      ],
      5,
    )
    const name = fc
      .tuple(fc.constantFrom("bg-[$]", "content-[$]", "[color:$]", "[$]:flex", "w-($)"), value)
      .map(([form, inner]) => form.replace("$", () => inner))
    const css = await compile(`${fc.sample(name, { ...SEEDED, numRuns: 3000 }).join(" ")} z-[987]`)
    const code = css.replace(/\\./g, "").replace(/'[^'\n]*'/g, "")
    expect(css).not.toMatch(/<|url\(|@import/)
    expect(code).not.toContain("'")
    expect(code.split("{").length).toBe(code.split("}").length)
    expect(css).toContain("z-index: 987")
  })
})
