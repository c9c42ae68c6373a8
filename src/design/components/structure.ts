import { ANYWHERE, defineComponent } from "../define-component"
import { choice, list, longText, text, toggle, whole } from "../fields"
import { heading, linkFields, tone } from "./shared-fields"

export const PropsChildren = defineComponent({
  label: "Page content",
  description: "Where each page appears. The layout has exactly one.",
  group: "Structure",
  fits: ["layout"],
  fields: {},
})

export const Header = defineComponent({
  label: "Header",
  description: "The bar at the top. Without children it shows the menu, the shop's name, search, account and cart.",
  group: "Structure",
  fits: ["layout"],
  holds: "header",
  defaultChildren: [
    { HeaderMenu: {} },
    { VtBrand: {} },
    { HeaderSearch: {} },
    { HeaderAccount: {} },
    { HeaderCart: {} },
  ],
  fields: {
    variant: choice(
      "Style",
      ["centered", "inline", "stacked"],
      "The name in the middle, the name and links in one row, or a search field with links below.",
    ),
    sticky: toggle("Stay on screen when scrolling", true),
    tone,
  },
})

export const Footer = defineComponent({
  label: "Footer",
  description: "The shop's name with columns of links.",
  group: "Structure",
  fits: ["layout"],
  fields: {
    name: text("Name", "", "Empty shows the shop's name."),
    text: longText("Text", "", "A few words under the name."),
    categories: toggle("List categories", true),
    collections: toggle("List collections", true),
    pages: toggle("List content pages", true),
    columns: list(
      "More columns",
      { title: text("Heading"), links: list("Links", linkFields, { max: 12 }) },
      { max: 4 },
    ),
    copyright: text("Copyright line", "", "Empty shows the year and the shop's name."),
    tone,
  },
})

export const Section = defineComponent({
  label: "Section",
  description: "Stacks components under one heading and on one background.",
  group: "Structure",
  fits: ANYWHERE,
  holds: "container",
  fields: {
    heading,
    width: choice("Width", ["page", "narrow", "full"]),
    spacing: choice("Spacing", ["medium", "small", "large", "none"]),
    tone,
  },
})

export const Columns = defineComponent({
  label: "Columns",
  description: "Puts components side by side, one in each column, and stacks them on phones.",
  group: "Structure",
  fits: ANYWHERE,
  holds: "container",
  fields: {
    count: whole("Columns", { min: 2, max: 4, fallback: 2 }),
    widths: choice("Widths", ["equal", "wide-first", "wide-last"]),
    align: choice("Alignment", ["stretch", "top", "middle"]),
    tone,
  },
})
