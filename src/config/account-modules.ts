import { join } from "node:path"
import type { InputConfigModules } from "@medusajs/framework/types"
import type { FacebookOptionsInput } from "../providers/facebook-auth/options"
import type { MailOptions } from "../providers/mail/options"
import { originAliases } from "./origins"
import type { Settings } from "./settings"

/** The auth and notification modules. Declaring one replaces Medusa's own providers, so those are listed again. */
export function accountModules({ server, storage, secrets, facebook, mail }: Settings): InputConfigModules {
  const facebookOptions: FacebookOptionsInput = {
    ...facebook,
    callbackUrl: facebook.callbackUrl ?? `${server.backendUrl}/store/auth/facebook/cb`,
    backendUrl: server.backendUrl,
    frontendUrl: server.storefrontUrl,
    allowedOrigins: [...originAliases(server.storefrontUrl), ...facebook.allowedOrigins],
  }
  const mailOptions: MailOptions = {
    ...mail,
    outboxDir: join(storage.dataDir, "outbox"),
    storefrontUrl: server.storefrontUrl,
    adminUrl: `${server.backendUrl}/app`,
  }
  const facebookProvider = { resolve: "./src/providers/facebook-auth", id: "facebook", options: facebookOptions }

  return [
    {
      resolve: "@medusajs/medusa/auth",
      options: {
        verification: { providers: [{ id: "token", options: { ttl_seconds: 48 * 3600 } }] },
        mfa: { encryption_key: secrets.mfa },
        providers: [
          { resolve: "@medusajs/medusa/auth-emailpass", id: "emailpass" },
          ...(facebook.clientId ? [facebookProvider] : []),
        ],
      },
    },
    {
      resolve: "@medusajs/medusa/notification",
      options: {
        providers: [
          { resolve: "@medusajs/medusa/notification-local", id: "local", options: { channels: ["feed"] } },
          { resolve: "./src/providers/mail", id: "mail", options: { ...mailOptions, channels: ["email"] } },
        ],
      },
    },
  ]
}
