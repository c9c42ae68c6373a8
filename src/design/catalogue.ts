import type { z } from "zod"
import * as content from "./components/content"
import * as feedback from "./components/feedback"
import * as headerParts from "./components/header-parts"
import * as notices from "./components/notices"
import * as products from "./components/products"
import * as structure from "./components/structure"
import type { ComponentDefinition } from "./define-component"
import { resolveValue } from "./resolve-value"

/** Every component by its key, which is the name of its export. */
export const catalogue = {
  ...structure,
  ...headerParts,
  ...content,
  ...feedback,
  ...products,
  ...notices,
} satisfies Record<string, ComponentDefinition>

export type ComponentKey = keyof typeof catalogue
export type ComponentConfig<Key extends ComponentKey> = z.output<(typeof catalogue)[Key]["config"]>

export const COMPONENT_KEYS = Object.keys(catalogue) as ComponentKey[]

export function isComponentKey(key: string): key is ComponentKey {
  return Object.hasOwn(catalogue, key)
}

export function definitionOf(key: string): ComponentDefinition | undefined {
  return isComponentKey(key) ? catalogue[key] : undefined
}

/** The config that the storefront draws and the editor shows: complete, and free of wrong or unknown values. */
export function resolveConfig<Key extends ComponentKey>(key: Key, config: unknown): ComponentConfig<Key> {
  return resolveValue(catalogue[key].config, config) as ComponentConfig<Key>
}
