import { choice, group, toggle } from "./fields"

/** Part of the theme, so that every listing draws its products alike. */
export const productCard = group("Product cards", {
  variant: choice("Style", ["raised", "plain", "outlined"]),
  size: choice("Size", ["medium", "small", "large"], "Smaller cards put more in a row."),
  imageShape: choice("Shape of the picture", ["portrait", "square", "landscape"]),
  imageFit: choice("Fit of the picture", ["cover", "contain"], "Contain shows all of it."),
  align: choice("Text", ["spread", "left", "center"], "Spread puts the price opposite the name."),
  badges: toggle("Show Sale and Sold out badges", true),
  subtitle: toggle("Show the subtitle", false),
  sku: toggle("Show the SKU", false),
  stock: toggle("Show availability", false),
  button: toggle("Show an Add to cart button", false),
})
