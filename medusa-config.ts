import { defineConfig } from "@medusajs/framework/utils"
import { accountModules } from "./src/config/account-modules"
import { fileModules, paymentModules, redisModules } from "./src/config/infrastructure-modules"
import { isLoopback, originAliases } from "./src/config/origins"
import { readSettings } from "./src/config/settings"
import { uploadFolders } from "./src/config/storage"
import type { SuiteOptions } from "./src/modules/merchant-suite/options"

const settings = readSettings(process.env)
const { backendUrl, storefrontUrl } = settings.server
const adminOrigins = originAliases(backendUrl)
const storeOrigins = originAliases(storefrontUrl)

const SUITE_MODULES = [
  "merchant-suite",
  "task-queue",
  "erpnext",
  "erpnext-order",
  "quote",
  "onboarding",
  "storefront-design",
  "catalogue",
  "mail",
  "payments",
]
const options: SuiteOptions = {
  backendUrl,
  storefrontUrl,
  features: { checkoutRules: true, orderMail: true, searchIndex: true, rateLimits: settings.rateLimits.isOn },
  trustedProxies: settings.rateLimits.trustedProxies,
  erpnext: settings.erpnext,
  usesDesignFile: Boolean(settings.storefront.designFile),
  standalone: uploadFolders(settings.storage.dataDir),
}

export default defineConfig({
  projectConfig: {
    databaseUrl: settings.storage.databaseUrl,
    // Medusa's migrations would insist on TLS for any host but localhost, while its server uses TLS only if asked.
    ...(!settings.storage.databaseUrl?.includes("sslmode=") && {
      databaseDriverOptions: { connection: { ssl: false } },
    }),
    redisUrl: settings.cluster.redisUrl,
    workerMode: settings.cluster.workerMode,
    http: {
      adminCors: adminOrigins.join(","),
      storeCors: storeOrigins.join(","),
      authCors: [...adminOrigins, ...storeOrigins].join(","),
      authMethodsPerActor: { user: ["emailpass"] },
      ...(settings.secrets.jwt && { jwtSecret: settings.secrets.jwt }),
      ...(settings.secrets.cookie && { cookieSecret: settings.secrets.cookie }),
    },
    // A production session cookie is otherwise never sent over plain HTTP.
    cookieOptions: isLoopback(backendUrl) ? { secure: false } : {},
  },
  // Everything here is compiled into the admin's build, so nothing here may depend on a setting.
  admin: { backendUrl: "/", maxUploadFileSize: 20 * 1024 * 1024 },
  // The plugin fetches announcements from Medusa's servers and shows them in the admin.
  plugins: [{ resolve: "@medusajs/cloud", options: { disabled: true } }],
  modules: [
    ...accountModules(settings),
    ...paymentModules(settings),
    ...redisModules(settings),
    ...fileModules(settings),
    ...SUITE_MODULES.map((name) => ({ resolve: `./src/modules/${name}`, options })),
  ],
})
