import { caching } from "./storefront/caching"
import { cart } from "./storefront/cart"
import { catalogue } from "./storefront/catalogue"
import { checkout } from "./storefront/checkout"
import { components } from "./storefront/components"
import { designFile } from "./storefront/design-file"
import { emptyStore } from "./storefront/empty-store"
import { failures } from "./storefront/failures"
import { finding } from "./storefront/finding"
import { layoutSystem } from "./storefront/layout-system"
import { navigation } from "./storefront/navigation"
import { orderPage } from "./storefront/order-page"
import { pictures } from "./storefront/pictures"
import { presetLooks } from "./storefront/presets"
import { preview } from "./storefront/preview"
import { searchEngines } from "./storefront/search-engines"
import { taxes } from "./storefront/taxes"
import { openWorld } from "./storefront/world"

describe("the storefront", () => {
  const world = openWorld("sample")

  describe("presets", () => presetLooks(world))
  describe("layout system", () => layoutSystem(world))
  describe("components", () => components(world))
  describe("navigation", () => navigation(world))
  describe("search and filters", () => finding(world))
  describe("preview", () => preview(world))
  describe("with DESIGN_FILE", () => designFile(world))
  describe("when the backend fails", () => failures(world))
  describe("catalogue", () => catalogue(world))
  describe("the cache", () => caching(world))
  describe("pictures", () => pictures(world))
  describe("for search engines", () => searchEngines(world))
  describe("cart", () => cart(world))
  describe("an order's page", () => orderPage(world))
  describe("checkout", () => checkout(world))
  describe("taxes", () => taxes(world))
})

describe("the storefront of an empty store", () => emptyStore(openWorld("empty")))
