import { buy } from "../../support/buy"
import { expectAccessible, mailedLink, newShopper, PASSWORD, type Scene } from "./shopper"

const PHONE = { viewport: { width: 375, height: 740 } }

export function accountSuite(scene: Scene) {
  it("says what is wrong with a form, keeps what was typed, and returns only to pages of the shop", async () => {
    const shopper = await newShopper(scene, PHONE)
    const { page } = shopper
    await shopper.register("Member@example.com")
    await shopper.signOut()

    await shopper.follow("Create an account")
    await shopper.sees("Follow your orders")
    await shopper.fill({ email: "member@example.com", password: "short" })
    await shopper.press("Create account")
    await shopper.sees("Use at least 8 characters.")
    await expectAccessible(page)
    await shopper.fill({ password: PASSWORD })
    await shopper.press("Create account")
    await shopper.sees("An account with this email already exists.")

    await page.goto("/us/account/sign-in?return_to=//example.com")
    await shopper.signIn("member@example.com", "a wrong password")
    await shopper.sees("do not match")
    await shopper.signIn(scene.shop.admin.email, scene.shop.admin.password)
    await shopper.sees("signs in to the shop's admin")
    await shopper.signIn("MEMBER@example.com")
    await shopper.reaches("/us/account")
  })

  it("resets a password with a link from the outbox, which works once and reaches no server", async () => {
    const shopper = await newShopper(scene, PHONE)
    const { page } = shopper
    await shopper.register("forgetful@example.com")
    await shopper.signOut()
    await shopper.follow("Forgot your password?")
    await shopper.sees("We mail you a link")
    await shopper.fill({ email: "forgetful@example.com" })
    await shopper.press("Send the link")
    await shopper.sees("a link is on its way")
    await expectAccessible(page)

    const link = await mailedLink(scene.shop, "forgetful@example.com")
    for (const outcome of ["Your new password is saved.", "This link has expired or was already used."]) {
      await page.goto(link)
      await shopper.fill({ password: "a new test password" })
      await shopper.press("Save password")
      await shopper.sees(outcome)
    }
    await expectAccessible(page)
    expect(shopper.requested.filter((url) => url.split("#")[0].includes("eyJ"))).toEqual([])
    await page.goto("/us/account/reset-password")
    await shopper.sees("This link is not complete.")
  })

  it("keeps a profile and addresses, and shows a customer their own orders only", async () => {
    const shopper = await newShopper(scene, PHONE)
    const { page } = shopper
    await shopper.register("buyer@example.com")
    await shopper.sees("No orders yet.")
    await shopper.sees("Confirm your email address")

    await shopper.follow("Profile")
    await shopper.fill({ first_name: "<b>Tést</b>", phone: "555 0100" })
    await shopper.press("Save details")
    await shopper.sees("Your details are saved.")
    await expectAccessible(page)

    await shopper.follow("Addresses")
    await shopper.follow("Add an address")
    await shopper.fill({ address_1: "1 Test Street" })
    await shopper.press("Save address")
    await shopper.sees("Enter a city.")
    await expectAccessible(page)
    await shopper.fill({ city: "Testville", postal_code: "10000" })
    await page.getByLabel("State").selectOption("New York")
    await shopper.press("Save address")
    await shopper.follow("Edit or delete")
    await shopper.fill({ postal_code: "10001" })
    await shopper.press("Save address")
    await shopper.sees("Testville, NY 10001")
    await expectAccessible(page)

    await buy(page, { url: "/us/products/stoneware-mug", fields: {} })

    await page.goto("/us/account")
    await shopper.sees("Hello, <b>Tést</b>")
    await expectAccessible(page)
    await shopper.follow("See all orders")
    await page.waitForURL(/orders$/)
    await shopper.follow("Order #")
    await shopper.sees("Stoneware Mug")
    await expectAccessible(page)

    const stranger = await newShopper(scene)
    await stranger.page.goto(page.url())
    expect(new URL(stranger.page.url()).searchParams.get("return_to")).toBe(new URL(page.url()).pathname)
    await stranger.register("stranger@example.com")
    expect((await stranger.page.goto(page.url()))!.status()).toBe(404)

    const link = await mailedLink(scene.shop, "buyer@example.com", "verify-email")
    await stranger.page.goto(link)
    await stranger.sees("This link is not for the account")
    await expectAccessible(stranger.page)
    await stranger.page.context().clearCookies()
    await stranger.page.reload()
    await stranger.sees("Sign in to finish confirming")
    await stranger.signIn("buyer@example.com")
    await stranger.sees("Your email address is confirmed.")
    // Outside it, Next's route announcer may still hold the last page's title.
    expect(await stranger.page.getByRole("main").getByText("Confirm your email address").count()).toBe(0)

    await shopper.follow("Addresses")
    await shopper.follow("Edit or delete")
    await page.getByText("Delete this address").click()
    await shopper.press("Yes, delete it")
    await shopper.sees("No addresses yet.")
  })
}
