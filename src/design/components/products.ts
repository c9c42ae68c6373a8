import { ANYWHERE, defineComponent } from "../define-component"
import { collection, whole } from "../fields"

export const VtFeaturedProducts = defineComponent({
  label: "Featured products",
  description: "A row of products from a collection.",
  group: "Products",
  fits: ANYWHERE,
  fields: {
    title: collection("Collection", "", "A collection's handle or title. Empty shows a row for each collection."),
    limit: whole("Products in a row", { min: 1, max: 24, fallback: 4 }),
  },
})
