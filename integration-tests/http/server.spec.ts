import { readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Modules } from "@medusajs/framework/utils"
import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { startFacebookSimulator } from "../simulators/facebook/server"
import { signInAdmin } from "../support/admin"
import { createPublishableKey } from "../support/publishable-key"
import { queueSuite } from "./server/queue"
import { routesSuite } from "./server/routes"

const servers = {}

beforeAll(async () => {
  servers.erpnext = await startErpnextSimulator()
  servers.facebook = await startFacebookSimulator()
  Object.assign(process.env, servers.erpnext.env, servers.facebook.env)
  servers.erpnext.site.webhooks.lost = true
})
afterAll(() => Promise.all([servers.erpnext.close(), servers.facebook.close()]))

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    it("lets the admin and the storefront in under either name for loopback", async () => {
      const admin = await signInAdmin(api, getContainer())
      const store = await createPublishableKey(getContainer())
      const allowed = async (path, { headers }, origin) =>
        (await api.get(path, { headers: { ...headers, origin } })).headers["access-control-allow-origin"] === origin

      for (const host of ["localhost", "127.0.0.1"]) {
        expect(await allowed("/admin/users/me", admin, `http://${host}:9000`)).toBe(true)
        expect(await allowed("/store/products", store, `http://${host}:8000`)).toBe(true)
        expect(await allowed("/admin/users/me", admin, `http://${host}:8000`)).toBe(false)
      }
      expect(await allowed("/store/products", store, "https://example.com")).toBe(false)
    })

    describe("the suite's routes", () => routesSuite(api, getContainer, servers))

    describe("the task queue", () => queueSuite(getContainer))

    describe("uploads", () => {
      const get = (path, options = {}) => api.get(path, { ...options, validateStatus: null })

      it("keeps an upload in the data folder and serves it to anyone, unable to run script", async () => {
        const picture = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'
        const form = new FormData()
        form.append("files", new Blob([picture], { type: "image/svg+xml" }), "summer sale #1.svg")
        const { data } = await api.post("/admin/uploads", form, await signInAdmin(api, getContainer()))

        const response = await get(new URL(data.files[0].url).pathname)

        expect(response.data).toBe(picture)
        expect(response.headers).toMatchObject({
          "content-type": "image/svg+xml",
          "content-security-policy": "sandbox",
        })
        expect(readdirSync(join(process.env.DATA_DIR, "uploads"))).toContain(data.files[0].id)
      })

      it("serves a private file, such as an export, to admins alone", async () => {
        const { url, id } = await getContainer()
          .resolve(Modules.FILE)
          .createFiles({ filename: "orders.csv", mimeType: "text/csv", content: "id,email\n", access: "private" })
        const path = new URL(url).pathname

        expect((await get(path, await signInAdmin(api, getContainer()))).data).toBe("id,email\n")
        expect((await get(path)).status).toBe(401)
        for (const spelling of [id.replace("p", "%70"), `${id}/`, `${id}%2F.`, `..%2Fprivate-uploads%2F${id}`]) {
          expect([401, 404]).toContain((await get(`/static/${spelling}`)).status)
        }
      })

      it("answers 404 for a missing file, and for one beside the uploads folder", async () => {
        writeFileSync(join(process.env.DATA_DIR, "secrets.json"), "{}")
        for (const path of ["missing.png", "..%2Fsecrets.json", "%00"]) {
          expect((await get(`/static/${path}`)).status).toBe(404)
        }
      })
    })
  },
})
