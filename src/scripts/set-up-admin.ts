import { readFileSync } from "node:fs"
import type { ExecArgs } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createUsersWorkflow } from "@medusajs/medusa/core-flows"

/**
 * Makes the email and password in a JSON file sign in as an admin.
 * Unlike `medusa user`, it finishes an account that was left half made, and replaces an existing one's password.
 */
export default async function setUpAdmin({ container, args: [file] }: ExecArgs): Promise<void> {
  const { email, password } = JSON.parse(readFileSync(file, "utf8")) as { email: string; password: string }
  const auth = container.resolve(Modules.AUTH)

  const [existing] = await container.resolve(Modules.USER).listUsers({ email })
  const user = existing ?? (await createUsersWorkflow(container).run({ input: { users: [{ email }] } })).result[0]

  const identities = await auth.listProviderIdentities({ provider: "emailpass", entity_id: email })
  const { authIdentity, error } =
    identities.length > 0
      ? await auth.updateProvider("emailpass", { entity_id: email, password })
      : await auth.register("emailpass", { body: { email, password } })
  if (!authIdentity) throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, error ?? "The password was not saved")

  await auth.updateAuthIdentities({
    id: authIdentity.id,
    app_metadata: { ...authIdentity.app_metadata, user_id: user.id },
  })
}
