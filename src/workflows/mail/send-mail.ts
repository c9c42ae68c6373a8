import { Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { sendNotificationsStep } from "@medusajs/medusa/core-flows"
import { compose, type Letter } from "../../providers/mail/compose"

type SendMailInput = { to: string; template: string; letter: Letter }

const composeMailStep = createStep("compose-mail", async ({ to, template, letter }: SendMailInput, { container }) => {
  const [store] = await container.resolve(Modules.STORE).listStores({}, { select: ["name"], take: 1 })
  const shop = store?.name ?? "Shop"
  // `data` would be stored and listed in the admin API; `content`, which holds the link, is not.
  const content = compose(shop, { ...letter, subject: `${shop}: ${letter.subject}` })
  return new StepResponse([{ to, template, channel: "email", content }])
})

export const sendMailWorkflow = createWorkflow("send-mail", (input: SendMailInput) => {
  return new WorkflowResponse(sendNotificationsStep(composeMailStep(input)))
})
