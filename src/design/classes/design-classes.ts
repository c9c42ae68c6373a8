import { isSafeClass, splitClasses } from "../safe-values"

/**
 * A design's classes are compiled apart from the storefront's, under this prefix. Without it, a design's `py-8`,
 * loaded later, would override `md:py-24` on every built-in element that has both.
 */
export const CLASS_PREFIX = "ds"

export function prefixedClasses(className: string): string[] {
  return splitClasses(className)
    .filter(isSafeClass)
    .map((name) => `${CLASS_PREFIX}:${name}`)
}

/** What to put on an element for a config's `className`: the classes as written, then their compiled twins. */
export function designClasses(className: string): string {
  return [...splitClasses(className).filter(isSafeClass), ...prefixedClasses(className)].join(" ")
}
