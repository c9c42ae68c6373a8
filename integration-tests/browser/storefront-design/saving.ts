import { eventually } from "../../support/eventually"
import { BASE, hero, openEditor, withHome } from "./editor"

export function savingSuite(world) {
  async function openHero(title) {
    const editor = await openEditor(world, withHome(hero(title)))
    const retitle = async (next) => {
      await editor.row("Hero").click()
      await editor.field("Heading").fill(next)
    }
    return { ...editor, retitle, storedHome: async () => (await editor.stored()).document.pages.Home }
  }

  it("keeps the merchant's edits on a conflict, and lets them choose", async () => {
    const editor = await openHero("Start")
    await editor.saveElsewhere(withHome(hero("Theirs")))
    await editor.retitle("Mine")
    await world.page.getByText(`also saved by ${world.shop.admin.email}`).waitFor()
    expect(await editor.field("Heading").inputValue()).toBe("Mine")
    expect(await editor.storedHome()).toEqual([hero("Theirs")])
    await editor.button("Replace theirs with mine").click()
    await editor.saved()
    expect(await editor.storedHome()).toEqual([hero("Mine")])

    await editor.saveElsewhere(withHome(hero("Theirs again")))
    await editor.retitle("Mine again")
    await editor.button("Load theirs").click()
    await editor.row("Hero Theirs again").waitFor()

    await editor.saveElsewhere(withHome(hero("Theirs at last")))
    await editor.retitle("My copy")
    await editor.button("Save mine as a copy").click()
    await world.page.getByRole("heading", { name: "Copy of A design" }).waitFor()
    expect(await editor.rows()).toEqual(["1 Hero My copy"])
    expect(await editor.storedHome()).toEqual([hero("Theirs at last")])
  })

  it("holds on to edits that cannot be saved, and saves them before leaving", async () => {
    const { page } = world
    const editor = await openHero("Start")
    await page.route(`**${BASE}/${editor.id}`, (route) => route.abort())
    await editor.retitle("Offline")
    await page.getByText("Your latest edits are still here, but not saved.").waitFor()
    await editor.button("Back to designs").click()
    await editor.button("Stay").click()

    await page.unrouteAll()
    await editor.retitle("Back online")
    await editor.button("Back to designs").click()
    await page.waitForURL(/storefront-design$/)
    expect(await editor.storedHome()).toEqual([hero("Back online")])
  })

  it("summarises, publishes, previews an old version and restores it into the draft", async () => {
    const { page } = world
    const editor = await openHero("First")
    await editor.publish()
    await editor.retitle("Second")
    await editor.field("CSS classes").fill("bg-[url(x)]")
    await editor.button("Publish").click()
    await page.getByText("Correct the errors below").waitFor()
    expect(await editor.button("Publish now").isDisabled()).toBe(true)
    await editor.button("Cancel").click()

    await editor.field("CSS classes").fill("")
    await editor.button("Publish").click()
    expect(await page.getByRole("region", { name: "Home page" }).innerText()).toMatch(
      /Edited\s+Hero[^]*Heading: First → Second/,
    )
    await editor.button("Cancel").click()
    await editor.publish()

    await editor.tab("History")
    await page.getByRole("button", { name: new RegExp(`Version 2 Live .* by ${world.shop.admin.email}`) }).click()
    await editor.settings.getByText("Heading: First → Second").waitFor()
    await page.getByRole("button", { name: "Version 1" }).click()
    await editor.preview.getByRole("heading", { name: "First" }).waitFor()
    await editor.button("Restore to draft").click()
    await editor.row("Hero First").waitFor()
    expect(await editor.storedHome()).toEqual([hero("First")])
    expect(await editor.liveHome()).toEqual([hero("Second")])
  })

  it("schedules a publish and cancels it", async () => {
    const { page } = world
    const editor = await openHero("Later")
    await editor.button("Publish").click()
    await page.getByRole("radio", { name: "Later" }).click()
    await page.getByLabel("Date and time").fill("2020-01-01T09:00")
    await editor.button("Schedule").click()
    await page.getByText("That time has passed").waitFor()
    await page.getByLabel("Date and time").fill("2100-01-01T09:00")
    await editor.button("Schedule").click()
    await page.getByText("This draft goes live Jan 1, 2100").waitFor()
    expect((await editor.stored()).schedule.publish_at).toBe(
      await page.evaluate(() => new Date(2100, 0, 1, 9).toISOString()),
    )

    await editor.button("Cancel scheduled publish").click()
    await eventually(async () => expect(await editor.stored()).toMatchObject({ schedule: null, is_live: false }))
  })
}
