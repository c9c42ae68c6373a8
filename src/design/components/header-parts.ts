import { defineComponent } from "../define-component"
import { choice, image, list, text, toggle, whole } from "../fields"
import { linkFields } from "./shared-fields"

const headerPart = { group: "Header", fits: ["header"] } as const

const position = choice("Position", ["auto", "left", "center", "right", "below"], "Auto follows the header's style.")
const display = choice("Show as", ["text", "icon"], "Phones always show the icon.")

export const VtBrand = defineComponent({
  ...headerPart,
  label: "Brand",
  description: "The shop's name or logo, linked to the home page.",
  fields: {
    name: text("Name", "", "Empty shows the shop's name."),
    lettering: choice("Lettering", ["capitals", "heading", "bold"]),
    logo: image("Logo"),
    logoHeight: whole("Logo height", { min: 16, max: 96, fallback: 32 }, "In pixels."),
    nameBesideLogo: toggle("Show the name beside the logo", false),
    position,
  },
})

export const HeaderMenu = defineComponent({
  ...headerPart,
  label: "Menu",
  description: "Links to the shop's pages and categories.",
  fields: {
    variant: choice(
      "Style",
      ["auto", "drawer", "links"],
      "Auto follows the header's style. Phones always get the drawer.",
    ),
    links: list("Links", linkFields, {
      fallback: [
        { label: "Home", href: "/" },
        { label: "Store", href: "/store" },
      ],
    }),
    categories: choice("Categories", ["listed", "dropdown", "none"], "Each as a link of its own, or all under one."),
    position,
  },
})

export const HeaderSearch = defineComponent({
  ...headerPart,
  label: "Search",
  description: "Searches the shop's products.",
  fields: {
    display: choice("Show as", ["auto", "text", "icon", "field"], "Phones always show the icon."),
    placeholder: text("Hint in the field", "Search products"),
    position,
  },
})

export const HeaderAccount = defineComponent({
  ...headerPart,
  label: "Account",
  description: "A link to the customer's account.",
  fields: { label: text("Label", "Account"), display, position },
})

export const HeaderCart = defineComponent({
  ...headerPart,
  label: "Cart",
  description: "A link to the cart, with its number of items.",
  fields: { label: text("Label", "Cart"), display, position },
})

export const HeaderCountry = defineComponent({
  ...headerPart,
  label: "Country",
  description: "Lets the shopper choose a country, and with it the currency. Phones have it in the menu's drawer.",
  fields: { position },
})
