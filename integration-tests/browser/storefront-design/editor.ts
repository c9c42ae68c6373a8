export const BASE = "/admin/storefront-designs"

export const hero = (title, config = {}) => ({ Hero: { config: { title, ...config } } })
export const withHome = (...Home) => ({
  layout: [{ Header: {} }, { PropsChildren: {} }, { Footer: {} }],
  pages: { Home },
})

/** The editor that is open on the page, as a merchant finds its parts. */
export function editorOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true })
  const settings = page.getByRole("complementary", { name: "Settings" })
  const preview = page.frameLocator("iframe[title='Storefront preview']")
  const json = page.getByRole("textbox", { name: "Design JSON" })
  return {
    button,
    settings,
    preview,
    json,
    field: (label) => settings.getByLabel(label, { exact: true }).first(),
    row: (name) => page.getByRole("treeitem", { name }),
    rows: () =>
      page.getByRole("treeitem").evaluateAll((rows) => rows.map((row) => `${row.ariaLevel} ${row.textContent.trim()}`)),
    tab: (name) => page.getByRole("tab", { name }).click(),
    saved: () => page.getByRole("status").getByText("Saved", { exact: true }).waitFor(),
    previewReady: () => page.locator("iframe[title='Storefront preview']:not([inert])").waitFor(),
    async openPage(name) {
      await page.getByRole("combobox", { name: "Page", exact: true }).click()
      await page.getByRole("option", { name }).click()
    },
    async add(search, opener = "Add component") {
      await button(opener).click()
      await page.getByRole("combobox", { name: "Search components" }).fill(search)
      await page.keyboard.press("Enter")
      await page.getByRole("combobox", { name: "Search components" }).waitFor({ state: "detached" })
    },
    async typeJson(text) {
      await json.press("ControlOrMeta+a")
      await page.keyboard.insertText(text)
    },
    async publish() {
      await button("Publish").click()
      await button("Publish now").click()
      await page.getByRole("dialog", { name: "Publish design" }).waitFor({ state: "detached" })
    },
  }
}

/** Creates a design through the API and opens it. */
export async function openEditor({ shop, page }, document, name = "A design") {
  const call = (path, body?) => shop.api.client.fetch(BASE + path, body && { method: "POST", body })
  const { id } = (await call("", { name, document })).storefront_design
  await page.goto(`${shop.backendUrl}/app/storefront-design/${id}`)
  const editor = editorOn(page)
  await editor.saved()

  const stored = async () => (await call(`/${id}`)).storefront_design
  const saveElsewhere = async (other) => call(`/${id}`, { revision: (await stored()).revision, document: other })
  const liveHome = async () => (await call("/live")).design.pages.Home
  return { ...editor, id, stored, saveElsewhere, liveHome }
}
