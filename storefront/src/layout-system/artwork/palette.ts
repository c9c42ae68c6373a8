const BASE = {
  primary: "var(--page-primary)",
  accent: "var(--page-accent)",
  paper: "var(--page-background)",
  surface: "var(--page-surface)",
  ink: "var(--page-text)",
}

/** A theme colour, thinned with another. The page's own colours are used, whatever tone surrounds the artwork. */
export function tint(color: keyof typeof BASE, percent = 100, ground: keyof typeof BASE = "paper"): string {
  return `color-mix(in srgb, ${BASE[color]} ${percent}%, ${BASE[ground]})`
}
