import Ajv from "ajv/dist/2020"
import fc from "fast-check"
import { COMPONENT_KEYS, catalogue, resolveConfig } from "../catalogue"
import { checkDesign } from "../check/check-design"
import { contrastRatio, weakContrasts } from "../contrast"
import { designJsonSchema } from "../json-schema"
import { addressAt, addressOf, nodeId, walkDesign } from "../nodes"
import { presets } from "../presets/presets"
import { referencesOf } from "../references"
import { themeVariables } from "../theme"
import { anyDesign, SEEDED } from "./arbitraries"

const slot = { PropsChildren: {} }
const withHome = (...Home) => ({ layout: [slot], pages: { Home } })
const messages = (problems) => problems.map(({ message }) => message)

describe("checking a design", () => {
  it("names a wrong value by its path", () => {
    expect(checkDesign(withHome({ Hero: {} }, { Hero: {} }, { Hero: { config: { variant: "huge" } } })).errors).toEqual(
      [
        {
          code: "wrong_value",
          path: ["pages", "Home", 2, "Hero", "config", "variant"],
          message: 'pages.Home[2] Hero: "variant" must be default, split or banner.',
        },
      ],
    )
  })

  it("only warns about what it does not know", () => {
    const menu = { HeaderMenu: { config: { links: [{ label: "A", icon: "star" }] } } }
    const { errors, warnings } = checkDesign({
      layout: [{ Header: { children: [menu] } }, slot],
      pages: { home: [], Home: [{ constructor: {} }, { Hero: { config: { classname: "" }, title: "" } }] },
    } as never)
    expect(errors).toEqual([])
    expect(messages(warnings)).toEqual([
      'pages.home: no page has this key. It is kept, and never shown. Did you mean "Home"?',
      'layout[0].children[0] HeaderMenu: "links[0].icon" is not a known setting. It is kept, and has no effect.',
      "pages.Home[0] constructor: this component is unknown. It is kept, and the shop skips it.",
      'pages.Home[1] Hero: "title" is not a known setting. It is kept, and has no effect.',
      'pages.Home[1] Hero: "classname" is not a known setting. It is kept, and has no effect. Did you mean "className"?',
    ])
  })

  it.each([
    [[], [], "layout: PropsChildren is missing."],
    [[slot, slot], [], "layout[1] PropsChildren: the layout already has one."],
    [[slot], [slot], "pages.Home[0] PropsChildren: it belongs in the layout only."],
    [[{ PropsChildren: { hidden: true } }], [], "layout[0] PropsChildren: no page would show here."],
    [[{ Mystery: { children: [slot] } }], [], "layout[0].children[0] PropsChildren: no page would show here."],
  ])("wants one visible PropsChildren in the layout %j with the home page %j", (layout, Home, message) => {
    expect(messages(checkDesign({ layout, pages: { Home } }).errors)).toEqual([expect.stringContaining(message)])
  })

  it("keeps a theme's text out of CSS", () => {
    const theme = {
      colors: { primary: "red;}body{display:none", text: "#123" },
      fonts: { body: "x</style>" },
      radius: "1px;",
    }
    expect(checkDesign({ ...withHome(), theme }).errors.map(({ path }) => path.join("."))).toEqual([
      "theme.colors.primary",
      "theme.fonts.body",
      "theme.radius",
    ])
    expect(themeVariables(theme)).toEqual({ ...themeVariables({}), "--shop-text": "#123" })
  })

  it("draws the right parts of a config that has wrong ones", () => {
    const links = [
      { label: "Bad", href: "javascript:alert(1)" },
      { label: "Good", href: "/store" },
    ]
    expect(resolveConfig("HeaderMenu", { links, className: 7 })).toMatchObject({
      links: [{ label: "Bad", href: "" }, links[1]],
      className: "",
    })
  })

  it("resolves anything to a config that passes the checks", () => {
    fc.assert(
      fc.property(fc.constantFrom(...COMPONENT_KEYS), fc.jsonValue({ maxDepth: 2 }), (key, value) => {
        const config = Object.fromEntries(Object.keys(catalogue[key].config.shape).map((name) => [name, value]))
        expect(catalogue[key].config.safeParse(resolveConfig(key, config)).error).toBeUndefined()
      }),
      SEEDED,
    )
  })

  it("finds every node again from its id and from its path", () => {
    fc.assert(
      fc.property(anyDesign, (design) => {
        for (const { area, indexes, path } of walkDesign(design)) {
          expect(addressOf(nodeId({ area, indexes }))).toEqual({ area, indexes })
          expect(addressAt([...path, "config", "links", 3])).toEqual({ area, indexes })
        }
      }),
      SEEDED,
    )
  })

  it("has a JSON Schema that takes every preset and refuses a wrong value", () => {
    const validate = new Ajv({ keywords: ["x-control"], strict: false }).compile(designJsonSchema())
    expect(presets.filter(({ document }) => !validate(document))).toEqual([])
    expect(validate(withHome({ Hero: { config: { variant: "huge" } } }))).toBe(false)
    expect(validate(withHome({ Hero: {}, Footer: {} }))).toBe(false)
  })

  it("lists what a design refers to, in pickers and in links", () => {
    const links = ["/products/gr%C3%B6%C3%9Fe?x=1", "/pages/about/", "/store", "https://example.com/products/x"]
    const design = withHome(
      { VtFeaturedProducts: { config: { title: "best-seller" } } },
      { HeaderMenu: { config: { links: links.map((href) => ({ href })) } } },
    )
    expect(referencesOf(design).map(({ kind, handle }) => `${kind} ${handle}`)).toEqual([
      "collection best-seller",
      "product größe",
      "page about",
    ])
  })

  it("measures contrast as WCAG does", () => {
    expect(contrastRatio("#000", "#ffffff")).toBeCloseTo(21)
    expect(contrastRatio("#777777", "#fff")).toBeCloseTo(4.48, 2)
    expect(weakContrasts({})).toEqual([])
    expect(weakContrasts({ colors: { primary: "#ffff00" } })).toMatchObject([{ text: "onPrimary", behind: "primary" }])
  })
})
