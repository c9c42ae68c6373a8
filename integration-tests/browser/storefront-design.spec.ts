import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { freePorts } from "../support/launcher"
import { startShop } from "../support/shop"
import { designListSuite } from "./storefront-design/design-list"
import { editingSuite } from "./storefront-design/editing"
import { firstSaleSuite } from "./storefront-design/first-sale"
import { savingSuite } from "./storefront-design/saving"

const world = { shop: undefined, browser: undefined, page: undefined }

beforeAll(async () => {
  // localhost and 127.0.0.1 are different sites to a browser, so the preview gets no help from cookies.
  const ports = await freePorts()
  world.shop = await startShop({ env: { ...ports, STOREFRONT_URL: `http://127.0.0.1:${ports.STOREFRONT_PORT}` } })
  world.browser = await launchBrowser()
  world.page = await newPage(world.browser)
  world.page.on("dialog", (dialog) => dialog.accept())
  await signInToDashboard(world.page, world.shop)
})

afterEach(() => world.page.unrouteAll())

afterAll(async () => {
  await world.browser?.close()
  await world.shop?.stop()
})

describe("from a design file to a sale", () => firstSaleSuite(world))
describe("the list of designs", () => designListSuite(world))
describe("editing", () => editingSuite(world))
describe("saving and publishing", () => savingSuite(world))
