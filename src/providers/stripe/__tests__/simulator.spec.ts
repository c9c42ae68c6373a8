import { confirm, WAYS_TO_PAY } from "../../../../integration-tests/simulators/stripe/payments"
import { startStripeSimulator } from "../../../../integration-tests/simulators/stripe/server"
import { sign } from "../../../../integration-tests/simulators/stripe/webhooks"
import { findKeyProblem } from "../../../payments/connection"
import { stripeClient } from "../client"
import { releaseIntent } from "../release"

let simulator, options, stripe

beforeAll(async () => {
  simulator = await startStripeSimulator()
  options = { apiKey: simulator.keys.secret, apiUrl: simulator.url }
  stripe = stripeClient(options)
})
afterAll(() => simulator.close())

it.each([
  [{ amount: 10.5 }, "parameter_invalid_integer"],
  [{ amount: 49 }, "amount_too_small"],
  [{ confirm: true }, "parameter_unknown"],
  [{ customer: "cus_gone" }, "resource_missing"],
])("refuses a payment with %j, in a way that Stripe's client reads", async (params, code) => {
  await expect(stripe.paymentIntents.create({ amount: 100, currency: "usd", ...params })).rejects.toMatchObject({
    code,
  })
})

it("repeats its answer for an idempotency key, and refuses the key with other parameters", async () => {
  const create = (amount) => stripe.paymentIntents.create({ amount, currency: "usd" }, { idempotencyKey: "one" })
  expect((await create(100)).id).toBe((await create(100)).id)
  await expect(create(200)).rejects.toMatchObject({ type: "StripeIdempotencyError" })
})

it("signs a webhook as Stripe's client expects", () => {
  expect(stripe.webhooks.constructEvent('{"id": "evt_1"}', sign('{"id": "evt_1"}', "whsec_a"), "whsec_a").id).toBe(
    "evt_1",
  )
})

it("refunds a payment that goes through while it is being cancelled", async () => {
  const { id } = await stripe.paymentIntents.create({ amount: 100, currency: "usd" })
  simulator.afterCall = () => {
    simulator.afterCall = undefined
    confirm(simulator, simulator.intents.at(-1), WAYS_TO_PAY.accepted)
  }
  await releaseIntent(stripe, id)
  await releaseIntent(stripe, id)
  expect(simulator.refunds).toMatchObject([{ payment_intent: id, amount: 100 }])
})

it("tells the merchant of a wrong key without quoting it, and takes an outage for no such thing", async () => {
  expect(await findKeyProblem({ ...options, apiKey: "sk_test_wrong" })).toMatch(
    /^Stripe refuses the secret key\. [^_]*STRIPE_SECRET_KEY/,
  )
  simulator.faults.push({ call: /events/, kind: "error", times: 1 })
  expect(await findKeyProblem(options)).toBeNull()
})
