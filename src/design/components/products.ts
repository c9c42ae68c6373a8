import { ANYWHERE, defineComponent } from "../define-component"
import { category, choice, collection, image, list, product, text, whole } from "../fields"
import { heading, tone } from "./shared-fields"

export const VtFeaturedProducts = defineComponent({
  label: "Featured products",
  description: "A row of products: from a collection, the newest, or picked one by one.",
  group: "Products",
  fits: ANYWHERE,
  fields: {
    source: choice("Products from", ["collection", "newest", "picked"]),
    title: collection("Collection", "", "A collection's handle or title. Empty shows a row for each collection."),
    products: list("Picked products", { product: product("Product") }, { max: 20 }),
    heading: text("Heading", "", "Empty shows the collection's title."),
    limit: whole("Products in a row", { min: 1, max: 24, fallback: 4 }),
    rows: whole("Most rows", { min: 1, max: 12, fallback: 6 }, "When there is a row for each collection."),
    variant: choice("Style", ["grid", "carousel"]),
    linkLabel: text("Link to all", "View all", "Empty hides the link."),
    tone,
  },
})

export const VtCategoryHighlight = defineComponent({
  label: "Category highlight",
  description: "Categories as tiles: an even grid, or one featured beside the others.",
  group: "Products",
  fits: ANYWHERE,
  fields: {
    heading,
    variant: choice("Style", ["grid", "feature"]),
    items: list(
      "Categories",
      {
        category: category("Category"),
        label: text("Label", "", "Empty shows the category's name."),
        image: image("Image", "", "Empty shows one of its products."),
      },
      { max: 12 },
      "Empty shows the top categories.",
    ),
    limit: whole("Most categories", { min: 1, max: 12, fallback: 4 }, "When none are chosen."),
    imageShape: choice("Shape of the tiles", ["square", "portrait", "landscape", "circle", "thumbnail"], "In a grid."),
    tone,
  },
})
