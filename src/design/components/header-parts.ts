import { defineComponent } from "../define-component"
import { image, link, list, text } from "../fields"

const headerPart = { group: "Header", fits: ["header"] } as const

export const VtBrand = defineComponent({
  ...headerPart,
  label: "Brand",
  description: "The shop's name or logo, linked to the home page.",
  fields: { name: text("Name", "", "Empty shows the shop's name."), logo: image("Logo") },
})

export const HeaderMenu = defineComponent({
  ...headerPart,
  label: "Menu",
  description: "Links to the shop's pages.",
  fields: {
    links: list(
      "Links",
      { label: text("Label"), href: link("Link") },
      {
        fallback: [
          { label: "Home", href: "/" },
          { label: "Store", href: "/store" },
        ],
      },
    ),
  },
})

export const HeaderSearch = defineComponent({
  ...headerPart,
  label: "Search",
  description: "Searches the shop's products.",
  fields: {},
})

export const HeaderAccount = defineComponent({
  ...headerPart,
  label: "Account",
  description: "A link to the customer's account.",
  fields: {},
})

export const HeaderCart = defineComponent({
  ...headerPart,
  label: "Cart",
  description: "A link to the cart, with its number of items.",
  fields: {},
})

export const HeaderCountry = defineComponent({
  ...headerPart,
  label: "Country",
  description: "Lets the shopper choose a country, and with it the currency.",
  fields: {},
})
