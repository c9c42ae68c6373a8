import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { signInAdmin } from "../support/admin"
import { createPublishableKey } from "../support/publishable-key"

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
  },
})
