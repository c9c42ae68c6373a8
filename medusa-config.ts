import { join } from "node:path"
import { defineConfig } from "@medusajs/framework/utils"
import { accountModules } from "./src/config/account-modules"
import { isLoopback, originAliases } from "./src/config/origins"
import { readSettings } from "./src/config/settings"

const settings = readSettings(process.env)
const { backendUrl, storefrontUrl } = settings.server
const adminOrigins = originAliases(backendUrl)
const storeOrigins = originAliases(storefrontUrl)

export default defineConfig({
  projectConfig: {
    databaseUrl: settings.storage.databaseUrl,
    // Medusa's migrations would insist on TLS for any host but localhost, while its server uses TLS only if asked.
    ...(!settings.storage.databaseUrl?.includes("sslmode=") && {
      databaseDriverOptions: { connection: { ssl: false } },
    }),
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
    { resolve: "./src/modules/erpnext", options: { ...settings.erpnext, backendUrl } },
    { resolve: "./src/modules/erpnext-order" },
    { resolve: "./src/modules/quote", options: { storefrontUrl } },
    { resolve: "./src/modules/onboarding", options: { backendUrl, storefrontUrl } },
    {
      resolve: "./src/modules/storefront-design",
      options: { storefrontUrl, usesDesignFile: Boolean(settings.storefront.designFile) },
    },
    {
      resolve: "@medusajs/medusa/file",
      options: {
        providers: [
          {
            resolve: "@medusajs/medusa/file-local",
            id: "local",
            options: {
              upload_dir: join(settings.storage.dataDir, "uploads"),
              private_upload_dir: join(settings.storage.dataDir, "private-uploads"),
              backend_url: `${backendUrl}/static`,
            },
          },
        ],
      },
    },
  ],
})
