import { Modules } from "@medusajs/framework/utils"
import { configLoaderOverride, startApp } from "@medusajs/test-utils"
import { ensureBuilt } from "../../scripts/build/ensure-built"
import { backend } from "../../scripts/build/targets"
import { openShop } from "../../scripts/launcher/open-shop"
import { prepareDatabase } from "../../scripts/launcher/prepare-database"
import type { Shop } from "../../scripts/launcher/shop"
import { NO_SETTINGS } from "../../scripts/lib/environment"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { startFacebookSimulator } from "../simulators/facebook/server"
import { client, connectTo } from "../support/clients"
import { freePorts, NO_LIMITS } from "../support/launcher"
import { noSchedules } from "../support/rig"

const SHOPPER = { id: "1001", first_name: "Test", last_name: "Buyer", email: "buyer@example.com" }

export type Prepared = Awaited<ReturnType<typeof prepareShop>>
export type Served = Awaited<ReturnType<typeof serveShop>>

/** Starts the simulators, then builds the backend and migrates the database as `npm start` does. */
export async function prepareShop(env: Record<string, string>) {
  const ports = await freePorts()
  const redirectUris = [`http://localhost:${ports.PORT}/store/auth/facebook/cb`]
  const facebook = await startFacebookSimulator({ redirectUris, people: [SHOPPER] })
  const erpnext = await startErpnextSimulator({ keepRequests: false })
  const launched: Shop = await openShop({
    ...{ ...process.env, ...NO_SETTINGS, ...NO_LIMITS, ...ports, ...noSchedules(), ...facebook.env, ...erpnext.env },
    ...{ ERPNEXT_WEBHOOK_SECRET: "a test secret", ...env },
  })
  await ensureBuilt(backend, launched.logDir)
  await prepareDatabase(launched)
  return { launched, facebook, erpnext }
}

async function signInWithFacebook(store) {
  const { location } = await store("/auth/facebook", {})
  const body = new URLSearchParams({ person: SHOPPER.id, share_email: "on" })
  const { headers } = await fetch(location, { method: "POST", body, redirect: "manual" })
  return (await store("/auth/facebook/cb", Object.fromEntries(new URL(headers.get("location")).searchParams))).token
}

/** Serves the working folder's backend from this process, without the admin's pages, so that a job can be run by name. */
export async function serveShop({ launched, erpnext }: Prepared) {
  const { NODE_ENV: _, LOG_LEVEL: __, ADMIN_PASSWORD: ___, ...settings } = launched.backendEnv
  Object.assign(process.env, settings)
  // Medusa's test tools ask for TLS unless the host is spelled "localhost".
  await configLoaderOverride(process.cwd(), { clientUrl: launched.databaseUrl.replace("127.0.0.1", "localhost") })
  const { container, port, shutdown } = await startApp()
  const api = await connectTo(`http://localhost:${port}`)
  const authorization = `Bearer ${await signInWithFacebook(api.store)}`
  return {
    ...{ ...api, container, shutdown, erpnext, site: erpnext.site },
    /** The store API as the Facebook customer. */
    customer: client(`${api.url}/store`, { ...api.keyHeader, authorization }),
    runJob: (name: string) => container.resolve(Modules.WORKFLOW_ENGINE).run(`job-${name}`, { throwOnError: true }),
  }
}
