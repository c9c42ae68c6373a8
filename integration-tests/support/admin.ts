import { Modules } from "@medusajs/framework/utils"
import { createUserAccountWorkflow } from "@medusajs/medusa/core-flows"
import { TEST_ADMIN } from "./launcher"

/** Creates an admin user and signs in. Pass the result as a request's options: `api.get(path, admin)`. */
export async function signInAdmin(api, container, { email = TEST_ADMIN.email, password = TEST_ADMIN.password } = {}) {
  const { authIdentity } = await container.resolve(Modules.AUTH).register("emailpass", { body: { email, password } })
  const { result: user } = await createUserAccountWorkflow(container).run({
    input: { authIdentityId: authIdentity.id, userData: { email } },
  })
  const { data } = await api.post("/auth/user/emailpass", { email, password })
  return { user, headers: { authorization: `Bearer ${data.token}` } }
}
