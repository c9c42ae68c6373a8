import { FACEBOOK_FAILURES } from "../../../src/helpers"
import { moveClock, queryOf, STOREFRONT, type Shop } from "./shop"

export function failuresSuite(shop: Shop) {
  /** The same failure through the redirect mode, the JSON mode and Medusa's own callback. */
  async function expectFailure(reason: string, comeBack) {
    const error = FACEBOOK_FAILURES[reason]
    const target = await shop.arrive(await comeBack())
    expect([target.split("?")[0], queryOf(target)]).toEqual([`${STOREFRONT}/auth/error`, { error, reason }])

    const json = await shop.finish(await comeBack())
    expect([json.status, json.data]).toEqual([401, { error, type: "authentication_error", reason, message: error }])

    const core = await shop.post("/auth/customer/facebook/callback", await comeBack())
    expect([core.status, core.data]).toEqual([401, { type: "unauthorized", message: error, code: reason }])
  }

  it("explains a denial in each of its shapes, without repeating its text", async () => {
    await expectFailure("denied", () => shop.visitFacebook())
    await expectFailure("denied", () => ({ error: "access_denied", error_reason: "user_denied" }))
    await expectFailure("denied", () => ({ error_code: "4201", error_message: "User canceled the Dialog flow" }))
    await expectFailure("refused", () => ({ error_code: "1349126", error_message: "<b>Call this number</b>" }))
  })

  it("explains a missing, unknown or malformed state or code", async () => {
    const person = shop.person()
    await expectFailure("expired", () => ({}))
    await expectFailure("expired", async () => ({ code: (await shop.visitFacebook(person)).code, state: "*" }))
    await expectFailure("expired", async () => ({ state: (await shop.visitFacebook(person)).state }))
    await expectFailure("expired", async () => ({ ...(await shop.visitFacebook(person)), code: "made-up" }))

    const { code, state } = await shop.visitFacebook(person)
    expect((await shop.finish({ code, state: [state] })).data.reason).toBe("expired")
    expect((await shop.finish({ code: { code }, state })).data.reason).toBe("expired")
  })

  it("explains a used code and an expired one", async () => {
    const person = shop.person()
    const used = await shop.visitFacebook(person)
    await shop.finish(used)
    await expectFailure("expired", async () => ({ ...(await shop.visitFacebook(person)), code: used.code }))

    const slow = await shop.visitFacebook(person)
    moveClock(11 * 60_000)
    expect((await shop.finish(slow)).data.reason).toBe("expired")
  })

  it.each(["exchange", "profile"])("explains every bad answer to the %s, and never retries", async (at) => {
    const { facebook } = shop.servers
    const person = shop.person()
    const faults = [
      ...[4, 17, 32, 613].map((code) => ["throttled", { kind: "graph_error", code }]),
      ...[1, 2].map((code) => ["unavailable", { kind: "graph_error", code }]),
      ...["html", "empty", "drop"].map((kind) => ["unavailable", { kind }]),
      ["expired", { kind: "graph_error", code: 190 }],
      ["misconfigured", { kind: "graph_error", code: 100, subcode: 36008 }],
    ] as [string, object][]

    facebook.requests.length = 0
    for (const [reason, fault] of faults) {
      await expectFailure(reason, () => {
        facebook.faults.push({ at, ...fault })
        return shop.visitFacebook(person)
      })
    }
    expect(facebook.requests.filter((line) => line.includes("access_token"))).toHaveLength(faults.length * 3)
    expect(await shop.logins()).toEqual([])
  })

  it("gives up on a Facebook that does not answer", async () => {
    shop.servers.facebook.faults.push({ at: "exchange", kind: "hang" })
    const target = await shop.arrive(await shop.visitFacebook(shop.person()))
    expect(queryOf(target)).toEqual({ error: FACEBOOK_FAILURES.timeout, reason: "timeout" })
  })
}
