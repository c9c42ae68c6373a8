import type { Theme } from "@design/theme"
import dmSans from "@fontsource-variable/dm-sans/files/dm-sans-latin-wght-normal.woff2?address"
import fraunces from "@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2?address"
import plexSans from "@fontsource-variable/ibm-plex-sans/files/ibm-plex-sans-latin-wght-normal.woff2?address"
import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?address"
import playfair from "@fontsource-variable/playfair-display/files/playfair-display-latin-wght-normal.woff2?address"
import { preload } from "react-dom"

const LATIN_FILES: Record<Theme["fonts"]["body"], string | null> = {
  inter,
  "dm-sans": dmSans,
  "ibm-plex-sans": plexSans,
  "playfair-display": playfair,
  fraunces,
  system: null,
  serif: null,
}

/** A font that comes with the stylesheet spares the browser laying the page out twice. */
export function preloadFonts({ fonts }: Theme): void {
  for (const file of [LATIN_FILES[fonts.body], LATIN_FILES[fonts.heading]])
    if (file) preload(file, { as: "font", type: "font/woff2", crossOrigin: "" })
}
