import { addToCart } from "../../support/buy"
import { totp } from "../../support/totp"
import { expectAccessible, mailedLink, newShopper, PASSWORD, type Scene } from "./shopper"

export function signInSuite(scene: Scene) {
  it("signs a shopper up, brings them back to their page with their cart, and keeps the token in a cookie", async () => {
    const shopper = await newShopper(scene)
    const { page } = shopper
    await page.goto("/us/products/stoneware-mug")
    await addToCart(page)
    await page.goto("/us/store?q=mug")
    await page.getByRole("link", { name: "Account" }).first().click()
    await shopper.signInWithFacebook("Demo Shopper")

    // The whole address is compared, so Facebook's "#_=_" is gone too.
    await shopper.reaches("/us/store?q=mug")
    const token = await shopper.cookie("_medusa_jwt")
    expect(token).toMatchObject({ httpOnly: true, sameSite: "Lax" })
    expect(shopper.requested.filter((url) => /eyJ[\w-]+\.eyJ/.test(url))).toEqual([])
    expect(await page.content()).not.toContain(token!.value)

    const { customer } = await shopper.api("/store/customers/me")
    const { cart } = await shopper.api(`/store/carts/${(await shopper.cookie("_medusa_cart_id"))!.value}`)
    expect([customer.email, cart.customer_id, cart.items.length]).toEqual(["shopper@example.com", customer.id, 1])

    // Answering the same dialog again uses a spent state, which must not sign the shopper out or loop.
    await page.goBack()
    await shopper.press("Continue as Demo Shopper")
    await shopper.reaches("/us/account")
    await shopper.signOut()
    expect([await shopper.cookie("_medusa_jwt"), await shopper.cookie("_medusa_cart_id")]).toEqual([
      undefined,
      undefined,
    ])
  })

  it("explains a denial, with or without a state, and shows no text from a link", async () => {
    const shopper = await newShopper(scene)
    await shopper.page.goto("/us/account/sign-in?return_to=/us/cart")
    await shopper.press("Continue with Facebook")
    await shopper.press("Cancel")
    await shopper.reaches("/us/account/sign-in?error=denied&return_to=%2Fus%2Fcart")
    await shopper.sees("Facebook sign-in was cancelled.")
    await expectAccessible(shopper.page)

    await shopper.page.goto(`${scene.shop.backendUrl}/store/auth/facebook/cb?error_code=1&error_message=Call+us#_=_`)
    await shopper.sees("Facebook did not allow this sign-in.")
    await shopper.page.goto("/auth/error?error=Call+us&reason=constructor")
    await shopper.sees("Facebook sign-in is not available right now.")
    expect(await shopper.page.getByText("Call us").count()).toBe(0)
  })

  it("signs nobody in with a link from another browser, or with a token in the address", async () => {
    const [sender, receiver] = [await newShopper(scene), await newShopper(scene)]
    await sender.page.goto("/us/account/sign-in")
    await sender.press("Continue with Facebook")
    await sender.sees("Simulated Facebook")
    const form = { person: "1001", share_email: "on" }
    const link = (await sender.page.request.post(sender.page.url(), { form, maxRedirects: 0 })).headers().location
    const { token } = await sender.api("/auth/customer/emailpass/register", {
      email: "t@example.com",
      password: PASSWORD,
    })

    const expectRefused = async (url: string) => {
      await receiver.page.goto(url)
      await receiver.sees("was not started in this browser")
      expect(await receiver.cookie("_medusa_jwt")).toBeUndefined()
    }
    await expectRefused(link)
    await receiver.press("Continue with Facebook")
    await receiver.sees("Simulated Facebook")
    await expectRefused(link)
    await expectRefused(`/auth/callback?token=${token}`)
  })

  it("asks Facebook once more for an email, then the shopper, who can add a password and disconnect", async () => {
    await (await newShopper(scene)).register("taken@example.com")
    const shopper = await newShopper(scene)
    await shopper.page.goto("/us/account/register?return_to=/us/account/profile")
    await shopper.signInWithFacebook("Phone Shopper")
    await shopper.sees("asks once more for your email")
    await shopper.press("Continue as Phone Shopper")

    await shopper.fill({ email: "Taken@example.com" })
    await shopper.press("Create account")
    await shopper.sees("Sign in, then connect Facebook")
    await expectAccessible(shopper.page)
    await shopper.fill({ email: "phone@example.com" })
    await shopper.press("Create account")
    await shopper.sees("Connected as Phone Shopper. It is your only way in")
    expect(await shopper.page.getByRole("button", { name: "Disconnect" }).count()).toBe(0)

    await shopper.press("Set a password")
    await shopper.page.goto(await mailedLink(scene.shop, "phone@example.com"))
    await shopper.fill({ password: PASSWORD })
    await shopper.press("Save password")
    await shopper.sees("Your new password is saved.")
    await shopper.press("Disconnect Facebook")
    await shopper.sees("Not connected.")
  })

  it("sends the owner of an email to sign in and connect, and then asks for their second factor", async () => {
    const shopper = await newShopper(scene)
    await shopper.register("second.shopper@example.com")
    await shopper.signOut()
    await shopper.signInWithFacebook("Second Shopper")
    await shopper.sees("Sign in, then connect Facebook")
    await shopper.signIn("second.shopper@example.com")
    await shopper.press("Connect Facebook")
    await shopper.press("Continue as Second Shopper")
    await shopper.sees("Facebook is connected.")

    const { mfa_factor, secret } = await shopper.api("/auth/mfa/factors", { provider: "totp" })
    await shopper.api(`/auth/mfa/factors/${mfa_factor.id}/verify`, { code: totp(secret) })
    await shopper.signOut()
    await shopper.signInWithFacebook("Second Shopper")
    await shopper.fill({ code: totp(secret, 10) })
    await shopper.press("Continue")
    await shopper.sees("That code is not right.")
    expect(await shopper.cookie("_medusa_jwt")).toBeUndefined()
    await expectAccessible(shopper.page)
    await shopper.fill({ code: totp(secret, 1) })
    await shopper.press("Continue")

    await shopper.follow("Profile")
    await shopper.press("Disconnect Facebook")
    await shopper.reaches("/us/account/sign-in?notice=facebook_disconnected")
  })
}
