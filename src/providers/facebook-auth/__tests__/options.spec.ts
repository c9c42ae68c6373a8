import { readSettings } from "../../../config/settings"
import { parseOptions } from "../options"
import { FacebookAuthProviderService } from "../service"

const app = { clientSecret: "secret", callbackUrl: "https://api.example.com/store/auth/facebook/cb" }

describe("the provider's options", () => {
  it.each(["clientID", "clientId"])("takes the app ID as %s", (name) => {
    expect(parseOptions({ ...app, [name]: "1" })).toMatchObject({
      clientId: "1",
      scope: ["email", "public_profile"],
      frontendUrl: "http://localhost:3000",
    })
  })

  it("finds frontendUrl where medusa-auth-facebook had it", () => {
    const plugins = ["other", { resolve: "x", options: { facebook: {}, frontendUrl: "https://shop.example.com/" } }]
    expect(parseOptions({ ...app, clientID: "1" }, { plugins } as never).frontendUrl).toBe("https://shop.example.com")
  })

  it("names everything that is missing or wrong", () => {
    expect(() => FacebookAuthProviderService.validateOptions({ callbackUrl: "ftp://example.com" })).toThrow(
      /"clientId" is required; "clientSecret" is required; "callbackUrl" must be an address/,
    )
  })
})

describe("the settings", () => {
  it.each([
    [{ FACEBOOK_CLIENT_ID: "1" }, "FACEBOOK_CLIENT_SECRET must be set too"],
    [{ FACEBOOK_CLIENT_SECRET: "secret" }, "FACEBOOK_CLIENT_ID must be set too"],
    [{ FACEBOOK_API_VERSION: "26" }, "FACEBOOK_API_VERSION must look like"],
    [{ FACEBOOK_ALLOWED_ORIGINS: "https://example.com, example.org" }, "FACEBOOK_ALLOWED_ORIGINS must be an address"],
    [{ SMTP_URL: "smtp://mail.example.com" }, "MAIL_FROM must be set too"],
    [{ SMTP_URL: "smtp://shop:1/2@mail.example.com", MAIL_FROM: "shop@example.com" }, "SMTP_URL must look like"],
    [{ SMTP_URL: "smtp://mail.example.com", MAIL_FROM: "My Shop" }, "MAIL_FROM must look like"],
  ])("stops the start for %j", (environment, message) => {
    expect(() => readSettings(environment)).toThrow(message)
  })
})
