import { join } from "node:path"
import { addDemoPictures, fillDemoSite, SALES_TAX } from "../../integration-tests/simulators/erpnext/demo-catalogue"
import { keepSite } from "../../integration-tests/simulators/erpnext/keep-site"
import { startErpnextSimulator } from "../../integration-tests/simulators/erpnext/server"
import { startFacebookSimulator } from "../../integration-tests/simulators/facebook/server"
import { keepInFile } from "../../integration-tests/simulators/keep-in-file"
import { startStripeSimulator } from "../../integration-tests/simulators/stripe/server"
import { type Account, emptyAccount } from "../../integration-tests/simulators/stripe/world"
import { launch } from "../launcher/launch"
import { runMedusa } from "../launcher/medusa"
import { localUrl } from "../launcher/servers"

const PEOPLE = [
  { id: "1001", first_name: "Demo", last_name: "Shopper", email: "shopper@example.com" },
  { id: "1002", first_name: "Second", last_name: "Shopper", email: "second.shopper@example.com" },
  { id: "1003", first_name: "Phone", last_name: "Shopper" },
]

launch({
  // Anyone can sign in as these people, so the demo keeps away from a real database, Redis and mail server.
  env: {
    DATA_DIR: process.env.DATA_DIR || ".data-demo",
    DATABASE_URL: "",
    REDIS_URL: "",
    MEDUSA_WORKER_MODE: "",
    SMTP_URL: "",
    MAIL_FROM: "",
  },
  services: [
    async ({ server }) => {
      const callbackUrl = `${server.backendUrl}/store/auth/facebook/cb`
      const facebook = await startFacebookSimulator({ redirectUris: [callbackUrl], people: PEOPLE })
      return {
        env: { ...facebook.env, FACEBOOK_CALLBACK_URL: callbackUrl },
        summary: ["Facebook", `simulated at ${facebook.url}; nothing is sent to Meta`],
      }
    },
    async ({ server, storage }) => {
      const stripe = await startStripeSimulator()
      const lists = Object.keys(emptyAccount()) as (keyof Account)[]
      const asJson = (): string => JSON.stringify(Object.fromEntries(lists.map((name) => [name, stripe[name]])))
      Object.assign(stripe, keepInFile(join(storage.dataDir, "stripe-simulator.json"), asJson))
      stripe.webhooks.url = `${localUrl(server.host, server.port)}/hooks/payment/stripe_stripe`
      return {
        env: stripe.env,
        summary: ["Stripe", `simulated at ${stripe.url}; its test cards are listed at checkout`],
        prepare: (shop) => runMedusa(shop, "Adding card payment", ["exec", "./src/scripts/add-card-payment.js"]),
      }
    },
    async ({ storage }) => {
      const erpnext = await startErpnextSimulator({ keepRequests: false })
      addDemoPictures(erpnext.site)
      keepSite(erpnext.site, join(storage.dataDir, "erpnext-simulator.json"), fillDemoSite)
      return {
        env: { ...erpnext.env, ERPNEXT_WEBHOOK_ORIGIN: "" },
        summary: ["ERPNext", `simulated at ${erpnext.url}; its products are priced in USD`],
        async prepare(shop) {
          // A demo that an earlier version made has no account for this tax.
          if (erpnext.site.table("Account").get(SALES_TAX.account))
            await runMedusa(shop, "Adding sales tax", [
              "exec",
              "./src/scripts/set-up-demo-tax.js",
              String(SALES_TAX.rate),
            ])
          await runMedusa(shop, "Syncing the simulated ERPNext", ["exec", "./src/scripts/sync-erpnext.js"])
        },
      }
    },
  ],
})
