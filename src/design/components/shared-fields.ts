import type { z } from "zod"
import { choice, group, image, link, text } from "../fields"

export const TONES = ["default", "surface", "primary", "inverse"] as const
export type Tone = (typeof TONES)[number]

export const ARTWORKS = ["shapes", "arches", "drape", "shelves", "orchard", "hills"] as const
export type Artwork = (typeof ARTWORKS)[number]

export const tone = choice("Colours", TONES, "The page's colours, its panel colour, its button colour, or reversed.")
export const heading = text("Heading")
export const eyebrow = text("Small heading", "", "A short line above the heading.")

export const picture = {
  image: image("Image"),
  imageAlt: text("Image description", "", "Read out to people who cannot see the image."),
  artwork: choice(
    "Artwork",
    ARTWORKS,
    "Drawn in the theme's colours until an image is chosen. A hero in the default style has none.",
  ),
}

export const linkFields = { label: text("Label"), href: link("Link") }

export function button(title: string, label = "", href = ""): z.ZodPrefault<z.ZodObject<typeof linkFields>> {
  return group(title, { label: text("Label", label, "Empty hides the button."), href: link("Link", href) })
}
