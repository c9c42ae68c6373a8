import { defineComponent } from "../define-component"
import { text, toggle } from "../fields"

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
  fields: { sticky: toggle("Stay on screen when scrolling", true) },
})

export const Footer = defineComponent({
  label: "Footer",
  description: "The shop's name with links to its categories and collections.",
  group: "Structure",
  fits: ["layout"],
  fields: { copyright: text("Copyright line", "", "Empty shows the year and the shop's name.") },
})
