import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { type MailServer, startMailServer } from "../support/mail-server"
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
    describe("order mail", () => orderMailSuite(api, getContainer, servers))
    describe("when something fails", () => outageSuite(api, getContainer, servers))
    describe("verifying an address", () => verificationSuite(api, getContainer, servers))
  },
})
