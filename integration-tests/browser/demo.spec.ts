import { launchBrowser } from "../support/browser"
import { startShop } from "../support/shop"
import { cardSuite } from "./card/journeys"
import { accountSuite } from "./facebook/account"
import { adminSuite } from "./facebook/admin"
import type { Scene } from "./facebook/shopper"
import { signInSuite } from "./facebook/sign-in"

const scene = {} as Scene

// The demo brings the simulators of Facebook and Stripe, and writes mail to the outbox.
beforeAll(async () => {
  scene.shop = await startShop({ script: "demo" })
  scene.browser = await launchBrowser()
})

afterAll(async () => {
  await scene.browser?.close()
  await scene.shop?.stop()
})

beforeEach(() => Promise.all(scene.browser.contexts().map((context) => context.close())))

describe("Facebook in the storefront", () => signInSuite(scene))
describe("a customer's account", () => accountSuite(scene))
describe("the admin", () => adminSuite(scene))
describe("paying by card", () => cardSuite(scene))
