import proxyaddr from "proxy-addr"
import { countAttempt, rememberOwner } from "../attempts"
import { clientAddress, networkOf } from "../client-address"
import { countersOn } from "../counters"
import { LIMITS } from "../limits"

it.each([
  ["203.0.113.1", "198.51.100.1", "203.0.113.1"],
  ["127.0.0.1", undefined, "127.0.0.1"],
  ["::ffff:127.0.0.1", "198.51.100.1, 203.0.113.1", "203.0.113.1"],
  ["127.0.0.1", "198.51.100.1, 203.0.113.1:5000, 10.0.0.7:443", "203.0.113.1"],
  ["127.0.0.1", "::ffff:203.0.113.1", "203.0.113.1"],
  ["127.0.0.1", "[2001:DB8:0:0:1::2]:5000", "2001:db8:0:0::/64"],
  ["2001:db8::9", undefined, "2001:db8:0:0::/64"],
  ["fe80::1%eth0", undefined, "fe80:0:0:0::/64"],
  [undefined, "198.51.100.1", ""],
])("takes a request from %s that forwards %s for %s", (remoteAddress, forwarded, client) => {
  const req = { socket: { remoteAddress }, connection: {}, headers: { "x-forwarded-for": forwarded } }
  expect(networkOf(clientAddress(req, proxyaddr.compile(["loopback", "10.0.0.0/8"])))).toBe(client)
})

describe("signing in", () => {
  let counters
  const account = "buyer@example.com"
  async function allowed(times: number, attemptOf) {
    const attempts = Array.from({ length: times }, (_, n) => countAttempt(counters, "sign-in", attemptOf(n)))
    return (await Promise.all(attempts)).filter(({ isAllowed }) => isAllowed).length
  }
  beforeEach(() => {
    jest.useFakeTimers()
    counters = countersOn()
  })
  afterEach(() => jest.useRealTimers())

  it("stops one client, however it spells the email, and leaves the owner alone", async () => {
    const spellings = [account, " Buyer@Example.com ", "ｂuyer@example.com"]
    expect(await allowed(500, (n) => ({ client: "stranger", account: spellings[n % 3] }))).toBe(10)
    expect(await allowed(1, () => ({ client: "owner", account }))).toBe(1)
    expect(await allowed(30, (n) => ({ client: "stranger", account: `other${n}@example.com` }))).toBe(20)
  })

  it("stops many clients for five minutes, but never one that has signed in before", async () => {
    await rememberOwner(counters, { client: "owner", account })
    await rememberOwner(counters, { client: "namesake", account: "Buyer@example.com" })
    expect(await allowed(100, (n) => ({ client: `stranger ${n}`, account }))).toBe(20)

    expect(await allowed(1, () => ({ client: "owner", account }))).toBe(1)
    jest.advanceTimersByTime(299_000)
    const refusal = { isAllowed: false, by: "account", retryAfter: 1 }
    expect(await countAttempt(counters, "sign-in", { client: "namesake", account })).toEqual(refusal)
    jest.advanceTimersByTime(1000)
    expect(await allowed(1, () => ({ client: "owner's new phone", account }))).toBe(1)
  })
})

it("lets no single client use up an account that anyone can name", () => {
  for (const name of ["sign-in", "registration", "password-reset", "order-lookup"]) {
    const { pair, account } = LIMITS[name]
    // A client's two windows can meet inside one of the account's.
    expect(pair.points * 2).toBeLessThanOrEqual(account.points)
    expect(pair.seconds).toBeGreaterThanOrEqual(account.seconds)
  }
})
