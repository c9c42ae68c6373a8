import { ContainerRegistrationKeys, generateJwtToken, Modules } from "@medusajs/framework/utils"
import { signInAdmin } from "../../support/admin"
import { totp } from "../../support/totp"
import { BINDING, claimsOf, moveClock, queryOf, STOREFRONT, type Shop } from "./shop"

export function safetySuite(shop: Shop) {
  const httpConfig = () => shop.container().resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig.http

  it("takes a state once, even from several requests at the same moment", async () => {
    const person = shop.person()
    const { location } = (await shop.post("/store/auth/facebook")).data
    const returns = await Promise.all([1, 2, 3].map(() => shop.consent(location, person)))
    const answers = await Promise.all(returns.map((url) => shop.finish(queryOf(url))))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401])
  })

  it("forgets a state after 20 minutes, though the code is fresh", async () => {
    const { location } = (await shop.post("/store/auth/facebook")).data
    moveClock(21 * 60_000)
    expect((await shop.finish(queryOf(await shop.consent(location, shop.person())))).data.reason).toBe("expired")
  })

  it("finishes a sign-in only with the binding that began it, on our route and on Medusa's", async () => {
    const person = shop.person()
    const pairs = [[BINDING], [BINDING, `${BINDING}-other`], [undefined, BINDING]]
    for (const path of ["/store/auth/facebook/cb", "/auth/customer/facebook/callback"]) {
      for (const [began, binding] of pairs) {
        const { data } = await shop.post(path, { ...(await shop.visitFacebook(person, { binding: began })), binding })
        expect(data.reason ?? data.code).toBe("other_browser")
      }
    }
    expect(await shop.customers()).toEqual([])
  })

  it("refuses to send a shopper or a code anywhere but the storefront", async () => {
    const addresses = [
      "https://example.com/cb",
      `${STOREFRONT}.example.com/`,
      `${STOREFRONT}@example.com/`,
      `blob:${STOREFRONT}/x`,
      "http://localhost:8001/",
      "/relative",
    ]
    const paths = [
      "https://example.com",
      "//example.com",
      "/\\example.com",
      "/\t/example.com",
      "/.//example.com",
      "cart",
    ]
    const starts = [
      ...addresses.flatMap((url) => [{ callback_url: url }, { relay_url: url, binding: BINDING }]),
      ...paths.map((return_to) => ({ return_to })),
      { binding: "short" },
      { relay_url: `${STOREFRONT}/auth/callback` },
    ]
    for (const start of starts) {
      const message = expect.stringContaining(`"${Object.keys(start)[0]}"`)
      const ours = await shop.get(`/store/auth/facebook?${new URLSearchParams(start as Record<string, string>)}`)
      const core = await shop.post("/auth/customer/facebook", start)
      expect([ours.status, ours.data.message, core.status, core.data.message]).toEqual([400, message, 401, message])
    }
  })

  it("never yields an admin, even where authMethodsPerActor allows everything", async () => {
    await signInAdmin(shop.api, shop.container())
    jest.replaceProperty(httpConfig(), "authMethodsPerActor", {})
    const person = shop.person({ email: "admin@example.com" })
    const token = await shop.tokenOf(person)
    expect((await shop.get("/admin/users/me", token)).status).toBe(401)

    for (const path of ["/auth/user/facebook", "/auth/user/%66acebook/callback", "/auth/vendor/facebook/callback"]) {
      const { status, data } = await shop.post(path, await shop.visitFacebook(person))
      expect([status, data.message]).toEqual([400, "Only customers can sign in with Facebook."])
    }
    const { iat, exp, ...claims } = claimsOf(token)
    const asUser = generateJwtToken(
      { ...claims, actor_type: "user", actor_id: "" },
      { secret: httpConfig().jwtSecret, expiresIn: "1m" },
    )
    expect((await shop.post("/auth/facebook/user", {}, token)).status).toBe(401)
    expect((await shop.post("/auth/facebook/user", {}, asUser)).status).toBe(400)
    expect(await shop.container().resolve(Modules.USER).listUsers()).toHaveLength(1)
  })

  it("keeps Facebook away from an identity that is an admin's too", async () => {
    const [connected, fresh] = [shop.person(), shop.person()]
    const tokens = [await shop.tokenOf(connected), await shop.register(fresh.email)]
    for (const { auth_identity_id: id, app_metadata } of tokens.map(claimsOf)) {
      const promoted = { id, app_metadata: { ...app_metadata, user_id: "user_1" } }
      await shop.container().resolve(Modules.AUTH).updateAuthIdentities(promoted)
    }
    expect((await shop.signIn(connected)).data.reason).toBe("staff")
    expect((await shop.connect(tokens[1], fresh)).data.code).toBe("staff")
  })

  it("asks for the second factor of an account that has one", async () => {
    const person = shop.person()
    const token = await shop.register(person.email)
    await shop.connect(token, person)
    const { mfa_factor, secret } = (await shop.post("/auth/mfa/factors", { provider: "totp" }, token)).data
    await shop.post(`/auth/mfa/factors/${mfa_factor.id}/verify`, { code: totp(secret) }, token)

    const redirected = queryOf(await shop.arrive(await shop.visitFacebook(person)))
    const core = (await shop.post("/auth/customer/facebook/callback", await shop.visitFacebook(person))).data
    const { data } = await shop.signIn(person)
    expect([redirected.mfa_challenge_id, core.mfa_required, data.mfa_required]).toEqual([
      expect.any(String),
      true,
      true,
    ])
    const refreshed = (await shop.post("/auth/token/refresh", {}, data.token)).data
    for (const half of [redirected, core, data, refreshed]) expect((await shop.me(half.token)).status).toBe(401)

    const answer = { method: "totp", code: totp(secret, 1) }
    const passed = await shop.post(`/auth/mfa/challenges/${data.mfa_challenge.id}/verify`, answer, data.token)
    expect((await shop.me(passed.data.token)).status).toBe(200)
  })

  it("honours a verification that the project demands", async () => {
    httpConfig().authVerificationsPerActor = { customer: [{ auth_provider: "facebook", entity_type: "email" }] }
    const { data } = await shop.signIn(shop.person()).finally(() => delete httpConfig().authVerificationsPerActor)
    expect(data.verification_required).toBe(true)
    expect((await shop.me(data.token)).status).toBe(401)
  })

  it("lets no Facebook token, code, secret or password hash into an answer, the database, a log or a URL", async () => {
    const { facebook } = shop.servers
    const logger = shop.container().resolve(ContainerRegistrationKeys.LOGGER)
    const logs = ["debug", "info", "warn", "error"].map((level) => jest.spyOn(logger, level))
    const person = shop.person()
    await shop.connect(await shop.register(person.email), person)
    const { data } = await shop.signIn(person)
    const failed = await shop.finish({ ...(await shop.visitFacebook(person)), code: "a-code-that-facebook-repeats" })

    const logged = logs.flatMap((spy) => spy.mock.calls.map(String))
    expect(logged).toContain("A Facebook sign-in failed: Graph error 100.")
    const seen = JSON.stringify([
      data,
      claimsOf(data.token),
      failed.data,
      logged,
      await shop.logins(),
      facebook.requests,
    ])
    const secrets = [...facebook.tokens.keys(), ...facebook.codes.keys(), facebook.app.clientSecret, "facebook-repeats"]
    expect(secrets.filter((secret) => seen.includes(secret))).toEqual([])
    expect(JSON.stringify(data)).not.toContain("password")
  })
}
