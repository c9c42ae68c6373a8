import { colorToken, THEME_COLORS } from "../theme"

/** Tokens that follow the theme. The storefront's build and a design's classes both use them. */
export default {
  theme: {
    extend: {
      colors: Object.fromEntries(THEME_COLORS.map(colorToken).map((token) => [token, `var(--${token})`])),
      fontFamily: { heading: "var(--shop-font-heading)", body: "var(--shop-font-body)" },
      borderRadius: { shop: "var(--shop-radius)" },
      backgroundImage: {
        "custom-gradient":
          "linear-gradient(135deg, color-mix(in oklab, var(--shop-accent) 18%, var(--shop-background)), var(--shop-surface) 50%, color-mix(in oklab, #fb923c 24%, var(--shop-background)))",
      },
    },
  },
}
