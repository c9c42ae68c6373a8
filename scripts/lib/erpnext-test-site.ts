import { z } from "@medusajs/framework/zod"
import { ErpnextClient } from "../../src/erpnext/client/client"
import { explain } from "../../src/erpnext/client/error"
import { Failure } from "./failure"

export type TestSite = Record<"ERPNEXT_URL" | "ERPNEXT_API_KEY" | "ERPNEXT_API_SECRET", string>

export const MARK = "Medusa test site"
const COMPANY = "Example Trading"
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1])$/

/** These have names of their own, so that a shop's real settings can never be taken for them. */
export function readTestSite(env: NodeJS.ProcessEnv): TestSite {
  const { TEST_ERPNEXT_URL: address, TEST_ERPNEXT_API_KEY: key, TEST_ERPNEXT_API_SECRET: secret } = env
  if (!address || !key || !secret)
    throw new Failure("Set TEST_ERPNEXT_URL, TEST_ERPNEXT_API_KEY and TEST_ERPNEXT_API_SECRET to those of a test site.")
  const url = URL.parse(address)
  if (!url || !/^https?:$/.test(url.protocol) || !LOOPBACK.test(url.hostname))
    throw new Failure("TEST_ERPNEXT_URL must be on this machine, such as http://127.0.0.1:8800.")
  return { ERPNEXT_URL: url.origin, ERPNEXT_API_KEY: key, ERPNEXT_API_SECRET: secret }
}

/** The specs fill a site with documents and damage it on purpose. This only reads. */
export async function requireTestSite(site: TestSite): Promise<void> {
  const client = new ErpnextClient({
    url: site.ERPNEXT_URL,
    apiKey: site.ERPNEXT_API_KEY,
    apiSecret: site.ERPNEXT_API_SECRET,
  })
  const has = async (doctype: string, equal: Record<string, string> = {}): Promise<boolean> => {
    const filters = Object.entries(equal).map(([field, value]): [string, string, string] => [field, "=", value])
    const rows = await client.list(doctype, z.object({ name: z.string() }), { filters, limit: 1 }).catch((error) => {
      throw new Failure(explain(error).replaceAll("ERPNEXT_", "TEST_ERPNEXT_"))
    })
    return rows.length > 0
  }
  if (!(await has("Note", { title: MARK })))
    throw new Failure(
      `This site is not marked as a test site. If its data may be ruined, add a public Note titled "${MARK}".`,
    )
  if (!(await has("Company", { name: COMPANY, abbr: "ET", country: "Germany", default_currency: "EUR" })))
    throw new Failure(`The specs need the company "${COMPANY}" (ET), in Germany and in EUR.`)
  if (await has("Item")) throw new Failure("This site already has Items. Restore it to how the setup wizard left it.")
}
