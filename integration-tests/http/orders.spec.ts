import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { startMailServer } from "../support/mail-server"
import { orderPageSuite } from "./orders/order-page"
import { rateLimitsSuite } from "./orders/rate-limits"
import { returnsSuite } from "./orders/returns"

const servers = {}

beforeAll(async () => {
  servers.smtp = await startMailServer()
  Object.assign(process.env, servers.smtp.env, { RATE_LIMITS: "on" })
})
afterAll(() => servers.smtp.close())

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    describe("an order's page", () => orderPageSuite(api, getContainer, servers))
    describe("returns", () => returnsSuite(api, getContainer))
    describe("rate limits", () => rateLimitsSuite(api, getContainer))
  },
})
