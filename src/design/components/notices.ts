import { ANYWHERE, defineComponent } from "../define-component"
import { choice, text } from "../fields"
import { button } from "./shared-fields"

const notice = { group: "Notices", fits: ANYWHERE } as const

export const AnnouncementBar = defineComponent({
  ...notice,
  label: "Announcement bar",
  description: "One line of news, with an optional link.",
  fields: {
    text: text("Text", "Welcome to our shop"),
    link: button("Link"),
    tone: choice("Colours", ["primary", "inverse", "surface", "default"]),
  },
})

export const FreeShippingPriceNudge = defineComponent({
  ...notice,
  label: "Free shipping progress",
  description: "Tells a shopper with a cart how much more earns free shipping.",
  fields: { variant: choice("Style", ["inline", "popup"]) },
})

export const CartMismatchBanner = defineComponent({
  ...notice,
  label: "Cart transfer notice",
  description: "Appears when a signed-in customer's cart is not yet theirs, and offers to transfer it.",
  fields: {},
})
