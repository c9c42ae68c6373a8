import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { type MailServer, startMailServer } from "../support/mail-server"
import { amountsSuite } from "./carts/amounts"
import { cartRulesSuite } from "./carts/rules"
import { deliverySuite } from "./delivery/delivery"
import { orderMailSuite } from "./mail/orders"
import { outageSuite } from "./mail/outage"
import { verificationSuite } from "./mail/verification"

const servers = {} as { smtp: MailServer }

beforeAll(async () => {
  servers.smtp = await startMailServer()
  Object.assign(process.env, servers.smtp.env)
})
afterAll(() => servers.smtp.close())

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    afterEach(() => jest.restoreAllMocks())
    describe("amounts", () => amountsSuite(api, getContainer))
    describe("a cart's rules", () => cartRulesSuite(api, getContainer))
    describe("delivery", () => deliverySuite(api, getContainer))
    describe("order mail", () => orderMailSuite(api, getContainer, servers))
    describe("when mail fails", () => outageSuite(api, getContainer, servers))
    describe("verifying an address", () => verificationSuite(api, getContainer, servers))
  },
})
