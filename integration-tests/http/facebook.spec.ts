import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { startFacebookSimulator } from "../simulators/facebook/server"
import { type MailServer, startMailServer } from "../support/mail-server"
import { noTaskDue } from "../support/tasks"
import { adminSuite } from "./facebook/admin"
import { connectSuite } from "./facebook/connect"
import { emailsSuite } from "./facebook/emails"
import { failuresSuite } from "./facebook/failures"
import { helpersSuite } from "./facebook/helpers"
import { hooksSuite } from "./facebook/hooks"
import { passwordResetSuite } from "./facebook/password-reset"
import { safetySuite } from "./facebook/safety"
import { CALLBACK_URL, createShop, STOREFRONT } from "./facebook/shop"
import { signInSuite } from "./facebook/sign-in"

const servers = {} as {
  facebook: Awaited<ReturnType<typeof startFacebookSimulator>>
  smtp: MailServer
}

beforeAll(async () => {
  servers.facebook = await startFacebookSimulator({ redirectUris: [CALLBACK_URL, `${STOREFRONT}/own-callback`] })
  servers.smtp = await startMailServer()
  Object.assign(process.env, servers.facebook.env, servers.smtp.env)
})

afterAll(async () => {
  await servers.facebook.close()
  await servers.smtp.close()
})

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    const shop = createShop(api, getContainer, servers)
    beforeEach(shop.open)
    afterEach(async () => {
      jest.restoreAllMocks()
      // A new account's mail would otherwise run into the next test's database.
      await noTaskDue(getContainer())
    })

    describe("signing in", () => signInSuite(shop))
    describe("emails", () => emailsSuite(shop))
    describe("failures", () => failuresSuite(shop))
    describe("safety", () => safetySuite(shop))
    describe("connecting", () => connectSuite(shop))
    describe("password reset", () => passwordResetSuite(shop))
    describe("Meta's callbacks", () => hooksSuite(shop))
    describe("the admin", () => adminSuite(shop))
    describe("the helpers", () => helpersSuite(shop))
  },
})
