export const SHAPES = { portrait: "aspect-4/5", square: "aspect-square", landscape: "aspect-4/3" }
