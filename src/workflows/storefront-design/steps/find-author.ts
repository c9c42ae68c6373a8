import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { Author } from "../../../modules/storefront-design/types"

/** An API key has an id and no name. */
export const findAuthorStep = createStep("find-author", async ({ user_id }: { user_id?: string }, { container }) => {
  const [user] = user_id ? await container.resolve(Modules.USER).listUsers({ id: user_id }) : []
  const name = [user?.first_name, user?.last_name].filter(Boolean).join(" ") || user?.email
  return new StepResponse<Author>({ author_id: user_id ?? null, author_name: name ?? null })
})
